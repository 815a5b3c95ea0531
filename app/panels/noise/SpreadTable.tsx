/** The figures of what each strategy delivers. Strategies that deliver the same share a row. */
import type { SpreadRow } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { pointsAt } from "../../state/pointing";
import { chooseStrategy, pickedProgram, strategy } from "../../state/result";
import { TableHead } from "../../ui/DataTable";
import { Term } from "../../ui/Term";
import { strategyTitle } from "../../ui/words";
import { plusMinus } from "./state";

export type Tied = [SpreadRow, ...SpreadRow[]];

export const isChosen = (row: SpreadRow): boolean =>
  !pickedProgram.value && row.strategy === strategy.value;
export const leading = (tied: Tied): SpreadRow => tied.find(isChosen) ?? tied[0];
const unproven = (row: SpreadRow) => row.status === "best found";

const COLUMNS = 6;

function Group({ tied, stale }: { tied: Tied; stale: boolean }) {
  const row = leading(tied);
  const chosen = isChosen(row) ? "chosen" : "";
  return (
    <tbody
      data-strategy={tied.map((each) => each.strategy).join(" ")}
      data-mean={stale ? undefined : row.mean}
      {...pointsAt({ edges: row.edges })}
    >
      <tr class={chosen}>
        <th scope="rowgroup" colspan={COLUMNS}>
          {tied.map((each) => (
            <button
              key={each.strategy}
              type="button"
              aria-pressed={isChosen(each)}
              onClick={() => chooseStrategy(each.strategy)}
              {...pointsAt({ edges: each.edges })}
            >
              {strategyTitle(each.strategy)}
              {unproven(each) && " †"}
            </button>
          ))}
        </th>
      </tr>
      <tr class={chosen}>
        <td>{row.promised.toFixed(4)}</td>
        <td>{plusMinus(row.mean, row.standard_error)}</td>
        <td>{row.weighted_mean.toFixed(4)}</td>
        <td>{row.sd.toFixed(3)}</td>
        <td>{row.percentile_5.toFixed(3)}</td>
        <td>{percent(row.success_probability)}</td>
      </tr>
    </tbody>
  );
}

export function SpreadTable({ groups, stale }: { groups: Tied[]; stale: boolean }) {
  const success = (
    <Term key="success" name="success">
      Success
    </Term>
  );
  return (
    <section class={`noise-table ${stale ? "stale" : ""}`} aria-label="Figures" tabindex={0}>
      <table class="table spreads" aria-label="Promised and delivered fidelity">
        <TableHead columns={["Promised", "Mean", "Weighted", "sd", "5th", success]} />
        {groups.map((tied) => (
          <Group key={tied[0].strategy} tied={tied} stale={stale} />
        ))}
      </table>
      <p class="muted small">
        Mean: of all draws alike, as in the paper, with its standard error. Weighted: by each draw's
        chance of success. sd: the standard deviation of the draws. 5th: one draw in twenty is
        worse.{groups.flat().some(unproven) && " †: the best found, without a proof."}
      </p>
    </section>
  );
}
