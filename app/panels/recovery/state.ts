/** The panel's settings, and the jobs that its parts share. */
import { batch, computed, signal } from "@preact/signals";
import { TIE } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { goTo } from "../../replay/player";
import { useJob } from "../../solver/jobs";
import { result, SEARCH_SECONDS } from "../../state/result";
import { oneOf, setting, wholeNumber } from "../../state/settings";
import { network } from "../../state/store";

export const VIEWS = [
  { value: "runs", label: "Runs with dice" },
  { value: "tree", label: "Decision tree" },
] as const;

export type Subject = "given" | "fixed" | "plan";

/** Outcomes in their order: "s" succeeds, "f" fails, and "-" is left to the dice. */
const isOutcomes = (value: unknown) => typeof value === "string" && /^[sf-]{0,20000}$/.test(value);

export const view = setting<string>("recovery.view", "runs", { accept: oneOf(["runs", "tree"]) });
export const aim = setting("recovery.aim", "floor", { accept: oneOf(["floor", "mean"]) });
export const chosenFloor = setting<number | null>("recovery.floor", null, {
  accept: (value) => typeof value === "number" && value >= 0 && value <= 1,
  resetOn: "open",
});
export const subject = setting<Subject>("recovery.subject", "plan", {
  accept: oneOf(["given", "fixed", "plan"]),
});
export const shown = setting("recovery.shown", "once", { accept: oneOf(["once", "many"]) });
export const seed = setting("recovery.seed", 1, { accept: wholeNumber(0, 2 ** 31) });
export const forced = setting<string>("recovery.forced", "", {
  accept: isOutcomes,
  resetOn: "edit",
});
/** The outcomes that lead to the top of the tree's picture. */
export const top = setting<string>("recovery.top", "", { accept: isOutcomes, resetOn: "edit" });
export const playWhenReady = signal(false);

/** Halfway from the shortest path to the schedule shown, so that it takes a distillation. */
function suggestedFloor(): number | undefined {
  const solved = result.value.value;
  if (!solved) return undefined;
  const half = solved.gain > TIE ? solved.gain / 2 : 0;
  const scale = 10 ** Math.max(3, half ? Math.ceil(-Math.log10(half)) : 0);
  return Math.floor((solved.fidelity - half) * scale) / scale;
}

/** Null aims at the average. Undefined is not known yet. */
export const floor = computed(() =>
  aim.value === "mean" ? null : (chosenFloor.value ?? suggestedFloor()),
);

export const scoreText = (score: number): string =>
  aim.value === "mean" ? score.toFixed(3) : chanceText(score);

/** A plan's gain often lies in the last per cent. */
export const chanceText = (chance: number): string =>
  chance >= 0.01 && chance < 0.9995 ? `${(100 * chance).toFixed(1)}%` : nearTheEnds(chance);

const nearTheEnds = (chance: number) =>
  chance > 0.5 && chance < 1 - TIE ? ">99.9%" : percent(chance > 0.5 ? 1 : chance);

export function goalArguments() {
  const least = floor.value;
  return least === undefined ? null : { network: network.value, min_fidelity: least };
}

export function usePlan() {
  const args = goalArguments();
  return useJob(args && { job: "recovery.plan", args, seconds: SEARCH_SECONDS });
}

export function useFixed() {
  const [goal, program] = [goalArguments(), result.value.value?.program];
  const args = goal && program && { ...goal, program };
  return useJob(args ? { job: "recovery.fixed", args, seconds: SEARCH_SECONDS / 2 } : null);
}

/** Something else is run, so the outcomes that were forced mean nothing. */
export function startOver(change: () => void): void {
  batch(() => {
    change();
    forced.value = top.value = "";
    goTo(0);
  });
}

/** Let the run have these outcomes, and show one of its steps. */
export function force(outcomes: string, step: number): void {
  batch(() => {
    forced.value = outcomes;
    goTo(step);
  });
}
