/** Where the qubits sit in their nodes, and whose they are as a replay goes on. */
import { group, mean } from "d3-array";
import type { Replay } from "../../model/core";
import type { EdgeData, Point } from "../../model/document";
import { between, type Curve, distance } from "./geometry";

/** A qubit is named after the edge that brought it, and the node that holds it. */
export interface Qubit {
  edge: string;
  node: string;
}

const TURN = 2 * Math.PI;

export const qubitKey = ({ edge, node }: Qubit): string => `qubit:${JSON.stringify([edge, node])}`;
export const qubitRadius = (nodeRadius: number): number => 0.145 * nodeRadius;
const orbitOf = (nodeRadius: number) => 0.71 * nodeRadius;

/** Angles in rising order, moved as little as it takes to lie `gap` apart all the way round. */
function spread(angles: number[], gap: number): number[] {
  const moved = [...angles];
  for (let round = 0; round < 60 && moved.length > 1; round++) {
    for (const [index, angle] of moved.entries()) {
      const next = (index + 1) % moved.length;
      const lack = Math.max(0, gap - ((moved[next] ?? 0) + (next ? 0 : TURN) - angle));
      moved[index] = angle - lack / 2;
      moved[next] = (moved[next] ?? 0) + lack / 2;
    }
  }
  return moved;
}

/** Each qubit faces the way that its edge leaves. The curves are changed to end at the qubits. */
export function seatQubits(
  edges: EdgeData[],
  nodes: Map<string, Point>,
  curves: Map<string, Curve>,
  radius: number,
): Map<string, Point> {
  const seats = new Map<string, Point>();
  const orbit = orbitOf(radius);
  const qubits = edges.flatMap(({ id, source, target }) =>
    [source, target].map((node) => ({ edge: id, node })),
  );
  for (const [node, held] of group(qubits, (qubit) => qubit.node)) {
    const { x, y } = nodes.get(node) ?? { x: 0, y: 0 };
    const facing = held
      .map((qubit) => {
        const control = curves.get(qubit.edge)?.[1] ?? { x, y };
        return { qubit, angle: Math.atan2(control.y - y, control.x - x) };
      })
      .sort((a, b) => a.angle - b.angle);
    const gap = Math.min(TURN / held.length, (2.7 * qubitRadius(radius)) / orbit);
    const angles = spread(
      facing.map(({ angle }) => angle),
      gap,
    );
    for (const [index, { qubit }] of facing.entries()) {
      const angle = angles[index] ?? 0;
      seats.set(qubitKey(qubit), {
        x: x + orbit * Math.cos(angle),
        y: y + orbit * Math.sin(angle),
      });
    }
  }
  for (const { id, source, target } of edges) {
    const [curve, from] = [curves.get(id), nodes.get(source)];
    const [a, b] = [source, target].map((node) => seats.get(qubitKey({ edge: id, node })));
    if (!curve || !a || !b) continue;
    const straight = distance(curve[1], between(curve[0], curve[2], 0.5)) < 1;
    const control = straight ? between(a, b, 0.5) : curve[1];
    curves.set(id, curve[0] === from ? [a, control, b] : [b, control, a]);
  }
  return seats;
}

export const middleOf = (points: Point[]): Point => ({
  x: mean(points, ({ x }) => x) ?? 0,
  y: mean(points, ({ y }) => y) ?? 0,
});

const qubitsByReplay = new WeakMap<Replay, Qubit[][]>();

/** A pair's two qubits: a swap leaves the outer ones, and a distillation those of the kept input. */
export function qubitsOf(replay: Replay, index: number): Qubit[] {
  let all = qubitsByReplay.get(replay);
  if (!all) {
    const found: Qubit[][] = [];
    for (const { edge, ends, inputs, kept } of replay.pairs) {
      const givers = kept === undefined ? inputs : inputs.slice(kept, kept + 1);
      const left = givers.flatMap((input) => found[input] ?? []);
      found.push(
        ends.flatMap((node) =>
          edge === undefined ? left.filter((qubit) => qubit.node === node) : { edge, node },
        ),
      );
    }
    all = found;
    qubitsByReplay.set(replay, all);
  }
  return all[index] ?? [];
}
