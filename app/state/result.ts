/** The chosen strategy, and its result for the first request. */

import { batch, computed } from "@preact/signals";
import type { ProblemOptions } from "../model/core";
import { type Args, type JobRequest, watchJob } from "../solver/jobs";
import { isTextList, oneOf, setting, wholeNumber } from "./settings";
import { doc, network } from "./store";

export const MAX_K = 256;
export const SEARCH_SECONDS = 5;

export const strategy = setting("strategy", "fold");
export const kMax = setting("kMax", 16, { accept: wholeNumber(1, MAX_K) });
export const weight = setting("weight", "werner", { accept: oneOf(["werner", "negativity"]) });
export const swapOrder = setting("swapOrder", "auto", {
  accept: oneOf(["auto", "linear", "balanced"]),
});
export const risk = setting("risk", 0, { resetOn: "open" });
/** The floor on the chance of success. */
export const minSuccess = setting("minSuccess", 0, {
  accept: (value) => typeof value === "number" && value >= 0 && value <= 1,
  resetOn: "open",
});
/** Whether the canvas shows how a better schedule differs. */
export const differing = setting("difference", false, { resetOn: "edit" });
/** A schedule that is shown in place of the strategy's. */
export const pickedProgram = setting<string[] | null>("program", null, {
  accept: isTextList,
  resetOn: "edit",
});
export const END = 1e9;
/** How far the replay has come. It may be past the end, which means the end. */
export const step = setting("step", 0, { accept: wholeNumber(0, END), resetOn: "edit" });

const strategyTable = watchJob(() => ({ job: "solve.strategies", args: {} }));
export const strategies = computed(() => strategyTable.value.value ?? []);

/** Whether the result comes from a search, which can end in a proof. */
export const isSearch = computed(
  () =>
    !pickedProgram.value &&
    strategies.value.some(({ name, searches }) => searches && name === strategy.value),
);
export const isBest = computed(() => !pickedProgram.value && strategy.value === "best");

/** The arguments of `pose` in Python, for the first request; null when there is none. */
export const problem = computed(() => {
  if (!hasRequest.value) return null;
  return {
    network: network.value,
    k_max: kMax.value,
    weight: weight.value,
    swap_order: swapOrder.value,
    risk: risk.value,
    min_success: minSuccess.value,
  } satisfies ProblemOptions & { network: object };
});
const hasRequest = computed(() => doc.value.requests.length > 0);

/** The job that answers a `Solved`. Views that ask for the same strategy share one search. */
export function solveRequest(name: string): JobRequest<"solve.result"> | null {
  const args = problem.value && { ...problem.value, strategy: name };
  return args && { job: "solve.result", args, seconds: SEARCH_SECONDS };
}

const pickedRequest = (args: Args<"solve.schedule">) => ({ job: "solve.schedule", args }) as const;

export const result = watchJob(() => {
  const program = pickedProgram.value;
  const request: JobRequest<"solve.result" | "solve.schedule"> | null =
    program && problem.value
      ? pickedRequest({ ...problem.value, program })
      : solveRequest(strategy.value);
  return request && { ...request, urgent: true };
});

/** Another schedule has other steps, so the replay starts again. */
function choose(change: () => void, program: string[] | null = null): void {
  batch(() => {
    change();
    pickedProgram.value = program;
    differing.value = false;
    step.value = 0;
  });
}

export const chooseStrategy = (name: string): void => choose(() => (strategy.value = name));

export const chooseFloor = (floor: number): void => choose(() => (minSuccess.value = floor));

export const chooseProgram = (program: string[]): void => choose(() => {}, program);
