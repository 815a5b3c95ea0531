/** Keeps the SVG in step with the state. */
import { computed, effect, untracked } from "@preact/signals";
import type { Frame } from "../replay/frame";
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
import { attachViewport, layout, reveal, sceneScale, transform, visibleScene } from "./viewport";

const MORPH_MS = 800;

const planned = computed(() => {
  const before = frame.value?.index === 0 && stage.value.replay === undefined;
  return (before && !stage.value.marks?.size && result.value.value?.edges) || [];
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
  }),
);

export function attachView(svg: SVGSVGElement, root: SVGGElement): () => void {
  const listeners = new AbortController();
  attachGestures(svg, listeners.signal);
  attachKeys(svg, listeners.signal);
  let shown: Frame | null = null;
  const stops = [
    () => listeners.abort(),
    attachViewport(svg, startsPan),
    effect(() => {
      const { x, y, k } = transform.value;
      root.setAttribute("transform", `translate(${x},${y}) scale(${k / sceneScale.value})`);
    }),
    effect(() => {
      const anchor = nodesById.peek().get(frame.value?.step.anchors?.[0] ?? "");
      if (anchor) untracked(() => reveal(anchor));
    }),
    effect(() => {
      root.classList.toggle("dense", layout.value.radius < 8);
      drawScene(root, scene.value, editable.value);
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
