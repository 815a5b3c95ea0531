/** Mouse, touch and pen on the canvas. Panning and pinching are the viewport's. */
import type { Point } from "../model/document";
import { placeNodes } from "../model/edits";
import { editable } from "../state/mode";
import { pointed } from "../state/pointing";
import { type Pick, stage } from "../state/stage";
import { doc, edit, endGesture } from "../state/store";
import { activate, addNodeAt, connect, rounded } from "./actions";
import { boundsOf, contains, distance } from "./layout/geometry";
import { addToSelection, firstEnd, select, selection, sketch, tool } from "./tools";
import { layout, magnification, toCanvas, toDocument, transform } from "./viewport";

interface Drag {
  move(to: Point): void;
  drop(at: Point): void;
}

const DRAG_AFTER_PX = 5;
const DOUBLE_TAP_MS = 400;
const GESTURE = "canvas drag";

/** What an element of the canvas stands for. */
export function pickOf(target: EventTarget | null): Pick | null {
  const shape = (target as Element | null)?.closest<SVGElement>("[data-pick], [data-label]");
  const [, kind, id = ""] =
    /^(\w+):(.*)$/s.exec(shape?.dataset.pick ?? shape?.dataset.label ?? "") ?? [];
  if (kind === "pair") return { kind, index: Number(id) };
  return kind === "node" || kind === "edge" ? { kind, id } : null;
}

/** The element of the drawing that an event is aimed at, even where the surface covers it. */
function shapeAt(event: Event): Element | null {
  const target = event.target as Element;
  if (!target.matches(".surface")) return target;
  const { clientX, clientY } = (event as Partial<TouchEvent>).touches?.[0] ?? (event as MouseEvent);
  return document.elementsFromPoint(clientX, clientY).find((each) => each !== target) ?? null;
}

export function pointAt(pick: Pick | null): void {
  if (pick?.kind === "pair") pointed.value = { pair: pick.index };
  else pointed.value = pick?.kind === "edge" ? { edge: pick.id } : null;
}

export function startsPan(event: Event): boolean {
  const { button, shiftKey, touches } = event as MouseEvent & Partial<TouchEvent>;
  if (button === 1 || !editable.value || (touches?.length ?? 0) > 1) return !(button > 1);
  return (
    !button && !shiftKey && tool.value !== "several" && pickOf(shapeAt(event))?.kind !== "node"
  );
}

function nodeNear(point: Point, reach: number, except?: string): string | undefined {
  const near = doc.value.nodes
    .map((node) => ({ id: node.id, gap: distance(toCanvas(node), point) }))
    .filter(
      ({ id, gap }) => id !== except && gap <= layout.value.radius * magnification.value + reach,
    );
  return near.sort((a, b) => a.gap - b.gap)[0]?.id;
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
  const pick = pickOf(shapeAt(event));
  if (event.button || startsPan(event)) return undefined;
  if (pick?.kind !== "node") return boxing(from);
  return tool.value === "edge" ? joining(pick.id, from) : moving(pick.id, from);
}

export function attachGestures(surface: HTMLElement, signal: AbortSignal): void {
  let press: { from: Point; drag: Drag | undefined; moved: boolean } | undefined;
  let dragged = false;
  let hovered = "";
  let lastTap = { time: 0, at: { x: 0, y: 0 } };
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
    const [at, pick] = [place(event), pickOf(shapeAt(event))];
    if (dragged) return;
    if (!editable.value) return void (pick && stage.value.onPick?.(pick));
    const double = event.timeStamp - lastTap.time < DOUBLE_TAP_MS && distance(at, lastTap.at) < 12;
    lastTap = { time: double ? 0 : event.timeStamp, at };
    const onLabel = pick?.kind === "edge" && !!shapeAt(event)?.closest("[data-label]");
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
    const pick = pickOf(shapeAt(event));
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
