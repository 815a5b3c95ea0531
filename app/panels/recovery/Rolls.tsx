/** One run, step by step. Each outcome that was left to chance can be set by hand. */
import type { Roll, Run } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { goTo } from "../../replay/player";
import { pointsAt } from "../../state/pointing";
import { stepIndex } from "../../state/stage";
import { Segmented } from "../../ui/controls";
import { force, forced } from "./state";

/** Of a long run only this many steps either side of the present one are in the page. */
const REACH = 40;

const OUTCOMES = [
  { value: "s", label: "Succeeds" },
  { value: "f", label: "Fails" },
];

function Outcome({ roll, number }: { roll: Roll; number: number }) {
  // The later operations may be others now, so they go back to the dice.
  const choose = (outcome: string) =>
    force(forced.value.slice(0, number).padEnd(number, "-") + outcome, roll.step);
  return (
    <>
      <span class="muted small">{roll.forced ? "forced" : percent(roll.chance)}</span>
      <Segmented
        label={`Outcome of step ${roll.step}`}
        value={roll.succeeded ? "s" : "f"}
        choices={OUTCOMES}
        onChange={choose}
      />
    </>
  );
}

export function Rolls({ run, stale }: { run: Run; stale: boolean }) {
  const now = stepIndex.value;
  const first = Math.max(1, (Math.round(now / REACH) - 1) * REACH);
  const numbers = new Map(run.rolls.map((roll, number) => [roll.step, number]));
  return (
    <ol class={`rolls ${stale ? "stale" : ""}`} aria-label="Steps of this run">
      {run.replay.steps.slice(first, first + 2 * REACH).map(({ kind, title, fidelity }, row) => {
        const index = first + row;
        const number = numbers.get(index) ?? -1;
        const roll = run.rolls[number];
        return (
          <li key={index} class={`${kind} ${index > now ? "ahead" : index === now ? "now" : ""}`}>
            <button
              type="button"
              aria-current={index === now ? "step" : undefined}
              onClick={() => goTo(index)}
              {...pointsAt({ step: index })}
            >
              <span class="number">{index}</span>
              <span class="title">{title}</span>
            </button>
            {roll && <Outcome roll={roll} number={number} />}
            {kind === "done" && <b>{fidelity?.toFixed(3)}</b>}
          </li>
        );
      })}
    </ol>
  );
}
