/** The scene for the present state, and what moves it. */
import { computed, effect, untracked } from "@preact/signals";
import { shownFrame } from "../replay/stops";
import { editable } from "../state/mode";
import { lit } from "../state/pointing";
import { result } from "../state/result";
import { frame, stage } from "../state/stage";
import { doc, nodesById } from "../state/store";
import { attachGestures, startsPan } from "./gestures";
import { attachKeys } from "./keys";
import { finishMotion, followSteps, moving } from "./motion/Motion";
import { buildScene } from "./scene";
import type { Snapshot } from "./shapes/shapes";
import { selection } from "./tools";
import { attachViewport, layout, reveal, settled, transform, visibleScene } from "./viewport";

/** Past this many, the edge table is the way to an edge by keyboard. */
const MOST_TAB_STOPS = 120;
const NO_EDGES: string[] = [];

const planned = computed(() => {
  const before = !frame.value?.index && stage.value.replay === undefined;
  return (before && !stage.value.marks?.size && result.value.latest?.edges) || NO_EDGES;
});

export const state = computed(
  (): Snapshot => ({
    doc: doc.value,
    layout: layout.value,
    view: visibleScene.value,
    frame: shownFrame.value,
    moving: moving.value,
    planned: planned.value,
    stage: stage.value,
    selection: selection.value,
    lit: lit.value,
    tabbable:
      (editable.value || !!stage.value.onPick) &&
      doc.value.nodes.length + doc.value.edges.length <= MOST_TAB_STOPS,
  }),
);

export const scene = computed(() => buildScene(state.value));

export function attachView(surface: HTMLElement, svg: SVGSVGElement): () => void {
  const listeners = new AbortController();
  attachGestures(surface, listeners.signal);
  attachKeys(surface, svg, listeners.signal);
  // Whoever reaches for the drawing has seen enough of the animation.
  surface.addEventListener("pointerdown", finishMotion, listeners);
  const stops = [
    () => listeners.abort(),
    attachViewport(surface, startsPan),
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
    followSteps(() => !!layout.value.seats),
  ];
  return () => {
    for (const stop of stops) stop();
  };
}
