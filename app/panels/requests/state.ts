/** The panel's settings, and the shapes that oneshot_core/bridge/jobs/requests.py answers in. */

import { batch, type Signal } from "@preact/signals";
import { goTo } from "../../replay/player";
import type { Answer } from "../../solver/jobs";
import { isTextList, oneOf, setting, wholeNumber } from "../../state/settings";

export const METHODS = [
  { value: "independent", label: "Independent" },
  { value: "interleaved", label: "Interleaved" },
  { value: "block", label: "Block" },
] as const;

export type Method = (typeof METHODS)[number]["value"];

export type Compatible = Answer<"requests.compatible">;

export const MAX_BUDGET = 64;

export const method = setting<Method>("requests.method", "interleaved", {
  accept: oneOf(METHODS.map(({ value }) => value)),
});
export const budget = setting("requests.budget", 16, { accept: wholeNumber(1, MAX_BUDGET) });
/** One weight for each request, or null for an even split. */
export const split = setting<number[] | null>("requests.split", null, {
  accept: (value) => Array.isArray(value) && value.every(wholeNumber(0, MAX_BUDGET)),
  resetOn: "open",
});
/** The point of the plot that is replayed in place of the method. */
export const pickedPoint = setting<string[] | null>("requests.point", null, {
  accept: isTextList,
  resetOn: "edit",
});
export const zoomed = setting("requests.zoom", true);

/** Change what is replayed, and go back to its start. */
export function choose<T>(choice: Signal<T>, value: T): void {
  batch(() => {
    pickedPoint.value = null;
    choice.value = value;
    goTo(0);
  });
}

export const methodLabel = (name: Method): string =>
  METHODS.find(({ value }) => value === name)?.label ?? name;
