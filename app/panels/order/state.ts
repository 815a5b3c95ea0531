/** The panel's settings, and the shapes that oneshot_core/bridge/jobs/order.py answers in. */

import { batch, type Signal } from "@preact/signals";
import { goTo } from "../../replay/player";
import type { Answer } from "../../solver/jobs";
import { isTextList, oneOf, setting, wholeNumber } from "../../state/settings";

export const ORDERS = ["parallel", "sequential", "tournament"] as const;
export const SELECTIONS = ["best-first", "worst-first", "closest-pair", "random"] as const;
export const FAILURE_RULES = ["stop", "carry-on"] as const;

export type Order = (typeof ORDERS)[number];
export type Selection = (typeof SELECTIONS)[number];
export type FailureRule = (typeof FAILURE_RULES)[number];

/** `left` are the pairs in which the replay ends, best first. */
export type Replays = Answer<"order.replays">;

/** The link's two ends, or null for the fullest link. */
export const ends = setting<string[] | null>("order.link", null, {
  accept: isTextList,
  resetOn: "open",
});
/** How many of the link's best edges to use, or null for as many as possible. */
export const strongest = setting<number | null>("order.strongest", null, {
  accept: wholeNumber(2, 1000),
  resetOn: "open",
});
export const selection = setting<Selection>("order.selection", "best-first", {
  accept: oneOf(SELECTIONS),
});
export const replayed = setting<Order>("order.replayed", "sequential", { accept: oneOf(ORDERS) });
export const seed = setting("order.seed", 1, { accept: wholeNumber(0, 2 ** 31) });

/** Change what is replayed, and go back to its start. */
export function change<T>(choice: Signal<T>, value: T): void {
  batch(() => {
    choice.value = value;
    goTo(0);
  });
}

/** "best-first" as "Best first". */
export const titleOf = (name: string): string =>
  name.charAt(0).toUpperCase() + name.slice(1).replace("-", " ");
