/** The state of a replay at one step, from the trace and the step's number alone. */
import type { PairData, Replay, Step } from "./core";

export interface Frame {
  replay: Replay;
  index: number;
  step: Step;
  /** Edges in the solution so far, each with its request if there are several. */
  claimed: Map<string, number | undefined>;
  spent: Set<string>;
  /** Pairs that are made and not yet consumed, each with its request if there are several. */
  live: Map<number, number | undefined>;
  /** All the pairs made so far. */
  made: Set<number>;
  /** Pairs that a failed operation has cost. */
  lost: Set<number>;
  /** How many operations have been tried so far. */
  operations: number;
}

/** The pairs that a step uses up, whether its operation succeeds or fails. */
export const consumedAt = ({ replay, step }: Pick<Frame, "replay" | "step">): number[] =>
  step.lost ?? replay.pairs[step.made ?? -1]?.inputs ?? [];

export function frameAt(replay: Replay, index: number): Frame | null {
  const step = replay.steps[index];
  if (!step) return null;
  const frame: Frame = {
    replay,
    index,
    step,
    claimed: new Map(),
    spent: new Set(),
    live: new Map(),
    made: new Set(),
    lost: new Set(),
    operations: 0,
  };
  for (const step of replay.steps.slice(0, index + 1)) {
    const { claims = [], lost = [], made, request } = step;
    for (const edge of claims) frame.claimed.set(edge, request);
    for (const pair of lost) frame.lost.add(pair);
    if (made !== undefined) {
      frame.made.add(made);
      frame.live.set(made, request);
    }
    if (made !== undefined || lost.length) frame.operations++;
    for (const input of consumedAt({ replay, step })) {
      const edge = replay.pairs[input]?.edge;
      if (edge === undefined) frame.live.delete(input);
      else frame.spent.add(edge);
    }
  }
  return frame;
}

/** A pair and all that it is made from, inputs before their output. Trees can be very deep. */
export function pairsUnder(pairs: PairData[], root: number): number[] {
  const backwards: number[] = [];
  for (const pending = [root]; pending.length; ) {
    const index = pending.pop() as number;
    backwards.push(index);
    pending.push(...(pairs[index]?.inputs ?? []));
  }
  return backwards.reverse();
}

export function edgesUnder(pairs: PairData[], root: number): string[] {
  return pairsUnder(pairs, root).flatMap((index) => pairs[index]?.edge ?? []);
}

/** The postfix text that makes a pair, as jobs take it. */
export const programOf = (pairs: PairData[], root: number): string[] =>
  pairsUnder(pairs, root).flatMap((index) => {
    const pair = pairs[index];
    return pair?.edge === undefined ? (pair?.op ?? []) : `#${pair.edge}`;
  });

/** Which operation two pairs allow. A failed step has no output that would say. */
export function operationOn(pairs: PairData[], inputs: number[]): "swap" | "distill" {
  const [one, other] = inputs.map((input) => pairs[input]?.ends);
  return one?.every((end) => other?.includes(end)) ? "distill" : "swap";
}

/** The pairs in which a replay ends: made or named as a result, and never consumed. */
export function finalPairs({ pairs, steps }: Replay): number[] {
  const consumed = new Set(pairs.flatMap((pair) => pair.inputs));
  const reached = new Set(steps.flatMap(({ made, result }) => made ?? result ?? []));
  return [...reached].filter((index) => !consumed.has(index));
}
