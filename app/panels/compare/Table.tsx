import { useRef } from "preact/hooks";
import type { Compared, ComparedRow } from "../../model/core";
import { percent, signed } from "../../model/fidelity-text";
import { chooseAndPlay } from "../../replay/choose";
import type { JobState } from "../../solver/jobs";
import { pointsAt } from "../../state/pointing";
import { chooseStrategy, pickedProgram, strategies, strategy } from "../../state/result";
import { Button } from "../../ui/Button";
import { TableHead } from "../../ui/DataTable";
import { Details, JobStatus } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { strategyTitle } from "../../ui/words";
import { TIME_LIMITS, timeLimit } from "./comparison";

function claim({ running, proven_optimal, status, strategy: name }: ComparedRow): string {
  if (status === "heuristic") return "";
  if (running && !proven_optimal) return "searching …";
  if (!proven_optimal) return "best found";
  const ofAll = strategies.value.find((each) => each.name === name)?.searches === "all schedules";
  return ofAll ? "proven optimal" : "best of its kind";
}

function Cells({ row }: { row: ComparedRow }) {
  const { share } = row;
  return (
    <>
      <td data-value={row.fidelity}>
        <b>{row.fidelity.toFixed(4)}</b>
      </td>
      <td>{signed(row.gain)}</td>
      <td class="share" style={{ "--share": Math.max(0, share ?? 0) }}>
        {share === null ? "–" : percent(share) + (row.share_proven ? "" : "*")}
      </td>
      <td>{percent(row.success_probability)}</td>
      <td>{row.edges_spent}</td>
      <td>{row.operations}</td>
    </>
  );
}

function Line({
  name,
  row,
  stale,
}: {
  name: string;
  row: ComparedRow | undefined;
  stale: boolean;
}) {
  const chosen = strategy.value === name && !pickedProgram.value;
  const points = pointsAt({ edges: (!stale && row?.edges) || [] });
  return (
    <tr
      class={`${chosen ? "chosen" : ""} ${stale ? "stale" : ""}`}
      data-strategy={name}
      onClick={() => chooseAndPlay(() => chooseStrategy(name))}
      {...points}
    >
      <th scope="row">
        <button type="button" aria-pressed={chosen} {...points}>
          {strategyTitle(name)}
        </button>
        {row && (
          <small class={row.proven_optimal ? "proven" : ""} title={row.status}>
            {claim(row)}
          </small>
        )}
      </th>
      {row ? <Cells row={row} /> : <td colspan={6}>…</td>}
    </tr>
  );
}

function aboutShares({ share, share_proven }: ComparedRow): string {
  if (share === null && share_proven) {
    return "No schedule beats the best single path here, so there is no gain to share.";
  }
  if (share === null) return "Nothing found beats the best single path, but that is not proven.";
  if (share_proven) return "The share is of the gain of the proven optimum.";
  return "* Of the best gain found. Without a proof the optimum may be higher, and the shares lower.";
}

export function Table({ job }: { job: JobState<Compared> }) {
  const rows = job.value?.rows ?? [];
  // While the user edits, a row that is not yet solved again keeps its old figures, dimmed.
  const before = useRef(new Map<string, ComparedRow>()).current;
  for (const row of rows) before.set(row.strategy, row);
  const first = job.latest?.rows[0];
  const longer = TIME_LIMITS.find((limit) => limit > timeLimit.value);
  const unproven = job.status === "done" && rows.some(({ status }) => status === "best found");
  return (
    <div class="stack tight">
      <table class="table pickable comparison" data-testid="comparison">
        <TableHead
          columns={[
            "Strategy",
            "Fidelity",
            <Term key="gain" name="gain">
              Gain
            </Term>,
            "Share of best",
            <Term key="success" name="success">
              Success
            </Term>,
            "Edges",
            <Term key="operations" name="operation">
              Ops
            </Term>,
          ]}
        />
        <tbody>
          {strategies.value.map(({ name }) => (
            <Line
              key={name}
              name={name}
              row={before.get(name)}
              stale={!rows.some((row) => row.strategy === name)}
            />
          ))}
        </tbody>
      </table>
      <p class="muted small" data-testid="about-shares">
        {first && aboutShares(first)} Point at a strategy to see its edges, and pick it to replay
        it.
      </p>
      <JobStatus job={job} doing="Searching" />
      {unproven && (
        <div class="row spread muted">
          <span>Each search had {timeLimit.value} s.</span>
          {longer && (
            <Button onClick={() => (timeLimit.value = longer)}>Give each {longer} s</Button>
          )}
        </div>
      )}
      <Details summary="What the strategies do">
        {strategies.value.map(({ name, title, summary }) => (
          <p key={name}>
            <b>{title}.</b> {summary}
          </p>
        ))}
      </Details>
    </div>
  );
}
