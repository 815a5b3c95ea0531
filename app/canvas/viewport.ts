/** Pan and zoom. */
import { computed, effect, signal, untracked } from "@preact/signals";
import { select } from "d3-selection";
import { type D3ZoomEvent, type ZoomTransform, zoom, zoomIdentity } from "d3-zoom";
import type { Point } from "../model/document";
import { showCircuit, showFormula } from "../replay/StepDetail";
import { editable, mode } from "../state/mode";
import { shows } from "../state/parts";
import { setting } from "../state/settings";
import { doc, drawing } from "../state/store";
import { layOut } from "./layout/curves";
import { type Box, boundsOf, contains } from "./layout/geometry";

const SETTLE_MS = 150;
const PHONE_PX = 760;
/** A lower canvas has no legend. */
const LOW_PX = 330;
const LONGEST_EDGE = 330;

export const showQubits = setting("qubits", true);
export const isLarge = computed(() => doc.value.nodes.length + doc.value.edges.length > 300);
export const canvasSize = signal({ width: 0, height: 0 });
/** The size at the last change that was worth reacting to. */
const fittedTo = signal({ width: 0, height: 0 });
/** From the document's coordinates to the canvas's pixels. */
export const transform = signal(zoomIdentity);
/** The transform that the scene is drawn for. During a gesture the drawing is only stretched. */
export const settled = signal(zoomIdentity);

/** Everything grows for a lecture hall, and shrinks a little on a phone. */
export const magnification = computed(() => {
  const { width, height } = fittedTo.value;
  if (mode.value === "present") return Math.max(1, Math.min(1.9, width / 950, height / 430));
  return Math.max(0.86, Math.min(1.35, width / 880, height / 600));
});
export const sceneScale = computed(() => settled.value.k / magnification.value);
export const layout = computed(() => layOut(doc.value, sceneScale.value, showQubits.value));

const onPhone = computed(() => canvasSize.value.width > 0 && innerWidth <= PHONE_PX);

/** On a phone, a step's circuit or formula takes the room that the tools would need. */
export const hasToolbox = computed(() => {
  const crowded = onPhone.value && (showCircuit.value || showFormula.value);
  return mode.value === "full" && editable.value && shows("tools") && !crowded;
});

/** The room that the toolbox takes: at the left, or on a phone at the top. */
const toolbox = computed(() => {
  if (!hasToolbox.value) return { left: 0, top: 0 };
  return onPhone.value ? { left: 0, top: 56 } : { left: 78, top: 0 };
});

/** The part of the scene that is in view and clear of the toolbox and the legend. */
export const visibleScene = computed((): Box => {
  const [{ x, y }, { width, height }] = [settled.value, canvasSize.value];
  const [size, { left, top }] = [magnification.value, toolbox.value];
  return {
    x: (left - x) / size,
    y: (top - y) / size,
    width: (width - left) / size,
    height: (height - top - (height > LOW_PX ? (onPhone.value ? 48 : 36) : 0)) / size,
  };
});

export function toDocument({ x, y }: Point): Point {
  return { x: transform.peek().invertX(x), y: transform.peek().invertY(y) };
}

export function toCanvas({ x, y }: Point): Point {
  return { x: transform.value.applyX(x), y: transform.value.applyY(y) };
}

const behaviour = zoom<HTMLElement, unknown>().clickDistance(4);
let surface: HTMLElement | undefined;
let movedByUser = false;

function moveTo(next: ZoomTransform): void {
  if (surface) behaviour.transform(select(surface), next);
}

function fitted(points: Point[]): ZoomTransform {
  const { width, height } = canvasSize.peek();
  if (!points.length) return zoomIdentity.translate(width / 2, height / 2);
  const size = magnification.peek();
  const right = width < 600 ? 40 : 82 * size;
  const margin = Math.min(80 * size, height * 0.17);
  // The legend needs a line under the lowest node.
  const bottom = height > LOW_PX ? Math.max(margin, 82 * size) : margin;
  const left = right + toolbox.peek().left;
  const top = margin + (height > 340 ? toolbox.peek().top : 0);
  const box = boundsOf(points);
  const { spacing } = layOut(doc.peek(), 1);
  const k = Math.min(
    Math.max(40, width - left - right) / box.width,
    Math.max(40, height - top - bottom) / box.height,
    (LONGEST_EDGE * size) / (spacing || LONGEST_EDGE),
  );
  return zoomIdentity
    .translate((width + left - right) / 2, (height + top - bottom) / 2)
    .scale(k)
    .translate(-box.x - box.width / 2, -box.y - box.height / 2);
}

/** Show the whole network, and go on doing so when the canvas changes size. */
export function fit(): void {
  const whole = fitted(doc.peek().nodes);
  behaviour.scaleExtent([whole.k / 8, whole.k * 400]);
  moveTo(whole);
  movedByUser = false;
}

export function zoomTo(points: Point[]): void {
  moveTo(fitted(points));
  movedByUser = true;
}

/** Pan to a point, if it is out of view. */
export function reveal(point: Point): void {
  const inView = contains({ x: 0, y: 0, ...canvasSize.peek() }, toCanvas(point));
  if (surface && !inView) behaviour.translateTo(select(surface), point.x, point.y);
}

export function zoomBy(factor: number): void {
  if (surface) behaviour.scaleBy(select(surface), factor);
  movedByUser = true;
}

export function panBy(x: number, y: number): void {
  moveTo(transform.peek().translate(x / transform.peek().k, y / transform.peek().k));
  movedByUser = true;
}

/** `startsPan` says whether a press or a touch is free to move the view. */
export function attachViewport(
  element: HTMLElement,
  startsPan: (event: Event) => boolean,
): () => void {
  surface = element;
  let settling = 0;
  behaviour
    .extent(() => [
      [0, 0],
      [canvasSize.peek().width, canvasSize.peek().height],
    ])
    // Inside someone else's page the wheel has to scroll that page.
    .filter((event: MouseEvent) =>
      event.type === "wheel" ? mode.peek() !== "embed" || event.ctrlKey : startsPan(event),
    )
    .on("zoom", ({ transform: next, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
      const settle = () => {
        settled.value = next;
      };
      transform.value = next;
      movedByUser ||= Boolean(sourceEvent);
      clearTimeout(settling);
      if (sourceEvent && isLarge.peek()) settling = setTimeout(settle, SETTLE_MS);
      else settle();
    });
  select(element).call(behaviour).on("dblclick.zoom", null);

  const measure = () => {
    const { width, height } = element.getBoundingClientRect();
    canvasSize.value = { width, height };
    // A caption that takes one more line must not make the network jump.
    const before = fittedTo.peek();
    if (width === before.width && Math.abs(height - before.height) < 48) return;
    fittedTo.value = { width, height };
    if (!movedByUser) fit();
  };
  const observer = new ResizeObserver(measure);
  observer.observe(element);
  measure();
  const stopFitting = effect(() => {
    drawing.value;
    mode.value;
    hasToolbox.value;
    untracked(fit);
  });
  return () => {
    clearTimeout(settling);
    observer.disconnect();
    stopFitting();
  };
}
