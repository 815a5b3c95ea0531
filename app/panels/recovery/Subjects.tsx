/** The schedule shown, the best fixed one and the plan: their scores, and which of them is run. */
import type { Fixed, PlanData } from "../../model/core";
import { pickedProgram, strategy } from "../../state/result";
import { strategyTitle } from "../../ui/words";
import { aim, type Subject, scoreText, startOver, subject } from "./state";

interface Props {
  fixed?: Fixed;
  plan?: PlanData;
  stale: boolean;
}

export function Subjects({ fixed, plan, stale }: Props) {
  const given = pickedProgram.value ? "Your schedule" : strategyTitle(strategy.value);
  const rows: [Subject, string, number | undefined][] = [
    ["given", given, fixed?.given],
    ["fixed", `Best fixed schedule${fixed?.proven_optimal === false ? " found" : ""}`, fixed?.best],
    ["plan", "Plan", plan?.value],
  ];
  return (
    <div class={`subjects ${stale ? "stale" : ""}`} role="radiogroup" aria-label="What to run">
      {rows.map(([value, label, score]) => (
        <label key={value} data-testid={`score-${value}`}>
          <input
            type="radio"
            name="recovery-subject"
            checked={subject.value === value}
            onChange={() => startOver(() => (subject.value = value))}
          />
          <span>{label}</span>
          <i aria-hidden="true">
            <i style={{ width: `${100 * (score ?? 0)}%` }} />
          </i>
          <b>{score === undefined ? "–" : scoreText(score)}</b>
        </label>
      ))}
      {aim.value === "mean" && <p class="muted small">A run that delivers nothing scores ½.</p>}
    </div>
  );
}
