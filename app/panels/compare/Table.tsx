import { useRef } from "preact/hooks";
import type { Compared, ComparedRow } from "../../model/core";
import { percent, signed } from "../../model/fidelity-text";
import { chooseAndPlay } from "../../replay/choose";
import type { JobState } from "../../solver/jobs";
import { shows } from "../../state/parts";
import { pointsAt } from "../../state/pointing";
import { chooseStrategy, pickedProgram, strategies, strategy } from "../../state/result";
import { Button } from "../../ui/Button";
import { TableHead } from "../../ui/DataTable";
import { JobStatus } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { strategyTitle } from "../../ui/words";
import { TIME_LIMITS, ties, timeLimit } from "./comparison";

/** Rows that arrived one by one after each edit would make the table jump. */
const SETTLING_SECONDS = 0.5;

/** The strongest thing that can be said of a row's figures. */
function claim(tied: ComparedRow[]): string {
  const ofAll = tied.filter(
    (row) =>
      strategies.value.find(({ name }) => name === row.strategy)?.searches === "all schedules",
  );
  if (ofAll.some((row) => row.proven_optimal)) return "proven optimal";
  const open = tied.filter(({ status }) => status === "best found");
  if (open.length) return open.some(({ running }) => running) ? "searching …" : "best found";
  return "";
}

const isChosen = (row: ComparedRow) => strategy.value === row.strategy && !pickedProgram.value;
const play = (row: ComparedRow) => chooseAndPlay(() => chooseStrategy(row.strategy));

function Line({ tied, stale }: { tied: [ComparedRow, ...ComparedRow[]]; stale: boolean }) {
  const row = tied.find(isChosen) ?? tied[0];
  const points = ({ edges }: ComparedRow) => pointsAt({ edges: stale ? [] : edges });
  const { share } = row;
  return (
    <tr
      class={`${isChosen(row) ? "chosen" : ""} ${stale ? "stale" : ""}`}
      data-strategy={tied.map((each) => each.strategy).join(" ")}
      onClick={({ target }) => (target as Element).closest("button") || play(row)}
      {...points(row)}
    >
      <th scope="row">
        {tied.map((each) => (
          <button
            key={each.strategy}
            type="button"
            title={each.status}
            aria-pressed={isChosen(each)}
            onClick={() => play(each)}
            onFocus={points(each).onFocus}
            onBlur={points(each).onBlur}
          >
            {strategyTitle(each.strategy)}
          </button>
        ))}
        <small class={claim(tied) === "proven optimal" ? "proven" : ""}>{claim(tied)}</small>
      </th>
      <td data-value={row.fidelity}>
        <b>{row.fidelity.toFixed(4)}</b>
      </td>
      <td>{signed(row.gain)}</td>
      <td class="share" style={{ "--share": Math.max(0, share ?? 0) }}>
        {share === null ? "–" : percent(share) + (row.share_proven ? "" : "*")}
      </td>
      <td>{percent(row.success_probability)}</td>
      <td>{row.edges_spent}</td>
    </tr>
  );
}

function aboutShares({ share, share_proven }: ComparedRow): string {
  if (share === null && share_proven) {
    return "No schedule beats the best single path here, so there is no gain to share.";
  }
  if (share === null) return "Nothing found beats the best single path, but that is not proven.";
  if (share_proven) return "The share is of the gain of the optimum.";
  return "* Of the best gain found. Without a proof the optimum may be higher, and the shares lower.";
}

export function Table({ job }: { job: JobState<Compared> }) {
  const rows = job.value?.rows ?? [];
  // While the user edits, the table before stays, dimmed, until every strategy has its figures.
  const whole = useRef<ComparedRow[]>([]);
  const complete = job.status !== "running" || job.seconds > SETTLING_SECONDS;
  if (complete) whole.current = rows;
  const shown = whole.current.length ? whole.current : rows;
  const longer = TIME_LIMITS.find((limit) => limit > timeLimit.value);
  const unproven = job.status === "done" && rows.some(({ status }) => status === "best found");
  return (
    <div class="stack tight">
      <table class="table pickable comparison" data-testid="comparison" hidden={!shown.length}>
        <TableHead
          columns={[
            "Strategy",
            "Fidelity",
            <Term key="gain" name="gain">
              Gain
            </Term>,
            "Share",
            <Term key="success" name="success">
              Success
            </Term>,
            "Edges",
          ]}
        />
        <tbody>
          {ties(shown, (row) => [row.fidelity, row.success_probability, row.edges_spent])
            .sort(([a], [b]) => b.fidelity - a.fidelity)
            .map((tied) => (
              <Line key={tied[0].strategy} tied={tied} stale={shown !== rows} />
            ))}
        </tbody>
      </table>
      {shown[0] && shows("compare.notes") && (
        <p class="muted small" data-testid="about-shares">
          {aboutShares(shown[0])} Pick a row to replay it.
          {job.value?.enumerable === false &&
            " Exhaustive is left out: there are too many schedules."}
        </p>
      )}
      <JobStatus job={job} doing="Searching" />
      {unproven && (
        <div class="row spread muted">
          <span>Each search had {timeLimit.value} s.</span>
          {longer && (
            <Button onClick={() => (timeLimit.value = longer)}>Give each {longer} s</Button>
          )}
        </div>
      )}
    </div>
  );
}
