/** The exact expectations, as tables. */
import type { Expectations, OrderChoices, OrderRow } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { Details } from "../../ui/notes";
import {
  FAILURE_RULES,
  type FailureRule,
  ORDERS,
  SELECTIONS,
  type Selection,
  selection,
  titleOf,
} from "./state";

interface Line {
  name: string;
  selection: Selection;
  figure: "fidelity" | "success_probability" | "score";
}

function Cell({ row, figure }: { row: OrderRow | undefined; figure: Line["figure"] }) {
  if (!row) return <td class="muted">…</td>;
  const value = row[figure];
  const text = figure === "success_probability" ? percent(value) : value.toFixed(3);
  return (
    <td
      data-testid={`${row.order} ${row.selection} ${row.on_failure} ${figure}`}
      data-value={value}
    >
      {figure === "score" && row.leads ? <b>{text}</b> : text}
    </td>
  );
}

function Table({ label, rows, lines }: { label: string; rows: OrderRow[]; lines: Line[] }) {
  const section = (rule: FailureRule) => (
    <tbody key={rule}>
      <tr>
        <th scope="rowgroup" colspan={4} class="rule">
          After a failure, {rule.replace("-", " ")}
        </th>
      </tr>
      {lines.map(({ name, selection, figure }) => (
        <tr key={name}>
          <th scope="row">{name}</th>
          {ORDERS.map((order) => (
            <Cell
              key={order}
              figure={figure}
              row={rows.find(
                (row) =>
                  row.order === order && row.selection === selection && row.on_failure === rule,
              )}
            />
          ))}
        </tr>
      ))}
    </tbody>
  );
  return (
    <table class="table order-scores" aria-label={label}>
      <thead>
        <tr>
          <td />
          {ORDERS.map((order) => (
            <th key={order} scope="col">
              {titleOf(order)}
            </th>
          ))}
        </tr>
      </thead>
      {FAILURE_RULES.map(section)}
    </table>
  );
}

export function Scores(props: { answer: Expectations; choices: OrderChoices; stale: boolean }) {
  const [{ rows, best_edge }, { orders, failure_rules }] = [props.answer, props.choices];
  const chosen = { selection: selection.value };
  return (
    <section class={`stack tight ${props.stale ? "stale" : ""}`}>
      <Table
        label="What each order delivers"
        rows={rows}
        lines={[
          { ...chosen, name: "Fidelity if delivered", figure: "fidelity" },
          { ...chosen, name: "Chance of a pair", figure: "success_probability" },
          { ...chosen, name: "Score", figure: "score" },
        ]}
      />
      <p class="muted small">
        The score is the mean fidelity when ending with no pair counts as 0.5; the highest is in
        bold. The best edge alone scores {best_edge.toFixed(3)}. All are exact, not sampled.
      </p>
      <Details summary="Scores under every selection rule">
        <Table
          label="Scores under every selection rule"
          rows={rows}
          lines={SELECTIONS.map((each) => ({
            name: titleOf(each),
            selection: each,
            figure: "score",
          }))}
        />
      </Details>
      <Details summary="What the orders and rules mean">
        {Object.entries({ ...orders, ...failure_rules }).map(([name, meaning]) => (
          <p key={name}>
            <b>{titleOf(name)}.</b> {meaning}
          </p>
        ))}
      </Details>
    </section>
  );
}
