/** What the canvas shows, as plain shapes, and the snapshot of the state that they come from. */
import { type NetworkDocument, type Point, requestColor } from "../../model/document";
import type { Frame } from "../../model/frame";
import type { Lit } from "../../state/pointing";
import type { EdgeMark, Stage } from "../../state/stage";
import type { Layout } from "../layout/curves";
import { along, type Box, type Curve } from "../layout/geometry";
import type { Label, LabelWish } from "../layout/labels";

export interface Selection {
  nodes: ReadonlySet<string>;
  edges: ReadonlySet<string>;
}

export interface Snapshot {
  doc: NetworkDocument;
  layout: Layout;
  view: Box;
  frame: Frame | null;
  /** Whether this step's operation is being animated, so that what it makes is yet to come. */
  moving: boolean;
  /** Edges that the result is going to spend, shown before the replay begins. */
  planned: readonly string[];
  stage: Stage;
  selection: Selection;
  lit: Lit;
  /** Whether Tab stops at each shape. */
  tabbable: boolean;
  /** Paper cannot step back, so there a spent edge keeps its label, and the route its band. */
  inPrint?: boolean;
}

/** `key` is "node:A", "edge:e1" or "pair:3", which is also what a tap on the shape picks. */
export interface Shape {
  key: string;
  className: string;
  color?: string;
  description?: string;
  tabbable?: boolean;
}

export type Line = Shape & { path: string; width?: number };
export type Disc = Shape & Point & { radius: number; text?: string; fontSize?: number };

export interface Scene {
  /** The insides of nodes that show their qubits, which lie under the lines. */
  rooms: Disc[];
  bands: Line[];
  edges: Line[];
  pairs: Line[];
  nodes: Disc[];
  qubits: Disc[];
  labels: Label[];
}

export type Draft = Omit<Scene, "labels"> & { wishes: LabelWish[] };

export const SHORTEST_LABELLED = 64;

export function classes(flags: Record<string, unknown>): string {
  let names = "";
  for (const name in flags) if (flags[name]) names += names ? ` ${name}` : name;
  return names;
}

export function bandColor(band: NonNullable<EdgeMark["band"]>): string {
  return typeof band === "number" ? `var(--request-${band})` : `var(--${band})`;
}

export const colorOfRequest = (doc: NetworkDocument, request: number | undefined) =>
  request === undefined ? undefined : bandColor(requestColor(doc, request));

export const spotsAlong = (curve: Curve) => () =>
  [0.5, 0.4, 0.6, 0.31, 0.69, 0.23, 0.77].map((t) => along(curve, t));

type Looks = Pick<Shape, "className" | "color">;

const shapesByLayout = new WeakMap<Layout, Map<object, Shape>>();

/**
 * The shape that a node or an edge had before, if it looks the same. Drawing skips a shape that it
 * has seen, so a step on a large map costs only what it changes.
 */
export function recalled<T extends Shape>(snapshot: Snapshot, item: object, looks: Looks) {
  const before = shapesByLayout.get(snapshot.layout)?.get(item);
  const same = before?.className === looks.className && before.color === looks.color;
  return same && before.tabbable === snapshot.tabbable ? (before as T) : undefined;
}

/** The recalled shape, or else a new one, which is kept for the next time. */
export function remembered<T extends Shape>(
  snapshot: Snapshot,
  item: object,
  looks: Looks,
  make: () => Omit<T, "className">,
): T {
  const before = recalled<T>(snapshot, item, looks);
  if (before) return before;
  const { layout, tabbable } = snapshot;
  const shape = { ...make(), ...looks, tabbable } as T;
  shapesByLayout.set(layout, (shapesByLayout.get(layout) ?? new Map()).set(item, shape));
  return shape;
}
