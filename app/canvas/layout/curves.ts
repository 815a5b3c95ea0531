/** Where nodes, edges and made pairs lie on screen. Sizes are in pixels at any zoom. */
import { group, max, median, min, quantile, range } from "d3-array";
import type { PairData, Replay } from "../../model/core";
import { type NetworkDocument, nodeName, type Point } from "../../model/document";
import { along, arc, type Curve, distance, pathOf } from "./geometry";
import { qubitKey, qubitsOf, seatQubits } from "./qubits";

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
  /** Whether the network is small enough, and drawn large enough, to show its qubits. */
  hasRoomForQubits: boolean;
  /** Where each qubit sits, by `qubitKey`, while they are shown. */
  seats?: Map<string, Point>;
  /** How far from a node's centre its lines begin. */
  inset: number;
}

const FULL_RADIUS = 20;
const FAN_GAP = 46;
const FEW_NODES = 12;
const QUBITS = { mostEdges: 30, mostInNode: 10, leastSpacing: 84, radii: [21, 32] } as const;
const ALL_ALONG = range(0.1, 0.91, 0.05);
const AT_THE_ENDS = range(0.01, 0.13, 0.02).flatMap((t) => [t, 1 - t]);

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

export function layOut(doc: NetworkDocument, scale: number, withQubits = false): Layout {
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
  const exits = exitsOf(doc, edges);
  const hasRoomForQubits =
    doc.nodes.length <= FEW_NODES &&
    doc.edges.length <= QUBITS.mostEdges &&
    (max(exits.values(), (each) => each.length) ?? 0) <= QUBITS.mostInNode &&
    spacing >= QUBITS.leastSpacing;
  const open = withQubits && hasRoomForQubits;
  const [least, most] = open
    ? QUBITS.radii
    : [doc.nodes.length <= FEW_NODES ? 14 : 2.5, FULL_RADIUS];
  const radius =
    Math.round(2 * Math.max(least, Math.min(most, spacing * (open ? 0.16 : 0.13)))) / 2;
  const seats = open ? seatQubits(doc.edges, nodes, edges, radius) : undefined;
  const names = new Map(doc.nodes.map((node) => [node.id, nodeName(node)]));
  const paths = new Map([...edges].map(([id, curve]) => [id, pathOf(curve)]));
  const inset = open ? radius / 2 : 0;
  return { radius, spacing, nodes, names, edges, paths, exits, hasRoomForQubits, seats, inset };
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
  for (const { made, lost = [] } of replay.steps) {
    for (const input of lost) consumed.add(input);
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

const madeCurves = new WeakMap<Layout, WeakMap<PairData, Curve | undefined>>();

/** The curve of any pair of a replay. A made pair arcs where there is the most room. */
export function pairCurve(layout: Layout, replay: Replay, index: number): Curve | undefined {
  const pair = replay.pairs[index];
  if (!pair) return undefined;
  if (pair.edge !== undefined) return layout.edges.get(pair.edge);
  const known = madeCurves.get(layout) ?? new WeakMap();
  madeCurves.set(layout, known);
  if (!known.has(pair)) {
    const seats = layout.seats && qubitsOf(replay, index);
    const seatAt = (end: string) => {
      const qubit = seats?.find(({ node }) => node === end);
      return qubit && layout.seats?.get(qubitKey(qubit));
    };
    const arcs = roomyArcs(layout, pair, seatAt);
    known.set(pair, arcs[(lanesOf(replay).get(index) ?? 0) % arcs.length]);
  }
  return known.get(pair);
}

function roomyArcs(layout: Layout, pair: PairData, seatAt: (end: string) => Point | undefined) {
  const ends = pair.ends.toSorted();
  const [a, b] = ends.map((end) => layout.nodes.get(end));
  if (!a || !b) return [];
  const [start = a, end = b] = ends.map(seatAt);
  const length = distance(a, b);
  const unit = Math.min(FAN_GAP * 1.15, length * 0.3);
  const near = (point: Point) => distance(point, a) < length && distance(point, b) < length;
  const nodes = [...layout.nodes.values()].filter((node) => node !== a && node !== b && near(node));
  const middles = [...layout.edges.values()].map((curve) => along(curve, 0.5)).filter(near);
  /** From 0, where the curve touches an obstacle, to 1, where it stays `enough` away from all. */
  const room = (curve: Curve, stops: number[], obstacles: Point[], enough: number) =>
    Math.min(
      1,
      ...stops.map((t) => {
        const point = along(curve, t);
        return (min(obstacles, (obstacle) => distance(obstacle, point)) ?? enough) / enough;
      }),
    );
  return [1, -1, 2, -2, 3, -3]
    .map((lane) => {
      const curve: Curve = [start, arc(a, b, lane * unit)[1], end];
      // From a qubit that faces away, the line must not cross its own node's name.
      const outward = layout.seats ? room(curve, AT_THE_ENDS, [a, b], layout.inset * 1.4) : 0;
      const clear =
        3 * room(curve, ALL_ALONG, nodes, 2 * layout.radius) +
        2 * room(curve, [0.5], middles, 0.6 * unit) +
        2 * outward;
      return { curve, score: clear - 0.55 * Math.abs(lane) };
    })
    .sort((one, other) => other.score - one.score)
    .map(({ curve }) => curve);
}
