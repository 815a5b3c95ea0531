/** Pointing at a thing in one view lights the same thing in all the others. */
import { computed, effect, signal } from "@preact/signals";
import { edgesUnder } from "../model/frame";
import { panelId } from "./panel";
import { replay } from "./stage";
import { network } from "./store";

/** A pair or a step of the replay on stage, one edge, or any set of edges. */
export type Pointed = { pair: number } | { step: number } | { edge: string } | { edges: string[] };

export interface Lit {
  edges: ReadonlySet<string>;
  pair?: number;
  step?: number;
}

export const pointed = signal<Pointed | null>(null);

// What is under the pointer can vanish without a pointerleave.
effect(() => {
  panelId.value;
  network.value;
  pointed.value = null;
});
effect(() => {
  replay.value;
  const now = pointed.peek();
  if (now && ("pair" in now || "step" in now)) pointed.value = null;
});

/** Spread these on an element to make hover and focus point at `what`. */
export function pointsAt(what: Pointed) {
  const enter = () => {
    pointed.value = what;
  };
  const leave = () => {
    pointed.value = null;
  };
  return { onPointerEnter: enter, onPointerLeave: leave, onFocus: enter, onBlur: leave };
}

export const lit = computed((): Lit => {
  const what = pointed.value;
  if (!what || "edges" in what) return { edges: new Set(what?.edges) };
  const { pairs = [], steps = [] } = replay.value ?? {};
  if ("edge" in what) {
    const pair = pairs.findIndex((each) => each.edge === what.edge);
    const step = steps.findIndex(({ made }) => pairs[made ?? -1]?.inputs.includes(pair));
    return { edges: new Set([what.edge]), pair, step };
  }
  const step = "step" in what ? what.step : steps.findIndex(({ made }) => made === what.pair);
  const { made, result, detour, claims, candidate } = steps[step] ?? {};
  const pair = "pair" in what ? what.pair : (made ?? result);
  const edges = pair === undefined ? (detour ?? claims ?? candidate) : edgesUnder(pairs, pair);
  return { edges: new Set(edges), pair, step };
});
