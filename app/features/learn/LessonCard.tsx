import { Check, Link, Pointer, X } from "lucide-preact";
import { Button, IconButton } from "../../ui/Button";
import { Term, type TermName } from "../../ui/Term";
import { toast } from "../../ui/toasts";
import {
  current,
  done,
  enter,
  goOn,
  leave,
  nextLesson,
  numbers,
  numbersReady,
  place,
  showSolution,
} from "./tour";

/** `{solve fold}` is a number from the core, and `[words](term)` is an entry of the glossary. */
function Prose({ text }: { text: string }) {
  const known = numbersReady.value ? numbers.value.latest : undefined;
  return text.split(/(\{.+?\}|\[.+?\]\(\w+\)[.,:]?)/).map((part) => {
    const [, words, term, stop] = /^\[(.+)\]\((\w+)\)(.?)$/.exec(part) ?? [];
    if (term) {
      return (
        <span key={part} class="unbroken">
          <Term name={term as TermName}>{words}</Term>
          {stop}
        </span>
      );
    }
    return part.startsWith("{") ? <b>{known?.[part.slice(1, -1)]?.text ?? "…"}</b> : part;
  });
}

function copyLink(): void {
  const explain = () => toast("The address bar holds the link to this step.");
  if (!navigator.clipboard) explain();
  navigator.clipboard
    ?.writeText(location.href)
    .then(() => toast("The link to this step is copied."), explain);
}

export function LessonCard() {
  const step = current.value;
  if (!place.value || !step) return null;
  const { lesson, index } = place.value;
  const onward =
    index + 1 < lesson.steps.length ? "Next" : nextLesson(lesson) ? "Next lesson" : "Finish";
  return (
    <section
      class="lesson"
      aria-label="Lesson"
      data-task={done.value ? "done" : numbersReady.value ? "open" : "loading"}
    >
      <div class="lesson-title">
        <h2>{lesson.title}</h2>
        <span class="muted">
          {index + 1} of {lesson.steps.length}
        </span>
        <IconButton icon={Link} label="Copy the link to this step" onClick={copyLink} />
        <IconButton icon={X} label="Leave the lesson" onClick={leave} />
      </div>
      <p class="lesson-text" aria-live="polite">
        <Prose text={step.text} />
      </p>
      {/* Both are always laid out, so that the canvas does not jump when the task is done. */}
      <div class="lesson-task" aria-live="polite">
        <p class="task">
          <Pointer size="1.15em" aria-hidden />
          <span>
            <Prose text={step.task} />
          </span>
        </p>
        <p class="outcome">
          <Check size="1.15em" aria-hidden />
          <span>
            <Prose text={step.outcome} />
          </span>
        </p>
      </div>
      <div class="lesson-buttons">
        <Button kind="quiet" disabled={index === 0} onClick={() => enter(lesson, index - 1)}>
          Back
        </Button>
        <Button
          kind="quiet"
          aria-disabled={done.value}
          onClick={() => done.value || showSolution()}
        >
          Show me
        </Button>
        <Button kind={done.value ? "primary" : "plain"} onClick={goOn}>
          {onward}
        </Button>
      </div>
    </section>
  );
}
