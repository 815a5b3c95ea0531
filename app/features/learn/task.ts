/** What the present step may say of the network as it is now, and whether its task is done. */
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { connect, setFidelity } from "../../canvas/actions";
import { setHardware } from "../../model/hardware";
import { draws, seed, setSigma } from "../../panels/noise/state";
import { movesSoFar } from "../../panels/try/attempt";
import { goTo } from "../../replay/player";
import { watchJob } from "../../solver/jobs";
import { problem } from "../../state/result";
import { changedSettings, restoreSettings, settingValue } from "../../state/settings";
import { replay, stepIndex } from "../../state/stage";
import { doc, drawing, edit } from "../../state/store";
import { type Goal, premiseOf } from "./lessons";
import { mentions, spoken } from "./prose";
import { current, passStep, place, selectForStep } from "./tour";

const rebuilt = computed(() => {
  const step = current.value;
  return !!step && premiseOf(step, doc.value) !== premiseOf(step, drawing.value.opened);
});

const job = watchJob(() => {
  const step = current.value;
  if (!step || !problem.value || rebuilt.value) return null;
  const { numbers, claims } = mentions([step.text, step.task, step.outcome]);
  if (step.needs) claims.push(step.needs);
  if ("holds" in step.until) claims.push(step.until.holds);
  const seen = { moves: movesSoFar(), draws: draws.value, seed: seed.value };
  return {
    job: "lesson.facts",
    args: { ...problem.value, ...seen, numbers, claims },
    urgent: true,
  };
});

/** The step whose facts have arrived. Until then the ones at hand are those of the step before. */
const answered = signal<unknown>();
effect(() => {
  if (job.value.status === "done") answered.value = place.value;
});

export const facts = computed(() =>
  answered.value === place.value ? job.value.latest : undefined,
);

const reachedAt = (goal: string) =>
  replay.value?.steps.findIndex(({ kind, line }) => goal === kind || goal === line) ?? -1;

function isMet(goal: Goal): boolean {
  if ("setting" in goal) return settingValue(goal.setting) === goal.is;
  if ("holds" in goal) return !!facts.value?.claims[goal.holds];
  return reachedAt(goal.reached) >= 0 && reachedAt(goal.reached) <= stepIndex.value;
}

/** "rebuilt" and "untrue" mean that the learner's edits have made the step's words false. */
export const status = computed(() => {
  const [step, known] = [current.value, facts.value];
  if (rebuilt.value) return "rebuilt";
  if (job.value.error) return "untrue";
  if (!step || !known) return "loading";
  const met = isMet(step.until);
  const said = spoken([step.text, met ? step.outcome : step.task], known.claims);
  const lacksNumber = mentions(said).numbers.some((name) => !(name in known.numbers));
  if (lacksNumber || (step.needs && !known.claims[step.needs])) return "untrue";
  return met ? "done" : "open";
});

effect(() => {
  if (status.value === "done") untracked(passStep);
});

/** The step's own network again. It is an edit like any other, so it can be undone. */
export function putBack(): void {
  batch(() => {
    edit(() => drawing.peek().opened);
    restoreSettings(current.peek()?.settings ?? {});
  });
  selectForStep();
}

export function showSolution(): void {
  if (!current.value) return;
  const { until, solution = {} } = current.value;
  const { settings, fidelities = {}, join, sigma, hardware } = solution;
  if ("reached" in until) return void goTo(Math.max(0, reachedAt(until.reached)));
  // The solution's numbers are for the step's own network.
  if ("holds" in until) putBack();
  const chosen = "setting" in until && { [until.setting]: until.is };
  batch(() => {
    for (const [id, fidelity] of Object.entries(fidelities)) setFidelity(new Set([id]), fidelity);
    if (join) connect(...join);
    if (sigma) setSigma(sigma);
    if (hardware) edit((before) => setHardware(before, hardware));
    restoreSettings({ ...changedSettings(), ...chosen, ...settings });
  });
}
