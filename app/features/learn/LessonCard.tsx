import { Check, Link, Pointer, X } from "lucide-preact";
import { Button, IconButton } from "../../ui/Button";
import { Term, type TermName } from "../../ui/Term";
import { toast } from "../../ui/toasts";
import { type Prose, spoken } from "./prose";
import { facts, putBack, showSolution, status } from "./task";
import { current, enter, goOn, leave, nextLesson, place } from "./tour";

const LAPSED: Record<string, string> = {
  rebuilt: "You have changed the network that this step is about, so its words no longer apply.",
  untrue: "With the numbers that you have set, this step's example no longer makes its point.",
};

/** `{solve fold}` is a number from the core, and `[words](term)` is an entry of the glossary. */
function Words({ prose }: { prose: Prose }) {
  const text = spoken(prose, facts.value?.claims);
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
    return part.startsWith("{") ? <b>{facts.value?.numbers[part.slice(1, -1)] ?? "…"}</b> : part;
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
  const [done, lapsed] = [status.value === "done", LAPSED[status.value]];
  const onward =
    index + 1 < lesson.steps.length ? "Next" : nextLesson(lesson) ? "Next lesson" : "Finish";
  return (
    <section class="lesson" aria-label="Lesson" data-task={status.value}>
      <div class="lesson-title">
        <h2>{lesson.title}</h2>
        <span class="muted">
          {index + 1} of {lesson.steps.length}
        </span>
        <IconButton icon={Link} label="Copy the link to this step" onClick={copyLink} />
        <IconButton icon={X} label="Leave the lesson" onClick={leave} />
      </div>
      <p class="lesson-text" aria-live="polite">
        {lapsed ?? <Words prose={step.text} />}
      </p>
      {/* Both are always laid out, so that the canvas does not jump when the task is done. */}
      <div class="lesson-task" aria-live="polite">
        <p class="task">
          <Pointer size="1.15em" aria-hidden />
          <span>
            {lapsed ? "Explore as you like, or put the network back." : <Words prose={step.task} />}
          </span>
        </p>
        <p class="outcome">
          <Check size="1.15em" aria-hidden />
          <span>{!lapsed && <Words prose={step.outcome} />}</span>
        </p>
      </div>
      <div class="lesson-buttons">
        <Button kind="quiet" disabled={index === 0} onClick={() => enter(lesson, index - 1)}>
          Back
        </Button>
        <Button
          kind={lapsed ? "primary" : "quiet"}
          aria-disabled={done}
          onClick={() => done || (lapsed ? putBack() : showSolution())}
        >
          {lapsed ? "Put it back" : "Show me"}
        </Button>
        <Button kind={done ? "primary" : "plain"} onClick={goOn}>
          {onward}
        </Button>
      </div>
    </section>
  );
}
