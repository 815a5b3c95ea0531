import { signal } from "@preact/signals";
import { Check, X } from "lucide-preact";
import { titleOf } from "../../model/document";
import { openPuzzle, puzzles, solvedPuzzles } from "../../panels/try/puzzles";
import { goBack, goForward } from "../../replay/player";
import type { Feature } from "../../state/feature";
import { followLinks } from "../../state/fragment";
import { mode } from "../../state/mode";
import { recall, remember } from "../../state/preferences";
import { addShortcuts } from "../../state/shortcuts";
import { stepIndex } from "../../state/stage";
import { drawing } from "../../state/store";
import { Button, IconButton } from "../../ui/Button";
import { MenuHeading, MenuItem } from "../../ui/Menu";
import { toastError } from "../../ui/toasts";
import { LessonCard } from "./LessonCard";
import { type Lesson, lessons } from "./lessons";
import { putBack, showSolution, status } from "./task";
import { current, enter, finishedLessons, goOn, place } from "./tour";
import "./learn.css";

/** Someone who comes by a link has come for what the link shows. */
const offering = signal(recall("welcomed") === null && !location.hash);

function stopOffering(): void {
  offering.value = false;
  remember("welcomed", "yes");
}

function begin(lesson: Lesson | undefined, index = 0): void {
  stopOffering();
  if (lesson) enter(lesson, index);
}

function LearnItems() {
  const solved = puzzles.filter((puzzle) => solvedPuzzles.value.includes(titleOf(puzzle)));
  const unsolved = puzzles.find((puzzle) => !solved.includes(puzzle)) ?? puzzles[0];
  return (
    <>
      <MenuHeading>Lessons, a few minutes each</MenuHeading>
      {lessons.map((lesson, n) => (
        <MenuItem key={lesson.id} onClick={() => begin(lesson)}>
          {n + 1}. {lesson.title}
          {finishedLessons.value.includes(lesson.id) && (
            <Check class="tick" size="1.1em" role="img" aria-label="finished" />
          )}
        </MenuItem>
      ))}
      <MenuHeading>Try it yourself</MenuHeading>
      {unsolved && (
        <MenuItem
          detail={`${solved.length} of ${puzzles.length} solved by hand. Next: ${titleOf(unsolved)}`}
          onClick={() => openPuzzle(unsolved)}
        >
          Puzzles
        </MenuItem>
      )}
    </>
  );
}

function Banner() {
  if (!offering.value || mode.value !== "full") return <LessonCard />;
  return (
    <p class="offer">
      <span>New to entanglement?</span>
      <Button kind="quiet" onClick={() => begin(lessons[0])}>
        Start the first lesson
      </Button>
      <IconButton icon={X} label="No, thanks" onClick={stopOffering} />
    </p>
  );
}

function openLink(fragment: URLSearchParams): void {
  const lesson = lessons.find(({ id }) => id === fragment.get("lesson"));
  const index = Math.trunc(Number(fragment.get("step"))) - 1;
  if (lesson) begin(lesson, lesson.steps[index] ? index : 0);
  else toastError(`This link names a lesson that is not here: ${fragment.get("lesson")}.`);
}

const followsReplay = () => !!current.value && "reached" in current.value.until;

/** One key takes a lecturer through a whole lesson, tasks and all. */
function clickOn(): void {
  if (status.value === "done") goOn();
  else if (status.value === "rebuilt" || status.value === "untrue") putBack();
  else if (followsReplay()) goForward();
  else showSolution();
}

function clickBack(): void {
  if (followsReplay() && stepIndex.value > 0) goBack();
  else if (place.value) enter(place.value.lesson, Math.max(0, place.value.index - 1));
}

async function start(): Promise<void> {
  const common = {
    group: "Presenting",
    when: () => mode.value === "present" && !!place.value,
    first: true,
  } as const;
  addShortcuts(
    {
      ...common,
      keys: ["PageDown", "ArrowRight"],
      description: "In a lesson: do the task, then go on",
      run: clickOn,
    },
    { ...common, keys: ["PageUp", "ArrowLeft"], description: "In a lesson: back", run: clickBack },
  );
  // Whoever opens another network has found something to do.
  const first = drawing.peek();
  drawing.subscribe((now) => {
    if (now !== first) offering.value = false;
  });
  await followLinks("lesson", openLink);
}

export default { order: 40, LearnItems, Banner, start } satisfies Feature;
