import { useLayoutEffect, useRef } from "preact/hooks";
import { editable, mode } from "../state/mode";
import { BootStatus } from "./BootStatus";
import { CanvasLegend } from "./CanvasLegend";
import { boundsOf } from "./geometry";
import { Complaint, InlineEditor } from "./InPlace";
import { Prompt } from "./Prompt";
import { Toolbox, ViewControls } from "./Toolbox";
import { sketch, tool } from "./tools";
import { attachView } from "./view";
import { canvasSize } from "./viewport";
import "./canvas.css";
import "./controls.css";

function Sketch() {
  if (!sketch.value) return null;
  const { shape, from, to } = sketch.value;
  if (shape === "box") return <rect class="sketch" {...boundsOf([from, to])} />;
  return <line class="sketch" x1={from.x} y1={from.y} x2={to.x} y2={to.y} />;
}

export function Canvas() {
  const svg = useRef<SVGSVGElement>(null);
  const root = useRef<SVGGElement>(null);
  useLayoutEffect(() => {
    if (svg.current && root.current) return attachView(svg.current, root.current);
  }, []);

  return (
    <div class="canvas">
      {mode.value === "full" && <Toolbox />}
      <svg
        ref={svg}
        class="network"
        data-figure="network"
        data-tool={editable.value ? tool.value : "none"}
        {...canvasSize.value}
        role="application"
        aria-label="The network. Tab goes through its nodes and edges, and Enter acts on one."
        tabindex={0}
      >
        <g ref={root}>
          <g class="bands" />
          <g class="edges" />
          <g class="pairs" />
          <g class="morphs" />
          <g class="nodes" />
          <g class="labels" aria-hidden />
        </g>
        <Sketch />
      </svg>
      <div class="canvas-top">
        <BootStatus />
        <Prompt />
      </div>
      <CanvasLegend />
      <ViewControls />
      <InlineEditor />
      <Complaint />
    </div>
  );
}
