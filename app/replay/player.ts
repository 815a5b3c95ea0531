/** Moving through the replay on stage. */
import { effect, signal } from "@preact/signals";
import { consumedAt } from "../model/frame";
import { END, result, step } from "../state/result";
import { oneOf, setting } from "../state/settings";
import { addShortcuts } from "../state/shortcuts";
import { frame, lastStep, replay, stepIndex } from "../state/stage";
import { drawing, network } from "../state/store";
import { moveTo, type Stop, stops } from "./stops";

export const SPEEDS = [0.5, 1, 2, 4];
const STEP_MS = 2600;
/** Time for the animation, and then for a look at what it made. */
const OPERATION_MS = 3800;

export const speed = setting("speed", 1, { accept: oneOf(SPEEDS) });
export const playing = signal(false);

export function goToStop(stop: Stop): void {
  playing.value = false;
  moveTo(stop);
}

export const goTo = (index: number): void => goToStop({ index });

const following = (): Stop =>
  stops.value.find(({ index }) => index > stepIndex.value) ?? { index: lastStep.value };

/** A press that comes while an edit is still being solved counts once the replay is there. */
export function goForward(): void {
  const awaited = !replay.value && result.value.stale;
  goToStop(awaited ? { index: Math.min(END, step.value + 1) } : following());
}

export const goBack = (): void =>
  goToStop(stops.value.findLast(({ index }) => index < stepIndex.value) ?? { index: 0 });

export function togglePlay(): void {
  if (playing.value) {
    playing.value = false;
  } else if (replay.value) {
    moveTo(stepIndex.value === lastStep.value ? { index: 0 } : following());
    playing.value = true;
  }
}

effect(() => {
  drawing.value;
  network.value;
  playing.value = false;
});

effect(() => {
  if (!playing.value) return;
  if (stepIndex.value >= lastStep.value) {
    playing.value = false;
    return;
  }
  const operates = frame.value && consumedAt(frame.value).length;
  const stay = operates ? OPERATION_MS : STEP_MS;
  const timer = setTimeout(() => moveTo(following()), stay / speed.value);
  return () => clearTimeout(timer);
});

addShortcuts(
  { group: "Replay", keys: ["ArrowRight"], description: "Next step", run: goForward },
  { group: "Replay", keys: ["ArrowLeft"], description: "Previous step", run: goBack },
  { group: "Replay", keys: ["Space"], description: "Play or pause", run: togglePlay },
  { group: "Replay", keys: ["Home"], description: "First step", run: () => goTo(0) },
  { group: "Replay", keys: ["End"], description: "Last step", run: () => goTo(lastStep.value) },
);
