/** Algorithm 2 growing its list. Each new entry is a step, so the transport plays and scrubs it. */

import { useMemo } from "preact/hooks";
import type { ListEntry, Replay } from "../../model/core";
import { goTo } from "../../replay/player";
import { useJob } from "../../solver/jobs";
import { openExample } from "../../state/examples";
import { pointsAt } from "../../state/pointing";
import { step } from "../../state/result";
import { type Stage, useStage } from "../../state/stage";
import { network } from "../../state/store";
import { Button } from "../../ui/Button";
import { DataTable, TableHead } from "../../ui/DataTable";
import { JobStatus } from "../../ui/notes";
import { endsName } from "../../ui/words";

const ROWS_SHOWN = 8;
const START = "Algorithm 2 keeps a list of every pair that can be made. Press Play to see it grow.";

function replayOf(entries: ListEntry[]): Replay {
  const steps = entries.map(({ caption, ends }) => ({
    kind: "entry",
    title: caption,
    caption,
    anchors: ends,
  }));
  return {
    pairs: [],
    folds: [],
    steps: [{ kind: "start", title: START, caption: START }, ...steps],
  };
}

/** A band for each of the entries that the newest one is made from. */
function bandsOf(entries: ListEntry[]): Stage {
  const newest = entries.at(-1);
  const parents = newest?.parents.flatMap((index) => entries[index] ?? []) ?? [];
  const banded = parents.length || !newest ? parents : [newest];
  return {
    marks: new Map(banded.flatMap(({ edges }, band) => edges.map((edge) => [edge, { band }]))),
    legend: banded.map(({ place }, band) => ({ band, label: `entry ${place}` })),
  };
}

function Newest({ entries }: { entries: ListEntry[] }) {
  const origin = ({ op, parents }: ListEntry) =>
    [op, parents.map((index) => entries[index]?.place).join(" + ")].join(" ");
  return (
    <table class="table" aria-label="The newest entries of the list">
      <TableHead columns={["Entry", "Ends", "Made by", "Edges", "Fidelity"]} />
      <tbody>
        {entries.slice(-ROWS_SHOWN).map((entry, row) => (
          <tr
            key={row}
            class={entry === entries.at(-1) ? "chosen" : ""}
            {...pointsAt({ edges: entry.edges })}
          >
            <th scope="row">{entry.place ?? "set aside"}</th>
            <td>{endsName(entry.ends)}</td>
            <td class={`made-by ${entry.op}`}>{origin(entry)}</td>
            <td>{entry.edges.length}</td>
            <td>{entry.fidelity.toFixed(4)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Watch() {
  const args = { network: network.value };
  const job = useJob({ job: "schedules.watch", args });
  const run = job.value;
  const replay = useMemo(() => (run?.entries.length ? replayOf(run.entries) : null), [run]);
  const entries = run?.entries.slice(0, step.value) ?? [];
  useStage({ replay, caption: job.error?.message, ...bandsOf(entries) });
  const records = entries.filter(({ record }) => record);
  const table = new Map(records.map((entry) => [JSON.stringify(entry.ends), entry]));
  const nextRecord =
    run?.entries.findIndex(({ record }, at) => record && at >= entries.length) ?? -1;
  return (
    <section class="stack tight">
      <p>
        Algorithm 2, the paper's exact solver, starts a list with the edges. It then tries each
        entry with every earlier one, and appends whatever the two can be swapped or distilled into.
      </p>
      <JobStatus job={job} doing="Running" />
      {(job.error || run?.complete === false) && (
        <div class="row spread">
          {run && (
            <span class="muted small">Only the first {run.entries.length} are shown here.</span>
          )}
          <Button onClick={() => openExample("direct-and-two-hops")}>Open a smaller network</Button>
        </div>
      )}
      {run && (
        <div class="row spread">
          <h3 data-testid="list-length">Made so far: {entries.length}</h3>
          <Button
            aria-disabled={nextRecord < 0}
            onClick={() => nextRecord >= 0 && goTo(nextRecord + 1)}
          >
            Next improvement
          </Button>
        </div>
      )}
      {entries.length > 0 && (
        <>
          <Newest entries={entries} />
          <h3>The best so far for each two nodes</h3>
          <DataTable
            label="The best so far"
            columns={["Ends", "Entry", "Fidelity"]}
            rows={[...table.values()].map((entry) => [
              endsName(entry.ends),
              entry.place ?? "set aside",
              entry.fidelity.toFixed(4),
            ])}
          />
        </>
      )}
    </section>
  );
}
