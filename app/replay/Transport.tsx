import { ChevronFirst, ChevronLast, Pause, Play, StepBack, StepForward } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { boot } from "../solver/boot";
import { result } from "../state/result";
import { setting } from "../state/settings";
import { frame, lastStep, replay, stage, stepIndex } from "../state/stage";
import { doc } from "../state/store";
import { Button, IconButton } from "../ui/Button";
import { Select } from "../ui/controls";
import { goBack, goForward, goTo, playing, SPEEDS, speed, togglePlay } from "./player";
import "./transport.css";

const showFormula = setting("formula", false);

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

function Caption() {
  const step = frame.value?.step;
  return (
    <div class={`caption ${step?.kind ?? ""}`}>
      <p data-testid="step-caption" aria-live="polite" aria-atomic="true">
        {step?.caption ?? captionWithoutReplay()}
      </p>
      {step?.formula && (
        <Button
          kind="quiet"
          class="formula-toggle"
          aria-pressed={showFormula.value}
          onClick={() => (showFormula.value = !showFormula.value)}
        >
          Formula
        </Button>
      )}
      {step?.formula && showFormula.value && <p class="formula">{step.formula}</p>}
    </div>
  );
}

/** `children` stand at the end of the controls. */
export function Transport({ children }: { children?: ComponentChildren }) {
  // While an edit is being solved the controls hold still, or a dragged slider would make them flash.
  const awaited =
    stage.value.replay === undefined && result.value.stale
      ? result.value.latest?.replay
      : undefined;
  const [index, last] = [stepIndex.value, awaited ? awaited.steps.length - 1 : lastStep.value];
  // aria-disabled, as a disabled button would drop the keyboard's focus.
  const [atStart, atEnd] = [{ "aria-disabled": index === 0 }, { "aria-disabled": index === last }];
  return (
    <section class="transport" aria-label="Replay">
      <Caption />
      <fieldset
        class="transport-controls"
        disabled={!replay.value && !awaited}
        aria-label="Replay controls"
      >
        <IconButton icon={ChevronFirst} label="First step" onClick={() => goTo(0)} {...atStart} />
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
        <IconButton icon={ChevronLast} label="Last step" onClick={() => goTo(last)} {...atEnd} />
        <Select
          label="Speed"
          value={speed.value}
          choices={SPEEDS.map((value) => ({ value, label: `${value}×` }))}
          onChange={(value) => (speed.value = value)}
        />
        <div class="scrubber">
          <input
            type="range"
            aria-label="Step"
            aria-valuetext={`${index} of ${last}`}
            max={last}
            value={index}
            onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
          />
          <span data-testid="step-count">
            {index} / {last}
          </span>
        </div>
        {children}
      </fieldset>
    </section>
  );
}
