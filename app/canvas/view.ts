/** Keeps the SVG in step with the state. */
import { computed, effect, untracked } from "@preact/signals";
import type { Frame } from "../model/frame";
import { speed } from "../replay/player";
import { editable, prefersStill } from "../state/mode";
import { lit } from "../state/pointing";
import { result } from "../state/result";
import { frame, stage } from "../state/stage";
import { doc, nodesById } from "../state/store";
import { drawScene } from "./draw";
import { attachGestures, startsPan } from "./gestures";
import { attachKeys } from "./keys";
import { morph, stopMorph } from "./morph";
import { buildScene } from "./scene";
import { selection } from "./tools";
import {
  attachViewport,
  layout,
  reveal,
  sceneScale,
  settled,
  transform,
  visibleScene,
} from "./viewport";

const MORPH_MS = 800;
/** Past this many, the edge table is the way to an edge by keyboard. */
const MOST_TAB_STOPS = 120;

const planned = computed(() => {
  const before = !frame.value?.index && stage.value.replay === undefined;
  return (before && !stage.value.marks?.size && result.value.latest?.edges) || [];
});

export const scene = computed(() =>
  buildScene({
    doc: doc.value,
    layout: layout.value,
    view: visibleScene.value,
    frame: frame.value,
    planned: planned.value,
    stage: stage.value,
    selection: selection.value,
    lit: lit.value,
    tabbable: editable.value && doc.value.nodes.length + doc.value.edges.length <= MOST_TAB_STOPS,
  }),
);

export function attachView(surface: HTMLElement, svg: SVGSVGElement): () => void {
  const root = svg.firstElementChild as SVGGElement;
  const listeners = new AbortController();
  attachGestures(surface, listeners.signal);
  attachKeys(svg, listeners.signal);
  let shown: Frame | null = null;
  const stops = [
    () => listeners.abort(),
    attachViewport(surface, startsPan),
    effect(() => {
      const { x, y, k } = settled.value;
      root.setAttribute("transform", `translate(${x},${y}) scale(${k / sceneScale.value})`);
    }),
    // Until a gesture settles the browser moves the picture that it has, which needs no repainting.
    effect(() => {
      const [now, drawn] = [transform.value, settled.value];
      const stretch = now.k / drawn.k;
      const shift = `${now.x - drawn.x * stretch}px, ${now.y - drawn.y * stretch}px`;
      svg.style.transform = now === drawn ? "" : `translate(${shift}) scale(${stretch})`;
      svg.style.willChange = now === drawn ? "" : "transform";
    }),
    effect(() => {
      const anchor = nodesById.peek().get(frame.value?.step.anchors?.[0] ?? "");
      if (anchor) untracked(() => reveal(anchor));
    }),
    effect(() => {
      root.classList.toggle("dense", layout.value.radius < 8);
      root.classList.toggle("awaiting", result.value.stale);
      drawScene(root, scene.value);
      const [before, now] = [shown, frame.value];
      shown = now;
      if (now === before) return;
      stopMorph(root);
      const oneMore = now && before && now.made.size === before.made.size + 1;
      if (!oneMore || prefersStill()) return;
      untracked(() => morph(root, layout.value, now, MORPH_MS / Math.max(1, speed.value)));
    }),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
