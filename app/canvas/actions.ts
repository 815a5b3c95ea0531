/** What the user can do to the drawing, whether by mouse, touch or keyboard. */
import { batch } from "@preact/signals";
import { MAX_EDGES, MAX_NODES, type Point } from "../model/document";
import * as edits from "../model/edits";
import { runJob } from "../solver/jobs";
import { type Pick, stage } from "../state/stage";
import { type Drawing, doc, drawing, edit, nameOf, network, nodesById } from "../state/store";
import { toast, toastError } from "../ui/toasts";
import { distance } from "./layout/geometry";
import {
  complaint,
  editing,
  firstEnd,
  loneEnd,
  select,
  selection,
  takeTool,
  toggleSelected,
  tool,
} from "./tools";
import { canvasSize, fit, toCanvas, toDocument, transform } from "./viewport";

const FIRST_FIDELITY = 0.9;
/** A new edge takes the last fidelity that was used in its drawing. */
const lastFidelity = new WeakMap<Drawing, number>();

function complainAt(nodeId: string, message: string): void {
  const at = nodesById.value.get(nodeId);
  if (at) complaint.value = { message, at };
}

/** To a tenth of a pixel or so, which keeps files and links short. */
export function rounded({ x, y }: Point): Point {
  const places = Math.max(0, Math.ceil(Math.log10(transform.peek().k)));
  return { x: Number(x.toFixed(places)), y: Number(y.toFixed(places)) };
}

export function addNodeAt(point: Point, gesture?: string): string | undefined {
  if (doc.value.nodes.length >= MAX_NODES) {
    complaint.value = { message: `A network can have at most ${MAX_NODES} nodes.`, at: point };
    return undefined;
  }
  const id = edits.freeNodeId(doc.value);
  edit((before) => edits.addNode(before, { id, ...rounded(point) }), gesture);
  return id;
}

/** For the keyboard: the place in view that is farthest from every node. */
export function addNodeWhereFree(): void {
  const { width, height } = canvasSize.value;
  const others = doc.value.nodes.map(toCanvas);
  const room = (spot: Point) =>
    others.reduce((m, other) => Math.min(m, distance(spot, other)), 1e9);
  const spots = [0.5, 0.25, 0.75].flatMap((y) =>
    [0.2, 0.8, 0.5, 0.35, 0.65].map((x) => ({ x: x * width, y: y * height })),
  );
  const id = addNodeAt(toDocument(spots.reduce((a, b) => (room(b) > room(a) ? b : a))));
  if (id) select([{ kind: "node", id }]);
}

export function connect(source: string, target: string, gesture?: string): void {
  if (source === target) {
    complainAt(source, "An edge cannot be a self-loop: a pair needs two different nodes.");
  } else if (doc.value.edges.length >= MAX_EDGES) {
    complainAt(target, `A network can have at most ${MAX_EDGES} edges.`);
  } else {
    const id = edits.freeEdgeId(doc.value);
    const fidelity = lastFidelity.get(drawing.value) ?? FIRST_FIDELITY;
    edit((before) => edits.addEdge(before, { id, source, target, fidelity }), gesture);
    select([{ kind: "edge", id }]);
  }
}

export function setFidelity(edges: ReadonlySet<string>, fidelity: number, gesture?: string): void {
  lastFidelity.set(drawing.value, fidelity);
  if (doc.value.edges.every((edge) => !edges.has(edge.id) || edge.fidelity === fidelity)) return;
  edit((before) => edits.changeEdges(before, edges, { fidelity }), gesture);
}

export function chooseEnd(end: "source" | "target", id: string): void {
  const otherEnd = end === "source" ? "target" : "source";
  const lone = loneEnd.value;
  const waiting = lone?.end === otherEnd && nodesById.value.has(lone.id) ? lone.id : undefined;
  const other = doc.value.requests[0]?.[otherEnd] ?? waiting;
  if (other === id) {
    complainAt(id, `${nameOf(id)} is the ${otherEnd} already. The source and target must differ.`);
    return;
  }
  batch(() => {
    loneEnd.value = other === undefined ? { end, id } : null;
    takeTool(other === undefined ? otherEnd : "move");
    if (other === undefined) return;
    const [source, target] = end === "source" ? [id, other] : [other, id];
    edit((before) => edits.setEnds(before, source, target));
  });
}

export function deleteSelection(): void {
  const { nodes, edges } = selection.value;
  if (!nodes.size && !edges.size) return;
  const { requests } = doc.value;
  const kept = (["source", "target"] as const).find((end) => !nodes.has(requests[0]?.[end] ?? ""));
  batch(() => {
    edit((before) => edits.remove(before, nodes, edges));
    select([]);
    const id = kept && requests[0]?.[kept];
    if (kept && id && !doc.value.requests.length) loneEnd.value = { end: kept, id };
  });
}

export function selectAll(): void {
  const { nodes, edges } = doc.value;
  select([
    ...nodes.map(({ id }) => ({ kind: "node" as const, id })),
    ...edges.map(({ id }) => ({ kind: "edge" as const, id })),
  ]);
}

export async function autoLayout(): Promise<void> {
  const asked = drawing.value;
  const slow = setTimeout(() => toast("Laying the network out …"), 600);
  try {
    const args = { network: network.value };
    const places = await runJob("layout.arrange", args);
    if (drawing.value !== asked) return;
    const points = new Map(Object.entries(places).map(([id, [x, y]]) => [id, { x, y }]));
    edit((before) => edits.placeNodes(before, points));
    fit();
  } catch (error) {
    toastError(error);
  } finally {
    clearTimeout(slow);
  }
}

/** A tap on a thing, or Enter on it. `edits` asks for its name or fidelity at once. */
export function activate(pick: Pick, how: { adds: boolean; edits: boolean }): void {
  complaint.value = null;
  if (tool.value === "move" && stage.value.onPick?.(pick)) return;
  if (pick.kind === "pair") return;
  if (how.adds || tool.value === "several") {
    toggleSelected(pick);
  } else if (pick.kind === "node" && (tool.value === "source" || tool.value === "target")) {
    chooseEnd(tool.value, pick.id);
  } else if (pick.kind === "node" && tool.value === "edge") {
    const first = firstEnd.value;
    const begins = first === null || !nodesById.value.has(first);
    firstEnd.value = begins ? pick.id : null;
    select(begins ? [pick] : []);
    if (!begins) connect(first, pick.id);
  } else {
    select([pick]);
    if (how.edits) editing.value = pick;
  }
}
