import { ChevronDown, ChevronRight } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Fold, Replay, Step } from "../model/core";
import { mode } from "../state/mode";
import { lit, pointsAt } from "../state/pointing";
import { frame, replay as onStage, stepIndex } from "../state/stage";
import { Toggle } from "../ui/controls";
import { goToStop } from "./player";
import { foldAround, numberOf, type Stop, showRefusals, stops, stopsOf, toggleFold } from "./stops";
import "./step-list.css";

/** Of a long replay only this many steps either side of the present one are in the page. */
const REACH = 50;

const SIGNS: Record<string, string> = { refuse: "✕", merge: "✓", fail: "✕" };

function Unfolder({ fold, open }: { fold: Fold; open: boolean }) {
  const Icon = open ? ChevronDown : ChevronRight;
  return (
    <button
      type="button"
      class="unfolder"
      aria-label={`Steps ${fold.first} to ${fold.last}, one by one`}
      aria-expanded={open}
      onClick={() => toggleFold(fold)}
    >
      <Icon size={15} aria-hidden />
    </button>
  );
}

function Row(props: { replay: Replay; stop: Stop; state: string; tabbable: boolean }) {
  const { replay, stop, state, tabbable } = props;
  const { index, fold } = stop;
  const step: Partial<Step> = fold ? { ...fold, kind: "fold" } : { ...replay.steps[index] };
  const { kind = "", title, caption, made, result } = step;
  const around = showRefusals.value ? foldAround(replay, index) : undefined;
  return (
    <li class={around && (fold ? "folded" : "unfolded")}>
      <button
        type="button"
        class={`${kind} ${state}`}
        title={caption}
        aria-current={state.includes("now") ? "step" : undefined}
        tabindex={tabbable ? 0 : -1}
        onClick={() => goToStop(stop)}
        {...(!fold && pointsAt({ step: index }))}
      >
        <span class="number">{numberOf(stop)}</span>
        <i aria-hidden="true">{fold ? "⋯" : SIGNS[kind]}</i>
        <span class="title">{title}</span>
        <span class="value">{replay.pairs[made ?? result ?? -1]?.fidelity.toFixed(3)}</span>
      </button>
      {around && (fold || index === around.first) && <Unfolder fold={around} open={!fold} />}
    </li>
  );
}

/** Scroll to the present step. */
function follow(box: HTMLElement | null): void {
  const row = box?.querySelector<HTMLElement>("[aria-current]");
  if (!box || !row) return;
  const top = row.parentElement?.offsetTop ?? 0;
  const [above, below] = [top - 30, top + 60 - box.clientHeight];
  box.scrollTop = Math.max(below, Math.min(above, box.scrollTop));
  if (mode.peek() === "present") row.scrollIntoView({ block: "nearest" });
  if (box.querySelector(":focus:not(.unfolder)")) row.focus({ preventScroll: true });
}

/** The steps of the replay on stage. */
export function StepList({ replay, stale }: { replay: Replay; stale?: boolean }) {
  const list = useRef<HTMLOListElement>(null);
  const now = stepIndex.value;
  const shown = replay === onStage.value ? stops.value : stopsOf(replay);
  const place = shown.findLastIndex(({ index }) => index <= now);
  const centre = Math.round(place / REACH) * REACH;
  const soFar = frame.value?.step.fidelity;

  // In the next frame: measuring now would lay the whole page out twice for each step.
  useLayoutEffect(() => {
    requestAnimationFrame(() => follow(list.current));
  }, [now]);
  // A list that was hidden could not scroll.
  useLayoutEffect(() => {
    const observer = new ResizeObserver(() => follow(list.current));
    if (list.current) observer.observe(list.current);
    return () => observer.disconnect();
  }, []);

  return (
    <section class={`steps ${stale ? "stale" : ""}`}>
      <div class="row">
        <h3>Steps</h3>
        <span class="muted small" data-testid="fidelity-so-far">
          {soFar !== undefined && `fidelity so far ${soFar.toFixed(3)}`}
        </span>
        {replay.steps.some(({ kind }) => kind === "refuse") && (
          <Toggle
            label="Show refusals"
            checked={showRefusals.value}
            onChange={(on) => (showRefusals.value = on)}
          />
        )}
      </div>
      <ol ref={list} data-testid="step-list">
        {shown.slice(Math.max(0, centre - REACH), centre + REACH).map((stop) => {
          const { index, fold } = stop;
          const when = index > now ? "ahead" : index === now ? "now" : "";
          return (
            <Row
              key={fold?.first ?? index}
              replay={replay}
              stop={stop}
              state={lit.value.step === index ? `${when} lit` : when}
              tabbable={stop === shown[place]}
            />
          );
        })}
      </ol>
    </section>
  );
}
