import { computed, type Signal } from "@preact/signals";
import { ChevronFirst, ChevronLast, Pause, Play, StepBack, StepForward } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { consumedAt } from "../model/frame";
import { boot } from "../solver/boot";
import { result } from "../state/result";
import { lastStep, replay, stage, stepIndex } from "../state/stage";
import { doc } from "../state/store";
import { Button, IconButton } from "../ui/Button";
import { Select } from "../ui/controls";
import { goBack, goForward, goTo, goToStop, playing, SPEEDS, speed, togglePlay } from "./player";
import { StepDetail, showCircuit, showFormula } from "./StepDetail";
import { currentFold, numberOf, shownFrame, stops, stopsOf, toggleFold } from "./stops";
import "./transport.css";

function captionWithoutReplay(): string {
  if (stage.value.replay === null && (stage.value.caption || doc.value.edges.length)) {
    return stage.value.caption ?? "Working …";
  }
  if (result.value.error) return result.value.error.message;
  if (!doc.value.edges.length) return "Draw a network: each edge is one entangled pair.";
  if (!doc.value.requests.length)
    return "Choose a source and a target: two nodes that want a pair.";
  if (boot.value.phase === "ready")
    return result.value.latest?.replay.steps[0]?.caption ?? "Working …";
  return "Each edge is an entangled pair, labelled with its fidelity. You can draw while Python starts.";
}

/** It is offered while it has something to show, and stays for as long as it is on. */
function Detail({ label, on, offered }: { label: string; on: Signal<boolean>; offered: unknown }) {
  if (!offered && !on.value) return null;
  return (
    <Button kind="quiet" aria-pressed={on.value} onClick={() => (on.value = !on.value)}>
      {label}
    </Button>
  );
}

function Caption() {
  const [frame, fold] = [shownFrame.value, currentFold.value];
  return (
    <div class={`caption ${frame?.step.kind ?? ""}`}>
      <p data-testid="step-caption" aria-live="polite" aria-atomic="true">
        {frame?.step.caption ?? captionWithoutReplay()}
      </p>
      <div class="step-actions">
        {fold && (
          <Button kind="quiet" onClick={() => toggleFold(fold)}>
            Unfold
          </Button>
        )}
        <Detail label="Circuit" on={showCircuit} offered={frame && consumedAt(frame).length} />
        <Detail label="Formula" on={showFormula} offered={frame?.step.formula} />
      </div>
    </div>
  );
}

function Scrubber() {
  const all = awaited.value ? stopsOf(awaited.value) : stops.value;
  const now = { index: stepIndex.value, fold: currentFold.value };
  const number = numberOf(now);
  return (
    <div class="scrubber">
      <input
        type="range"
        aria-label="Step"
        aria-valuetext={`${number} of ${last.value}`}
        max={Math.max(0, all.length - 1)}
        value={Math.max(
          0,
          all.findLastIndex(({ index }) => index <= now.index),
        )}
        onInput={(event) => goToStop(all[event.currentTarget.valueAsNumber] ?? now)}
      />
      <span data-testid="step-count">
        {number}
        <span class="of"> / {last.value}</span>
      </span>
    </div>
  );
}

/** While an edit is being solved the controls hold still, or a dragged slider would make them flash. */
const awaited = computed(() =>
  stage.value.replay === undefined && result.value.stale ? result.value.latest?.replay : undefined,
);
const last = computed(() => (awaited.value ? awaited.value.steps.length - 1 : lastStep.value));
const empty = computed(() => !replay.value && !awaited.value);
// aria-disabled, as a disabled button would drop the keyboard's focus.
const atStart = computed(() => stepIndex.value === 0);
const atEnd = computed(() => stepIndex.value === last.value);

/** `children` stand at the end of the controls. */
export function Transport({ children }: { children?: ComponentChildren }) {
  return (
    <section class="transport" aria-label="Replay">
      <StepDetail />
      <Caption />
      <fieldset class="transport-controls" disabled={empty.value} aria-label="Replay controls">
        <IconButton
          icon={ChevronFirst}
          label="First step"
          onClick={() => goTo(0)}
          aria-disabled={atStart.value}
        />
        <IconButton
          icon={StepBack}
          label="Previous step"
          data-testid="step-back"
          onClick={goBack}
        />
        <Button
          kind="primary"
          class="play"
          icon={playing.value ? Pause : Play}
          onClick={togglePlay}
        >
          {playing.value ? "Pause" : "Play"}
        </Button>
        <IconButton
          icon={StepForward}
          label="Next step"
          data-testid="step-forward"
          onClick={goForward}
        />
        <IconButton
          icon={ChevronLast}
          label="Last step"
          onClick={() => goTo(last.value)}
          aria-disabled={atEnd.value}
        />
        <Select
          label="Speed"
          value={speed.value}
          choices={SPEEDS.map((value) => ({ value, label: `${value}×` }))}
          onChange={(value) => (speed.value = value)}
        />
        <Scrubber />
        {children}
      </fieldset>
    </section>
  );
}
