import { computed } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { editable } from "../state/mode";
import { result } from "../state/result";
import { BootStatus } from "./BootStatus";
import { CanvasLegend } from "./CanvasLegend";
import { Complaint, InlineEditor } from "./InPlace";
import { boundsOf } from "./layout/geometry";
import { Motion } from "./motion/Motion";
import { Prompt } from "./Prompt";
import { Layers, sceneClass } from "./shapes/Layers";
import { Toolbox, ViewControls } from "./Toolbox";
import { sketch, tool } from "./tools";
import { attachView, scene } from "./view";
import {
  canvasSize,
  hasToolbox,
  isLarge,
  layout,
  sceneScale,
  settled,
  visibleScene,
} from "./viewport";
import "./canvas.css";
import "./shapes/qubits.css";
import "./shapes/labels.css";
import "./controls.css";
import "./motion/motion.css";

function Sketch() {
  if (!sketch.value) return null;
  const { shape, from, to } = sketch.value;
  if (shape === "box") return <rect class="sketch" {...boundsOf([from, to])} />;
  return <line class="sketch" x1={from.x} y1={from.y} x2={to.x} y2={to.y} />;
}

const rootClass = computed(
  () => `${sceneClass(layout.value)} ${result.value.stale ? "awaiting" : ""}`,
);

function Picture() {
  const { x, y, k } = settled.value;
  return (
    <g class={rootClass} transform={`translate(${x},${y}) scale(${k / sceneScale.value})`}>
      <Layers scene={scene.value} large={isLarge.value} />
      <Motion layout={layout.value} view={visibleScene.value} bystanders={scene.value.qubits} />
    </g>
  );
}

/**
 * The drawing, and the surface that takes the gestures. Chromium's frame time grows with the square
 * of the elements inside a wheel or touch listener, so a large drawing lies under the surface and
 * not in it.
 */
function Drawing({ under }: { under: boolean }) {
  const surface = useRef<HTMLDivElement>(null);
  const svg = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => {
    if (surface.current && svg.current) return attachView(surface.current, svg.current);
  }, []);
  const picture = (
    <svg
      ref={svg}
      class="network"
      data-figure="network"
      {...canvasSize.value}
      role="application"
      aria-label="The network. Tab goes through its nodes and edges, and Enter acts on one."
      tabindex={0}
    >
      <Picture />
      <Sketch />
    </svg>
  );
  return (
    <div class="drawing" data-tool={editable.value ? tool.value : "none"}>
      {under && picture}
      <div ref={surface} class="surface">
        {!under && picture}
      </div>
    </div>
  );
}

export function Canvas() {
  return (
    <div class="canvas">
      {hasToolbox.value && <Toolbox />}
      <Drawing key={isLarge.value} under={isLarge.value} />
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
