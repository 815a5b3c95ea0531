/** The state of editing: the tool in hand, the selection, and what floats over the canvas. */
import { batch, computed, effect, signal } from "@preact/signals";
import type { Point } from "../model/document";
import { drawing, edgesById, nodesById } from "../state/store";

import type { Selection } from "./shapes/shapes";

/** "source" and "target" have no button: they last while the canvas waits for that end. */
export type Tool = "move" | "several" | "node" | "edge" | "source" | "target";

export interface Item {
  kind: "node" | "edge";
  id: string;
}

export const tool = signal<Tool>("move");
const chosen = signal<readonly Item[]>([]);

/** Never holds what has been deleted or undone. */
export const selection = computed((): Selection => {
  const idsOf = (kind: Item["kind"], existing: ReadonlyMap<string, unknown>) =>
    new Set(
      chosen.value.flatMap((item) => (item.kind === kind && existing.has(item.id) ? item.id : [])),
    );
  return { nodes: idsOf("node", nodesById.value), edges: idsOf("edge", edgesById.value) };
});

/** The node or edge whose name or fidelity is being typed. */
export const editing = signal<Item | null>(null);
/** Whether the selected nodes' hardware values are open for editing. */
export const editingHardware = signal(false);
/** The first end of an edge, when its two ends are tapped in turn. */
export const firstEnd = signal<string | null>(null);
/** The source or target that is chosen while the other is still missing. */
export const loneEnd = signal<{ end: "source" | "target"; id: string } | null>(null);
/** A rubber band or a selection box, in the canvas's pixels. */
export const sketch = signal<{ shape: "line" | "box"; from: Point; to: Point } | null>(null);
/** A refusal, shown at the place in the document where it happened. */
export const complaint = signal<{ message: string; at: Point } | null>(null);

export function select(items: readonly Item[]): void {
  chosen.value = items;
}

export function addToSelection(items: readonly Item[]): void {
  chosen.value = [...chosen.value, ...items];
}

export function toggleSelected(item: Item): void {
  const others = chosen.value.filter(({ kind, id }) => kind !== item.kind || id !== item.id);
  chosen.value = others.length < chosen.value.length ? others : [...others, item];
}

export function takeTool(next: Tool): void {
  batch(() => {
    tool.value = next;
    firstEnd.value = null;
    editing.value = null;
    complaint.value = null;
  });
}

effect(() => {
  const { nodes } = drawing.value.opened;
  takeTool(nodes.length ? "move" : "node");
  select([]);
  loneEnd.value = null;
});

effect(() => {
  if (!complaint.value) return;
  const timer = setTimeout(() => {
    complaint.value = null;
  }, 6000);
  return () => clearTimeout(timer);
});
