import { useLayoutEffect, useRef } from "preact/hooks";
import type { Replay } from "../model/core";
import { lit, pointsAt } from "../state/pointing";
import { frame, stepIndex } from "../state/stage";
import { Toggle } from "../ui/controls";
import { goTo, showRefusals, stepsToShow } from "./player";
import "./step-list.css";

/** Of a long replay only this many steps either side of the present one are in the page. */
const REACH = 50;

const SIGNS: Record<string, string> = { refuse: "✕", merge: "✓" };

/** The steps of the replay on stage. */
export function StepList({ replay, stale }: { replay: Replay; stale?: boolean }) {
  const list = useRef<HTMLOListElement>(null);
  const now = stepIndex.value;
  const shown = stepsToShow(replay);
  const centre = Math.round(shown.findLastIndex((index) => index <= now) / REACH) * REACH;
  const soFar = frame.value?.step.fidelity;

  useLayoutEffect(() => {
    const [box, row] = [list.current, list.current?.querySelector<HTMLElement>("[aria-current]")];
    if (!box || !row) return;
    const [above, below] = [row.offsetTop - 30, row.offsetTop + 60 - box.clientHeight];
    box.scrollTop = Math.max(below, Math.min(above, box.scrollTop));
    if (box.contains(document.activeElement)) row.focus({ preventScroll: true });
  }, [now]);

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
        {shown.slice(Math.max(0, centre - REACH), centre + REACH).map((index) => {
          const { kind = "", title, made, result, caption } = replay.steps[index] ?? {};
          const fidelity = replay.pairs[made ?? result ?? -1]?.fidelity;
          return (
            <li key={index}>
              <button
                type="button"
                class={`${kind} ${index > now ? "ahead" : ""} ${lit.value.step === index ? "lit" : ""}`}
                title={caption}
                aria-current={index === now ? "step" : undefined}
                tabindex={index === (shown.includes(now) ? now : shown[0]) ? 0 : -1}
                onClick={() => goTo(index)}
                {...pointsAt({ step: index })}
              >
                <span class="number">{index}</span>
                <i aria-hidden="true">{SIGNS[kind]}</i>
                <span class="title">{title}</span>
                <span class="value">{fidelity?.toFixed(3)}</span>
              </button>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
