import type { ComponentChildren } from "preact";
import type { ListedPair } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { pointsAt } from "../../state/pointing";
import { TableHead } from "../../ui/DataTable";
import { Term } from "../../ui/Term";

type Listed = Omit<ListedPair, "source" | "target">;

interface Props<T> {
  label: string;
  /** The heading of the first column, whose cells are `name(row)`. */
  first: string;
  name(row: T): string;
  rows: T[];
  chosen: T | undefined;
  /** Shown under the chosen row. */
  more?: ComponentChildren;
  stale: boolean;
  onPick(row: T): void;
}

/** Schedules that show their edges when pointed at, and replay when picked. */
export function ScheduleTable<T extends Listed>(props: Props<T>) {
  const { label, first, name, rows, chosen, more, stale, onPick } = props;
  return (
    <table class={`table pickable schedules ${stale ? "stale" : ""}`} aria-label={label}>
      <TableHead
        columns={[
          first,
          "Fidelity",
          <Term key="success" name="success">
            Success
          </Term>,
          "Edges",
          "Distillations",
        ]}
      />
      <tbody>
        {rows.flatMap((row) => [
          <tr
            key={name(row)}
            class={row === chosen ? "chosen" : ""}
            onClick={() => stale || onPick(row)}
            {...pointsAt({ edges: row.edges })}
          >
            <th scope="row">
              <button
                type="button"
                aria-label={`Replay ${name(row)}`}
                aria-pressed={row === chosen}
                {...pointsAt({ edges: row.edges })}
              >
                {name(row)}
              </button>
            </th>
            <td data-value={row.fidelity}>
              <b>{row.fidelity.toFixed(4)}</b>
            </td>
            <td>{percent(row.success_probability)}</td>
            <td>{row.edges.length}</td>
            <td>{row.distillations}</td>
          </tr>,
          row === chosen && more && (
            <tr key="more" class="chosen more">
              <td colspan={5}>{more}</td>
            </tr>
          ),
        ])}
      </tbody>
    </table>
  );
}
