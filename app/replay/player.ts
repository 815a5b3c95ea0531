/** Moving through the replay on stage. */
import { computed, effect, signal } from "@preact/signals";
import type { Replay } from "../model/core";
import { END, result, step } from "../state/result";
import { oneOf, setting } from "../state/settings";
import { addShortcuts } from "../state/shortcuts";
import { lastStep, replay, stepIndex } from "../state/stage";
import { network } from "../state/store";

export const SPEEDS = [0.5, 1, 2, 4];
const STEP_MS = 2600;

export const speed = setting("speed", 1, { accept: oneOf(SPEEDS) });
export const showRefusals = setting("refusals", true);
export const playing = signal(false);

/** The steps to stop at. Hiding refusals also hides the candidates that led to nothing else. */
export function stepsToShow({ steps }: Replay): number[] {
  const fruitless = (index: number) => {
    let next = index + 1;
    while (steps[next]?.kind === "refuse") next++;
    return steps[next]?.kind !== "merge";
  };
  return steps.flatMap(({ kind }, index) => {
    const refusal = kind === "refuse" || (kind === "candidate" && fruitless(index));
    return showRefusals.value || !refusal ? index : [];
  });
}

const shownSteps = computed(() => (replay.value ? stepsToShow(replay.value) : []));

export function goTo(index: number): void {
  playing.value = false;
  step.value = index;
}

const following = () => shownSteps.value.find((index) => index > stepIndex.value) ?? lastStep.value;

/** A press that comes while an edit is still being solved counts once the replay is there. */
export function goForward(): void {
  const awaited = !replay.value && result.value.stale;
  goTo(awaited ? Math.min(END, step.value + 1) : following());
}

export const goBack = (): void =>
  goTo(shownSteps.value.findLast((index) => index < stepIndex.value) ?? 0);

export function togglePlay(): void {
  if (playing.value) {
    playing.value = false;
  } else if (replay.value) {
    step.value = stepIndex.value === lastStep.value ? 0 : following();
    playing.value = true;
  }
}

effect(() => {
  network.value;
  playing.value = false;
});

effect(() => {
  if (!playing.value) return;
  if (stepIndex.value >= lastStep.value) {
    playing.value = false;
    return;
  }
  const timer = setTimeout(() => {
    step.value = following();
  }, STEP_MS / speed.value);
  return () => clearTimeout(timer);
});

addShortcuts(
  { group: "Replay", keys: ["ArrowRight"], description: "Next step", run: goForward },
  { group: "Replay", keys: ["ArrowLeft"], description: "Previous step", run: goBack },
  { group: "Replay", keys: ["Space"], description: "Play or pause", run: togglePlay },
  { group: "Replay", keys: ["Home"], description: "First step", run: () => goTo(0) },
  { group: "Replay", keys: ["End"], description: "Last step", run: () => goTo(lastStep.value) },
);
