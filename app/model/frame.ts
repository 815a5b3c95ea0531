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
}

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
  };
  for (const { claims = [], made, request } of replay.steps.slice(0, index + 1)) {
    for (const edge of claims) frame.claimed.set(edge, request);
    if (made === undefined) continue;
    frame.made.add(made);
    frame.live.set(made, request);
    for (const input of replay.pairs[made]?.inputs ?? []) {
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

/** The pairs in which a replay ends: made or named as a result, and never consumed. */
export function finalPairs({ pairs, steps }: Replay): number[] {
  const consumed = new Set(pairs.flatMap((pair) => pair.inputs));
  const reached = new Set(steps.flatMap(({ made, result }) => made ?? result ?? []));
  return [...reached].filter((index) => !consumed.has(index));
}
