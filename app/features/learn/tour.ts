/** Where the learner is in a lesson. Each step sets the page up afresh, so each can have a link. */
import { batch, computed, effect, signal } from "@preact/signals";
import { connect, setFidelity } from "../../canvas/actions";
import { select } from "../../canvas/tools";
import { NEAR_ENOUGH } from "../../model/fidelity-text";
import { movesSoFar } from "../../panels/try/attempt";
import { watchJob } from "../../solver/jobs";
import { clearFragment, setFragment } from "../../state/fragment";
import { sheetOpen } from "../../state/panel";
import { problem } from "../../state/result";
import { changedSettings, restoreSettings, settingValue } from "../../state/settings";
import { frame } from "../../state/stage";
import { bookmark, type Drawing, drawing, edit, openDocument } from "../../state/store";
import { type Goal, type Lesson, lessons, networkOf } from "./lessons";

export const place = signal<{ lesson: Lesson; index: number; drawing: Drawing } | null>(null);
export const current = computed(() => place.value?.lesson.steps[place.value.index]);

let goBackToOwnWork: (() => void) | undefined;

export function enter(lesson: Lesson, index: number): void {
  const step = lesson.steps[index];
  if (!step) return;
  if (!place.peek()) {
    const [restore, settings] = [bookmark(), changedSettings()];
    goBackToOwnWork = () => {
      restore();
      restoreSettings(settings);
    };
  }
  batch(() => {
    openDocument(networkOf(lesson, step.network));
    restoreSettings(step.settings ?? {});
    sheetOpen.value = step.showPanel ?? false;
    place.value = { lesson, index, drawing: drawing.peek() };
  });
  if (step.select) select([{ kind: "edge", id: step.select }]);
  setFragment(`lesson=${lesson.id}&step=${index + 1}`);
}

function forget(): void {
  place.value = null;
  if (location.hash.startsWith("#lesson=")) clearFragment();
}

export function leave(): void {
  batch(() => {
    forget();
    goBackToOwnWork?.();
  });
}

// Opening any other network ends the lesson.
effect(() => {
  if (place.value && place.value.drawing !== drawing.value) forget();
});

export const nextLesson = (lesson: Lesson): Lesson | undefined =>
  lessons[lessons.indexOf(lesson) + 1];

export function goOn(): void {
  if (!place.value) return;
  const { lesson, index } = place.value;
  const following = nextLesson(lesson);
  if (index + 1 < lesson.steps.length) enter(lesson, index + 1);
  else if (following) enter(following, 0);
  else leave();
}

export function showSolution(): void {
  const { settings, fidelities = {}, join, sigma } = current.value?.solution ?? {};
  batch(() => {
    for (const [id, fidelity] of Object.entries(fidelities)) setFidelity(new Set([id]), fidelity);
    if (join) connect(...join);
    if (sigma) edit((before) => ({ ...before, graph: { ...before.graph, sigma } }));
    if (settings?.panel) sheetOpen.value = true;
    if (settings) restoreSettings({ ...changedSettings(), ...settings });
  });
}

export const numbers = watchJob(() => {
  const step = current.value;
  if (!step || !problem.value) return null;
  const inText = [...`${step.text} ${step.task} ${step.outcome}`.matchAll(/\{(.+?)\}/g)].map(
    (match) => match[1] ?? "",
  );
  const inGoal =
    "number" in step.until
      ? Object.values(step.until).filter((each) => typeof each === "string")
      : [];
  const args = {
    ...problem.value,
    wanted: [...new Set([...inText, ...inGoal])],
    moves: movesSoFar(),
  };
  return { job: "lesson.numbers", args, urgent: true };
});

function isMet(goal: Goal): boolean {
  if ("setting" in goal) {
    const value = settingValue(goal.setting);
    return "is" in goal ? value === goal.is : value !== goal.isNot;
  }
  if ("reached" in goal) {
    const steps = frame.value?.replay.steps.slice(0, frame.value.index + 1) ?? [];
    return steps.some(({ kind, line }) => goal.reached === kind || goal.reached === line);
  }
  const known = numbers.value.latest;
  const amount = (quantity: string | number | undefined) =>
    typeof quantity === "string" ? (known?.[quantity]?.value ?? NaN) : (quantity ?? NaN);
  const value = amount(goal.number);
  return (
    value > amount(goal.atLeast) - NEAR_ENOUGH ||
    value > amount(goal.above) + NEAR_ENOUGH ||
    value < amount(goal.below) - NEAR_ENOUGH
  );
}

/** The step whose numbers have arrived. Until then the ones at hand are those of the step before. */
const answered = signal<unknown>();
effect(() => {
  if (numbers.value.status === "done") answered.value = place.value;
});

export const numbersReady = computed(() => answered.value === place.value);
export const done = computed(
  () => !!current.value && numbersReady.value && isMet(current.value.until),
);
