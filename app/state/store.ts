/** The open document and its history. Every change goes through `edit` or `openDocument`. */
import { batch, computed, signal, untracked } from "@preact/signals";
import { emptyDocument, type NetworkDocument, nodeName, routingOf } from "../model/document";
import { resetSettings } from "./settings";

/** A document as opened. Edits keep the same `drawing`, which is what autosave goes by. */
export interface Drawing {
  readonly opened: NetworkDocument;
}

interface Version {
  doc: NetworkDocument;
  drawing: Drawing;
}

const LONGEST_HISTORY = 500;

const history = signal({
  past: [] as Version[],
  present: { doc: emptyDocument, drawing: { opened: emptyDocument } } as Version,
  future: [] as Version[],
});
let gestureUnderWay: string | undefined;
let onOpening: (() => void) | undefined;

/** Another history, such as a puzzle's moves. */
export interface Undoer {
  canUndo: boolean;
  canRedo: boolean;
  undo(): void;
  redo(): void;
}

/** While it is set, Undo and Redo act on it and leave the document alone. */
export const ownUndo = signal<Undoer | null>(null);

export const doc = computed(() => history.value.present.doc);
export const drawing = computed(() => history.value.present.drawing);
export const canUndo = computed(() => ownUndo.value?.canUndo ?? history.value.past.length > 0);
export const canRedo = computed(() => ownUndo.value?.canRedo ?? history.value.future.length > 0);
export const nodesById = computed(() => new Map(doc.value.nodes.map((node) => [node.id, node])));
export const edgesById = computed(() => new Map(doc.value.edges.map((edge) => [edge.id, edge])));

export function nameOf(nodeId: string): string {
  const node = nodesById.value.get(nodeId);
  return node ? nodeName(node) : nodeId;
}

/** "A–B". */
export const linkName = ({ source, target }: { source: string; target: string }): string =>
  `${nameOf(source)}–${nameOf(target)}`;

const routingText = computed(() => JSON.stringify(routingOf(doc.value)));

/** What jobs take as `network`: the document without its looks, so moving a node solves nothing. */
export const network = computed<object>(() => JSON.parse(routingText.value));

function moveTo(next: typeof history.value): void {
  const before = { routing: routingText.peek(), drawing: drawing.peek() };
  batch(() => {
    history.value = next;
    if (drawing.peek() !== before.drawing) resetSettings("open");
    else if (routingText.peek() !== before.routing) resetSettings("edit");
  });
}

function push(present: Version, gesture?: string): void {
  const { past, present: before } = history.peek();
  const continues = gesture !== undefined && gesture === gestureUnderWay;
  gestureUnderWay = gesture;
  moveTo({
    past: continues ? past : [...past, before].slice(-LONGEST_HISTORY),
    present,
    future: [],
  });
}

/** Change the document. Edits that name the same `gesture` undo as one, until `endGesture`. */
export function edit(change: (doc: NetworkDocument) => NetworkDocument, gesture?: string): void {
  const changed = change(doc.peek());
  if (changed !== doc.peek()) push({ doc: changed, drawing: drawing.peek() }, gesture);
}

export function endGesture(): void {
  gestureUnderWay = undefined;
}

/** Show another network. The one before stays in the recent list, and undo brings it back. */
export function openDocument(opened: NetworkDocument): void {
  untracked(() => onOpening?.());
  push({ doc: opened, drawing: { opened } });
}

export function beforeOpening(listener: () => void): void {
  onOpening = listener;
}

/** Gives a function that comes back to the document as it is now. */
export function bookmark(): () => void {
  const { present } = history.peek();
  return () => push(present);
}

/** The network that the page starts with: there is nothing before it to undo to. */
export function startWith(opened: NetworkDocument): void {
  moveTo({ past: [], present: { doc: opened, drawing: { opened } }, future: [] });
}

export function undo(): void {
  if (ownUndo.peek()) return void ownUndo.peek()?.undo();
  const { past, present, future } = history.peek();
  const previous = past.at(-1);
  endGesture();
  if (previous)
    moveTo({ past: past.slice(0, -1), present: previous, future: [present, ...future] });
}

export function redo(): void {
  if (ownUndo.peek()) return void ownUndo.peek()?.redo();
  const { past, present, future } = history.peek();
  const [next, ...later] = future;
  endGesture();
  if (next) moveTo({ past: [...past, present], present: next, future: later });
}
