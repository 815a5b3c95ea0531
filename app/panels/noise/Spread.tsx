/** What each strategy promises, and the distribution that it delivers. */

import { area, curveStepAfter } from "d3-shape";
import { Figure } from "../../charts/Figure";
import { type Area, Plot, padded, strategyStyle } from "../../charts/Plot";
import type { SpreadRow, Spreads } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { useJob } from "../../solver/jobs";
import { pointsAt } from "../../state/pointing";
import { chooseStrategy, pickedProgram, strategy } from "../../state/result";
import { TableHead } from "../../ui/DataTable";
import { JobStatus } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { strategyTitle } from "../../ui/words";
import { drawnJob, plusMinus } from "./state";

const TITLE = "Delivered fidelity";
const ROW_HEIGHT = 27;

const isChosen = (row: SpreadRow) => !pickedProgram.value && row.strategy === strategy.value;

function Ridge({ spreads, row, plot }: { spreads: Spreads; row: SpreadRow; plot: Area }) {
  const { low, width, rows } = spreads;
  const { x, y } = plot;
  const level = rows.length - 1 - rows.indexOf(row);
  const tallest = Math.max(...rows.flatMap((each) => each.histogram));
  const outline = area<number>()
    .curve(curveStepAfter)
    .x((_, bin) => x(low + bin * width))
    .y0(y(level))
    .y1((share) => y(level + (0.88 * share) / tallest));
  return (
    <g class={`noise-ridge ${isChosen(row) ? "chosen" : ""}`} {...pointsAt({ edges: row.edges })}>
      <path d={outline([...row.histogram, 0]) ?? ""} fill={strategyStyle(row.strategy).color} />
      <circle class="promised" cx={x(row.promised)} cy={y(level)} r={5} />
      <circle class="mean" cx={x(row.mean)} cy={y(level)} r={3} />
      <rect class="low" x={x(row.percentile_5) - 3} y={y(level) - 3} width={6} height={6} />
    </g>
  );
}

function Ridges({ spreads, stale }: { spreads: Spreads; stale: boolean }) {
  const { low, width, rows } = spreads;
  const names = rows.map((row) => strategyTitle(row.strategy));
  const starts = rows[0]?.histogram.map((_, bin) => low + bin * width) ?? [];
  const table = () => ({
    columns: ["Fidelity from", ...names],
    rows: starts.map((start, bin) => [
      bin ? start.toFixed(4) : "lowest",
      ...rows.map((row) => `${(100 * (row.histogram[bin] ?? 0)).toFixed(1)}%`),
    ]),
  });
  return (
    <Figure title={TITLE} table={table} stale={stale}>
      <Plot
        name={TITLE}
        height={46 + ROW_HEIGHT * (rows.length + 0.3)}
        margin={{ left: 122 }}
        x={{
          label: "Fidelity of a draw",
          domain: padded([low, low + starts.length * width], 0.02, 0),
        }}
        y={{
          label: "Share of draws, by strategy",
          domain: [-0.3, rows.length],
          ticks: rows.map((_, level) => level),
          format: (level) => names.at(-1 - level) ?? "",
        }}
        legend={[
          { label: "Promised", color: "var(--ink)", mark: "ring" },
          { label: "Mean", color: "var(--ink)", mark: "dot" },
          { label: "5th percentile", color: "var(--conflict)", mark: "box" },
        ]}
      >
        {(plot) => rows.map((row) => <Ridge key={row.strategy} {...{ spreads, row, plot }} />)}
      </Plot>
    </Figure>
  );
}

function Figures({ rows, stale }: { rows: SpreadRow[]; stale: boolean }) {
  const unproven = (row: SpreadRow) => row.status === "best found";
  return (
    <section class={`noise-table ${stale ? "stale" : ""}`} aria-label="Figures" tabindex={0}>
      <table class="table" aria-label="Promised and delivered fidelity">
        <TableHead
          columns={[
            "Strategy",
            "Promised",
            "Mean ± s.e.",
            "sd",
            "5th",
            <Term key="success" name="success">
              Success
            </Term>,
          ]}
        />
        <tbody>
          {rows.map((row) => (
            <tr
              key={row.strategy}
              class={isChosen(row) ? "chosen" : ""}
              data-testid={`noise-${row.strategy}`}
              data-mean={stale ? undefined : row.mean}
              {...pointsAt({ edges: row.edges })}
            >
              <th scope="row">
                <button
                  type="button"
                  aria-pressed={isChosen(row)}
                  onClick={() => chooseStrategy(row.strategy)}
                  {...pointsAt({ edges: row.edges })}
                >
                  {strategyTitle(row.strategy)}
                  {unproven(row) && " †"}
                </button>
              </th>
              <td>{row.promised.toFixed(4)}</td>
              <td>{plusMinus(row.mean, row.standard_error).replace("± ", "±")}</td>
              <td>{row.sd.toFixed(3)}</td>
              <td>{row.percentile_5.toFixed(3)}</td>
              <td>{percent(row.success_probability)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p class="muted small">
        s.e.: the standard error of the mean. sd: the standard deviation of the draws. 5th: one draw
        in twenty is worse.{rows.some(unproven) && " †: the best found, without a proof."}
      </p>
    </section>
  );
}

export function Spread() {
  const job = useJob(drawnJob("noise.spreads"));
  const { latest, stale } = job;
  const told = latest?.rows.find(isChosen) ?? latest?.rows.find((row) => row.strategy === "best");
  return (
    <>
      {latest && told && (
        <div class="stack">
          <p class={stale ? "stale" : ""} data-testid="noise-summary">
            {strategyTitle(told.strategy)} promises <strong>{told.promised.toFixed(3)}</strong> on
            the mean fidelities. On the true ones it delivers{" "}
            <strong>{told.mean.toFixed(3)}</strong> on average, and less than{" "}
            <strong>{told.percentile_5.toFixed(3)}</strong> one time in twenty.
          </p>
          <Ridges spreads={latest} stale={stale} />
          <Figures rows={latest.rows} stale={stale} />
        </div>
      )}
      <JobStatus job={job} doing="Searching and drawing" />
    </>
  );
}
