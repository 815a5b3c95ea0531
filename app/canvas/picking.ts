/** Which thing on the canvas a pointer means. */
import { least } from "d3-array";
import type { Point } from "../model/document";
import type { Pick } from "../state/stage";
import { doc } from "../state/store";
import { distance, distanceToCurve } from "./layout/geometry";
import { layout, magnification, sceneScale, toCanvas, toDocument } from "./viewport";

/** What an element of the canvas stands for. */
export function pickOf(target: EventTarget | null): Pick | null {
  const shape = (target as Element | null)?.closest<SVGElement>("[data-pick], [data-label]");
  const [, kind, id = ""] =
    /^(\w+):(.*)$/s.exec(shape?.dataset.pick ?? shape?.dataset.label ?? "") ?? [];
  if (kind === "pair") return { kind, index: Number(id) };
  return kind === "node" || kind === "edge" ? { kind, id } : null;
}

/** The element of the drawing that an event is aimed at, even where the surface covers it. */
export function shapeAt(event: Event): Element | null {
  const target = event.target as Element;
  if (!target.matches(".surface")) return target;
  const { clientX, clientY } = pointerOf(event);
  return document.elementsFromPoint(clientX, clientY).find((each) => each !== target) ?? null;
}

const pointerOf = (event: Event) =>
  (event as Partial<TouchEvent>).touches?.[0] ?? (event as MouseEvent);

/** What an event is aimed at. On a large network a near miss is found from the layout. */
export function pickAt(event: Event): Pick | null {
  const [hit, target] = [pickOf(shapeAt(event)), event.target as Element];
  if (!target.matches(".surface") || (hit && hit.kind !== "edge")) return hit;
  const [{ clientX, clientY }, { left, top }] = [pointerOf(event), target.getBoundingClientRect()];
  const at = { x: clientX - left, y: clientY - top };
  const node = shapeAt(event)?.closest("[data-label]") ? undefined : nodeNear(at, 6);
  if (node !== undefined) return { kind: "node", id: node };
  const edge = hit?.id ?? edgeNear(at, 8);
  return edge === undefined ? null : { kind: "edge", id: edge };
}

export function nodeNear(point: Point, reach: number, except?: string): string | undefined {
  const near = doc.value.nodes
    .map((node) => ({ id: node.id, gap: distance(toCanvas(node), point) }))
    .filter(
      ({ id, gap }) => id !== except && gap <= layout.value.radius * magnification.value + reach,
    );
  return near.sort((a, b) => a.gap - b.gap)[0]?.id;
}

function edgeNear(point: Point, reach: number): string | undefined {
  const { x, y } = toDocument(point);
  const at = { x: x * sceneScale.value, y: y * sceneScale.value };
  const [id, curve] = least(layout.value.edges, ([, each]) => distanceToCurve(at, each)) ?? [];
  return curve && distanceToCurve(at, curve) <= reach ? id : undefined;
}
