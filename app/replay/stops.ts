/** Where a replay stops. A run of steps that change nothing is one stop, until it is unfolded. */
import { batch, computed, effect } from "@preact/signals";
import type { Fold, Replay } from "../model/core";
import type { Frame } from "../model/frame";
import { END, step } from "../state/result";
import { setting, wholeNumber } from "../state/settings";
import { frame, replay, stepIndex } from "../state/stage";

export interface Stop {
  /** The step's number, or that of a fold's last. */
  index: number;
  fold?: Fold;
}

export const showRefusals = setting("refusals", true);

/** The last step of the fold on show. A step's number alone, as in an old link, means that step. */
const atFold = setting("fold", 0, { accept: wholeNumber(0, END), resetOn: "edit" });
/** The first steps of the folds that are open. */
const unfolded = setting<number[]>("unfolded", [], {
  accept: (value) => Array.isArray(value) && value.every(wholeNumber(0, END)),
  resetOn: "edit",
});

export const foldAround = ({ folds }: Replay, index: number): Fold | undefined =>
  folds.find(({ first, last }) => first <= index && index <= last);

/** The fold that the replay is at, as a whole. */
export const currentFold = computed(() => {
  const fold = replay.value ? foldAround(replay.value, stepIndex.value) : undefined;
  return fold?.last === stepIndex.value && fold.last === atFold.value ? fold : undefined;
});

export const isOpen = (fold: Fold): boolean => unfolded.value.includes(fold.first);

// Whatever leads to a step inside a fold opens it.
effect(() => {
  const fold = replay.value && !currentFold.value && foldAround(replay.value, stepIndex.value);
  if (fold && !isOpen(fold)) unfolded.value = [...unfolded.value, fold.first];
});

export function moveTo({ index, fold }: Stop): void {
  batch(() => {
    step.value = index;
    atFold.value = fold ? index : 0;
  });
}

export function toggleFold(fold: Fold): void {
  const [closing, inside] = [
    isOpen(fold),
    replay.value && foldAround(replay.value, stepIndex.value),
  ];
  batch(() => {
    const others = unfolded.value.filter((first) => first !== fold.first);
    unfolded.value = closing ? others : [...others, fold.first];
    if (inside === fold) moveTo(closing ? { index: fold.last, fold } : { index: fold.first });
  });
}

/** Hiding refusals also hides the candidates that led to nothing else. */
export function stopsOf({ steps, folds }: Replay): Stop[] {
  const fruitless = (index: number) => {
    let next = index + 1;
    while (steps[next]?.kind === "refuse") next++;
    return steps[next]?.kind !== "merge";
  };
  const closed = showRefusals.value ? folds.filter((fold) => !isOpen(fold)) : [];
  const startingAt = new Map(closed.map((fold) => [fold.first, fold]));
  const stops: Stop[] = [];
  for (let index = 0; index < steps.length; index++) {
    const [fold, kind] = [startingAt.get(index), steps[index]?.kind];
    const refusal = kind === "refuse" || (kind === "candidate" && fruitless(index));
    if (fold) index = fold.last;
    if (showRefusals.value || !refusal) stops.push({ index, fold });
  }
  return stops;
}

export const stops = computed(() => (replay.value ? stopsOf(replay.value) : []));

/** The frame, with a fold as its step: the edges that were on offer, and that nothing came of. */
export const shownFrame = computed((): Frame | null => {
  const [now, fold] = [frame.value, currentFold.value];
  if (!now || !fold) return now;
  const { first, last, title, caption } = fold;
  const offered = now.replay.steps.slice(first, last + 1).flatMap(({ detour = [] }) => detour);
  const detour = offered.filter((edge) => !now.claimed.has(edge) && !now.spent.has(edge));
  return { ...now, step: { kind: "fold", title, caption, detour, fidelity: now.step.fidelity } };
});

/** "5", or "9–26". */
export const numberOf = ({ index, fold }: Stop): string =>
  fold ? `${fold.first}–${fold.last}` : String(index);
