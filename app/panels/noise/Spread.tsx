/** What each strategy promises, and the distribution that it delivers. */

import { area, curveStepAfter } from "d3-shape";
import { Figure } from "../../charts/Figure";
import { type Area, Plot, padded, strategyStyle } from "../../charts/Plot";
import type { SpreadRow, Spreads } from "../../model/core";
import { useJob } from "../../solver/jobs";
import { shows } from "../../state/parts";
import { pointsAt } from "../../state/pointing";
import { JobStatus } from "../../ui/notes";
import { strategyTitle } from "../../ui/words";
import { ties } from "../compare/comparison";
import { isChosen, leading, SpreadTable, type Tied } from "./SpreadTable";
import { drawnJob } from "./state";

const TITLE = "Delivered fidelity";
const ROW_HEIGHT = 32;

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

function Ridges({ all, groups, stale }: { all: Spreads; groups: Tied[]; stale: boolean }) {
  const spreads = { ...all, rows: groups.map(leading) };
  const { low, width, rows } = spreads;
  const names = groups.map(
    (tied) => strategyTitle(leading(tied).strategy) + (tied[1] ? ` +${tied.length - 1}` : ""),
  );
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
        height={Math.max(150, 46 + ROW_HEIGHT * (rows.length + 0.3))}
        margin={{ left: 140 }}
        x={{
          label: "Fidelity of a draw",
          domain: padded([low, low + starts.length * width], 0.02, 0),
        }}
        y={{
          label: "Share of draws",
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

export function Spread() {
  const job = useJob(drawnJob("noise.spreads"));
  const { latest, stale } = job;
  const told = latest?.rows.find(isChosen) ?? latest?.rows.find((row) => row.strategy === "best");
  const groups = ties(latest?.rows ?? [], (row) => [
    row.promised,
    row.mean,
    row.success_probability,
  ]);
  groups.sort(([a], [b]) => b.mean - a.mean);
  return (
    <>
      {latest && told && (
        <div class="stack">
          <p class={stale ? "stale" : ""} data-testid="noise-summary">
            {strategyTitle(told.strategy)} promises <strong>{told.promised.toFixed(3)}</strong> on
            the mean fidelities. On the true ones it delivers{" "}
            <strong>{told.mean.toFixed(3)}</strong> on average, and less than{" "}
            <strong>{told.percentile_5.toFixed(3)}</strong> one time in twenty. Weighted by each
            draw's chance of success, the pairs that arrive average{" "}
            <strong data-testid="noise-weighted">{told.weighted_mean.toFixed(3)}</strong>.
          </p>
          <Ridges all={latest} groups={groups} stale={stale} />
          {shows("noise.table") && <SpreadTable groups={groups} stale={stale} />}
        </div>
      )}
      <JobStatus job={job} doing="Searching and drawing" />
    </>
  );
}
