/** Where nodes, edges and made pairs lie on screen. Sizes are in pixels at any zoom. */
import { group, median, min, quantile, range } from "d3-array";
import type { PairData, Replay } from "../../model/core";
import { type NetworkDocument, nodeName, type Point } from "../../model/document";
import { along, arc, type Curve, distance, pathOf } from "./geometry";

export interface Layout {
  radius: number;
  /** The length of a typical edge, or less where nodes lie closer than their edges suggest. */
  spacing: number;
  nodes: Map<string, Point>;
  names: Map<string, string>;
  edges: Map<string, Curve>;
  /** Each edge's curve as SVG path data. */
  paths: Map<string, string>;
  /** For each node, a point on each of its edges that shows which way the edge leaves. */
  exits: Map<string, Point[]>;
}

const FULL_RADIUS = 20;
const FAN_GAP = 46;
const FEW_NODES = 12;
const ALL_ALONG = range(0.1, 0.91, 0.05);

const linkKey = (a: string, b: string): string => JSON.stringify(a < b ? [a, b] : [b, a]);

const closenessOf = new WeakMap<Point[], number>();

/** A quarter of the nodes have another this near. It is estimated from a sample. */
function closeness(nodes: Point[]): number {
  let known = closenessOf.get(nodes);
  if (known === undefined) {
    const sample = nodes.filter((_, index) => index % Math.ceil(nodes.length / 60) === 0);
    const nearest = (node: Point) =>
      min(nodes, (other) => (other.x - node.x) ** 2 + (other.y - node.y) ** 2 || undefined);
    known = Math.sqrt(quantile(sample, 0.25, nearest) ?? Infinity);
    closenessOf.set(nodes, known);
  }
  return known;
}

export function layOut(doc: NetworkDocument, scale: number): Layout {
  const nodes = new Map(doc.nodes.map(({ id, x, y }) => [id, { x: x * scale, y: y * scale }]));
  const edges = new Map<string, Curve>();
  const lengths: number[] = [];
  for (const link of group(doc.edges, (edge) => linkKey(edge.source, edge.target)).values()) {
    const [a, b] = [nodes.get(link[0]?.source ?? ""), nodes.get(link[0]?.target ?? "")];
    if (!a || !b) continue;
    const length = distance(a, b);
    lengths.push(length);
    const gap = Math.min(FAN_GAP, length * 0.3, (length * 0.9) / link.length);
    for (const [index, edge] of link.entries()) {
      edges.set(edge.id, arc(a, b, (index - (link.length - 1) / 2) * gap));
    }
  }
  const crowded = doc.nodes.length > FEW_NODES ? 2.2 * closeness(doc.nodes) * scale : Infinity;
  const spacing = Math.min(median(lengths) ?? 200, crowded);
  const smallest = doc.nodes.length <= FEW_NODES ? 14 : 2.5;
  const radius = Math.round(2 * Math.max(smallest, Math.min(FULL_RADIUS, spacing * 0.13))) / 2;
  const names = new Map(doc.nodes.map((node) => [node.id, nodeName(node)]));
  const paths = new Map([...edges].map(([id, curve]) => [id, pathOf(curve)]));
  return { radius, spacing, nodes, names, edges, paths, exits: exitsOf(doc, edges) };
}

function exitsOf(doc: NetworkDocument, curves: Layout["edges"]): Map<string, Point[]> {
  const exits = new Map(doc.nodes.map(({ id }) => [id, [] as Point[]]));
  for (const { id, source, target } of doc.edges) {
    const control = curves.get(id)?.[1];
    if (control) for (const end of [source, target]) exits.get(end)?.push(control);
  }
  return exits;
}

const lanesByReplay = new WeakMap<Replay, Map<number, number>>();

/** Pairs that exist at the same time between the same nodes get different lanes, for good. */
function lanesOf(replay: Replay): Map<number, number> {
  const known = lanesByReplay.get(replay);
  if (known) return known;
  const lanes = new Map<number, number>();
  const occupants = new Map<string, (number | undefined)[]>();
  const consumed = new Set<number | undefined>([undefined]);
  for (const { made } of replay.steps) {
    const pair = replay.pairs[made ?? -1];
    if (made === undefined || !pair) continue;
    for (const input of pair.inputs) consumed.add(input);
    const key = linkKey(...pair.ends);
    const taken = occupants.get(key) ?? [];
    const lane = [...taken, undefined].findIndex((occupant) => consumed.has(occupant));
    taken[lane] = made;
    occupants.set(key, taken);
    lanes.set(made, lane);
  }
  lanesByReplay.set(replay, lanes);
  return lanes;
}

/** The curve of any pair of a replay. A made pair arcs where there is the most room. */
export function pairCurve(layout: Layout, replay: Replay, index: number): Curve | undefined {
  const pair = replay.pairs[index];
  if (!pair) return undefined;
  if (pair.edge !== undefined) return layout.edges.get(pair.edge);
  const arcs = roomyArcs(layout, pair);
  return arcs[(lanesOf(replay).get(index) ?? 0) % arcs.length];
}

function roomyArcs(layout: Layout, pair: PairData): Curve[] {
  const [a, b] = pair.ends.toSorted().map((end) => layout.nodes.get(end));
  if (!a || !b) return [];
  const length = distance(a, b);
  const unit = Math.min(FAN_GAP * 1.15, length * 0.3);
  const near = (point: Point) => distance(point, a) < length && distance(point, b) < length;
  const nodes = [...layout.nodes.values()].filter((node) => node !== a && node !== b && near(node));
  const middles = [...layout.edges.values()].map((curve) => along(curve, 0.5)).filter(near);
  /** From 0, where the curve touches an obstacle, to 1, where it stays `enough` away from all. */
  const room = (curve: Curve, stops: number[], obstacles: Point[], enough: number) =>
    Math.min(
      1,
      ...stops.map((t) => (min(obstacles, (o) => distance(o, along(curve, t))) ?? enough) / enough),
    );
  return [1, -1, 2, -2, 3, -3]
    .map((lane) => {
      const curve = arc(a, b, lane * unit);
      const clear =
        3 * room(curve, ALL_ALONG, nodes, 2 * layout.radius) +
        2 * room(curve, [0.5], middles, 0.6 * unit);
      return { curve, score: clear - 0.55 * Math.abs(lane) };
    })
    .sort((one, other) => other.score - one.score)
    .map(({ curve }) => curve);
}
