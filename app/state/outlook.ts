/** Questions that Python works on in the background, and only while the user is not editing. */
import { computed, effect, signal } from "@preact/signals";
import { watchJob } from "../solver/jobs";
import { mode } from "./mode";
import { shows } from "./parts";
import { minSuccess, problem } from "./result";
import { doc, drawing, network } from "./store";

const QUIET_MS = 400;

const rested = signal<object>();
effect(() => {
  const edited = network.value;
  const timer = setTimeout(() => (rested.value = edited), QUIET_MS);
  return () => clearTimeout(timer);
});

const atRest = computed(() => doc.value === drawing.value.opened || rested.value === network.value);

/** The request without the heuristics' options; null until the edits pause. */
export const restingProblem = computed(() =>
  problem.value && atRest.value && mode.value !== "embed"
    ? { network: network.value, min_success: minSuccess.value }
    : null,
);

const enumerable = watchJob(() => {
  const args = shows("result.strategy") && restingProblem.value;
  return args ? { job: "advice.enumerable", args } : null;
});

/** Whether Exhaustive would come to an end here. Between answers the last one holds. */
export const canEnumerate = signal(true);
effect(() => {
  canEnumerate.value = enumerable.value.value ?? canEnumerate.peek();
});
