/** Mouse, touch and pen on the canvas. Panning and pinching are the viewport's. */
import type { Point } from "../model/document";
import { placeNodes } from "../model/edits";
import { editable } from "../state/mode";
import { pointed } from "../state/pointing";
import { type Pick, stage } from "../state/stage";
import { doc, edit, endGesture } from "../state/store";
import { activate, addNodeAt, connect, rounded } from "./actions";
import { boundsOf, contains, distance } from "./layout/geometry";
import { nodeNear, pickAt, shapeAt } from "./picking";
import {
  addToSelection,
  editingHardware,
  firstEnd,
  select,
  selection,
  sketch,
  tool,
} from "./tools";
import { layout, toCanvas, toDocument, transform } from "./viewport";

interface Drag {
  move(to: Point): void;
  drop(at: Point): void;
}

const DRAG_AFTER_PX = 5;
const DOUBLE_TAP_MS = 400;
const GESTURE = "canvas drag";

export function pointAt(pick: Pick | null): void {
  if (pick?.kind === "pair") pointed.value = { pair: pick.index };
  else pointed.value = pick?.kind === "edge" ? { edge: pick.id } : null;
}

export function startsPan(event: Event): boolean {
  const { button, shiftKey, touches } = event as MouseEvent & Partial<TouchEvent>;
  if (button === 1 || !editable.value || (touches?.length ?? 0) > 1) return !(button > 1);
  return !button && !shiftKey && tool.value !== "several" && pickAt(event)?.kind !== "node";
}

/** Dropping a single node on another puts it back and joins the two, as people expect of a drag. */
function moving(id: string, from: Point): Drag {
  const ids = selection.value.nodes.has(id) ? selection.value.nodes : new Set([id]);
  const origins = doc.value.nodes.filter((node) => ids.has(node.id));
  const partnerAt = (point: Point) =>
    ids.size === 1 && layout.value.radius >= 10 ? nodeNear(point, 4, id) : undefined;
  return {
    move(to) {
      const [joining, { k }] = [partnerAt(to) !== undefined, transform.value];
      const shifted = ({ x, y }: Point) =>
        rounded({ x: x + (to.x - from.x) / k, y: y + (to.y - from.y) / k });
      const places = new Map(origins.map((node) => [node.id, joining ? node : shifted(node)]));
      sketch.value = joining ? { shape: "line", from, to } : null;
      edit((before) => placeNodes(before, places), GESTURE);
    },
    drop(at) {
      const partner = partnerAt(at);
      if (partner !== undefined) connect(id, partner, GESTURE);
    },
  };
}

/** An edge that is dropped on empty canvas gets a new node there. */
function joining(id: string, from: Point): Drag {
  return {
    move(to) {
      sketch.value = { shape: "line", from, to };
    },
    drop(at) {
      const partner = nodeNear(at, 14) ?? addNodeAt(toDocument(at), GESTURE);
      firstEnd.value = null;
      if (partner !== undefined) connect(id, partner, GESTURE);
    },
  };
}

function boxing(from: Point): Drag {
  return {
    move(to) {
      sketch.value = { shape: "box", from, to };
    },
    drop(at) {
      const box = boundsOf([from, at]);
      const inside = doc.value.nodes.filter((node) => contains(box, toCanvas(node)));
      const ids = new Set(inside.map((node) => node.id));
      const edges = doc.value.edges.filter(
        ({ source, target }) => ids.has(source) && ids.has(target),
      );
      addToSelection([
        ...inside.map(({ id }) => ({ kind: "node" as const, id })),
        ...edges.map(({ id }) => ({ kind: "edge" as const, id })),
      ]);
    },
  };
}

function dragFor(event: PointerEvent, from: Point): Drag | undefined {
  const pick = pickAt(event);
  if (event.button || startsPan(event)) return undefined;
  if (pick?.kind !== "node") return boxing(from);
  return tool.value === "edge" ? joining(pick.id, from) : moving(pick.id, from);
}

export function attachGestures(surface: HTMLElement, signal: AbortSignal): void {
  let press: { from: Point; drag: Drag | undefined; moved: boolean } | undefined;
  let dragged = false;
  let hovered = "";
  let lastTap = { time: 0, at: { x: 0, y: 0 }, on: "" };
  const place = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = surface.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  };
  const release = () => {
    dragged = press?.moved ?? false;
    press = undefined;
    sketch.value = null;
    endGesture();
  };

  const onDown = (event: PointerEvent) => {
    // A second finger means a pinch.
    if (!event.isPrimary) return release();
    press = { from: place(event), drag: dragFor(event, place(event)), moved: false };
  };
  const onMove = (event: PointerEvent) => {
    if (!press) return;
    press.moved ||= distance(press.from, place(event)) > DRAG_AFTER_PX;
    if (press.moved) press.drag?.move(place(event));
  };
  const onUp = (event: PointerEvent) => {
    if (!press) return;
    if (press.moved) press.drag?.drop(place(event));
    release();
  };
  const onTap = (event: MouseEvent) => {
    const [at, pick] = [place(event), pickAt(event)];
    if (dragged) return;
    if (!editable.value) return void (pick && stage.value.onPick?.(pick));
    // The second tap of two must find what the first found, and not the node that the first added.
    const on = JSON.stringify(pick);
    const soon = event.timeStamp - lastTap.time < DOUBLE_TAP_MS && distance(at, lastTap.at) < 12;
    const double = soon && on === lastTap.on;
    lastTap = { time: double ? 0 : event.timeStamp, at, on };
    const label = shapeAt(event)?.closest("[data-label]");
    const onLabel = pick?.kind === "edge" && !!label;
    if (label?.matches(".values")) editingHardware.value = true;
    const adds = event.shiftKey || event.ctrlKey || event.metaKey;
    if (pick) activate(pick, { adds, edits: double || onLabel });
    else if (tool.value === "node" || (double && tool.value === "move")) addNodeAt(toDocument(at));
    else {
      select([]);
      firstEnd.value = null;
    }
  };
  const onHover = (event: PointerEvent) => {
    if (press || event.pointerType === "touch") return;
    const pick = pickAt(event);
    if (JSON.stringify(pick) === hovered) return;
    hovered = JSON.stringify(pick);
    surface.dataset.over = pick?.kind;
    pointAt(pick);
  };

  const onLeave = () => {
    hovered = "";
    pointAt(null);
  };

  surface.addEventListener("pointerdown", onDown, { signal });
  window.addEventListener("pointermove", onMove, { signal });
  window.addEventListener("pointerup", onUp, { signal });
  window.addEventListener("pointercancel", release, { signal });
  surface.addEventListener("click", onTap, { signal });
  surface.addEventListener("pointermove", onHover, { signal });
  surface.addEventListener("pointerleave", onLeave, { signal });
}
