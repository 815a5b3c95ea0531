/** Where the learner is in a lesson. Each step sets the page up afresh, so each can have a link. */
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { select } from "../../canvas/tools";
import { clearFragment, setFragment } from "../../state/fragment";
import { sheetOpen } from "../../state/panel";
import { showOnly } from "../../state/parts";
import { recall, remember } from "../../state/preferences";
import { changedSettings, restoreSettings } from "../../state/settings";
import { bookmark, type Drawing, drawing, openDocument } from "../../state/store";
import { type Lesson, lessons, networkOf } from "./lessons";

interface Place {
  lesson: Lesson;
  index: number;
}

export const place = signal<Place | null>(null);
export const current = computed(() => place.value?.lesson.steps[place.value.index]);
export const finishedLessons = signal((recall("finished-lessons") ?? "").split("\n"));

showOnly(() => current.value?.shows);

const places = new WeakMap<Drawing, Place>();
let goBackToOwnWork: (() => void) | undefined;

function setScene(next: Place): void {
  const { settings = {}, shows = [] } = next.lesson.steps[next.index] ?? {};
  batch(() => {
    restoreSettings(settings);
    sheetOpen.value = shows.some((part) => part !== "transport");
    place.value = next;
  });
  setFragment(`lesson=${next.lesson.id}&step=${next.index + 1}`);
}

export function selectForStep(): void {
  const ids = current.peek()?.select;
  if (ids) select(ids.map((id) => ({ kind: "edge", id })));
}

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
    const next = { lesson, index };
    openDocument(networkOf(lesson, step));
    places.set(drawing.peek(), next);
    setScene(next);
  });
  selectForStep();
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

// Opening any other network ends the lesson, and undoing that comes back to its step.
effect(() => {
  const known = places.get(drawing.value) ?? null;
  if (known !== place.peek()) untracked(() => (known ? setScene(known) : forget()));
});

export const nextLesson = (lesson: Lesson): Lesson | undefined =>
  lessons[lessons.indexOf(lesson) + 1];

/** Ticks the lesson, if this is its last step. */
export function passStep(): void {
  const { lesson, index } = place.peek() ?? {};
  if (!lesson || index !== lesson.steps.length - 1) return;
  // Another tab may have ticked others since this one started.
  const stored = recall("finished-lessons")?.split("\n") ?? [];
  finishedLessons.value = [...new Set([...finishedLessons.peek(), ...stored, lesson.id])];
  remember("finished-lessons", finishedLessons.peek().filter(Boolean).join("\n"));
}

export function goOn(): void {
  if (!place.value) return;
  passStep();
  const { lesson, index } = place.value;
  const following = nextLesson(lesson);
  if (index + 1 < lesson.steps.length) enter(lesson, index + 1);
  else if (following) enter(following, 0);
  else leave();
}
