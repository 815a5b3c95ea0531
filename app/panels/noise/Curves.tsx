/** Delivered fidelity against σ, and against FOLD's path budget. */

import { computed } from "@preact/signals";
import { group } from "d3-array";
import { area, line } from "d3-shape";
import type { ComponentChildren } from "preact";
import { Figure } from "../../charts/Figure";
import { type Area, type Axis, Plot, padded, strategyStyle } from "../../charts/Plot";
import type { CurvePoint } from "../../model/core";
import { type JobState, useJob } from "../../solver/jobs";
import { kMax, problem, risk } from "../../state/result";
import { network } from "../../state/store";
import { JobStatus } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { strategyTitle } from "../../ui/words";
import { ties } from "../compare/comparison";
import { drawnJob, NOW, plusMinus, sigma } from "./state";

interface Style {
  label: string;
  color: string;
  dash?: string | undefined;
}

const BUDGETS = [1, 2, 4, 8, 16, 32];
const LEVEL_DASHES = [undefined, "7 3", "4 3", "1.5 3"];

// The curves set σ themselves, so only the risk weight can make them depend on the slider.
const textWithoutSigma = computed(() => JSON.stringify({ ...network.value, graph: {} }));
const withoutSigma = computed<object>(() => JSON.parse(textWithoutSigma.value));
const swept = computed(
  () => problem.value && { ...problem.value, ...(!risk.value && { network: withoutSigma.value }) },
);

interface ChartProps {
  title: string;
  job: JobState<CurvePoint[]>;
  x: Axis;
  /** Where the present setting lies on the x axis. */
  now: number;
  xOf(point: CurvePoint): number;
  seriesOf(point: CurvePoint): unknown;
  styleOf(point: CurvePoint, index: number): Style;
  note: ComponentChildren;
}

function Chart({ title, job, x, now, xOf, seriesOf, styleOf, note }: ChartProps) {
  const points = job.latest ?? [];
  const curves = [...group(points, seriesOf).values()].flatMap((each, index) =>
    each[0] ? { ...styleOf(each[0], index), points: each } : [],
  );
  const series = ties(curves, (curve) => curve.points.map(({ mean }) => mean)).map((tied) => ({
    ...tied[0],
    label: tied.map(({ label }) => label).join(" · "),
  }));
  const table = () => ({
    columns: ["Curve", x.label, "Mean ± s.e."],
    rows: series.flatMap(({ label, points }) =>
      points.map((point) => [label, xOf(point), plusMinus(point.mean, point.standard_error)]),
    ),
  });
  const capped = points.find((point) => point.capped_edges)?.sigma;
  const reach = points.flatMap((each) => [-1, 1].map((by) => each.mean + by * each.standard_error));
  const y = { label: "Mean delivered fidelity", domain: padded(reach) };
  const errorBand = (curve: CurvePoint[], plot: Area) =>
    area<CurvePoint>()
      .x((point) => plot.x(xOf(point)))
      .y0((point) => plot.y(point.mean - point.standard_error))
      .y1((point) => plot.y(point.mean + point.standard_error))(curve) ?? "";
  const notes = (
    <>
      {note}
      {capped !== undefined && ` From σ = ${capped} on, some edges cannot spread that far.`}
    </>
  );
  return (
    <div class="stack tight">
      {series.length > 0 && (
        <Figure title={title} table={table} note={notes} stale={job.stale}>
          <Plot name={title} x={x} y={y} legend={[...series, NOW]}>
            {(plot) => (
              <g class="noise-curves">
                <line
                  class="now"
                  clip-path={plot.clip}
                  x1={plot.x(now)}
                  x2={plot.x(now)}
                  y2={plot.height}
                />
                {series.map(({ label, color, points }) => (
                  <path key={label} class="error" fill={color} d={errorBand(points, plot)} />
                ))}
                {series.map(({ label, color, dash, points }) => (
                  <path
                    key={label}
                    stroke={color}
                    stroke-dasharray={dash}
                    d={line()(points.map((each) => [plot.x(xOf(each)), plot.y(each.mean)])) ?? ""}
                  />
                ))}
              </g>
            )}
          </Plot>
        </Figure>
      )}
      <JobStatus job={job} doing="Drawing" />
    </div>
  );
}

export function Curves() {
  const bySigma = useJob(drawnJob("noise.sigma_curves", swept.value));
  const byBudget = useJob(drawnJob("noise.budget_curves", swept.value));
  return (
    <>
      <Chart
        title="Delivered fidelity against σ"
        job={bySigma}
        x={{ label: "Uncertainty, σ", domain: [0, 0.1] }}
        now={sigma.value}
        xOf={(point) => point.sigma}
        seriesOf={(point) => point.strategy}
        styleOf={({ strategy = "" }) => ({
          label: strategyTitle(strategy),
          ...strategyStyle(strategy),
        })}
        note="Bands are one standard error. On ideal hardware the shortest path is truly flat, as swaps keep their promise on average: its slope is the luck of this seed. Edges with their own σ keep it."
      />
      <Chart
        title="FOLD against its path budget"
        job={byBudget}
        x={{
          label: "Paths tried, k_max",
          domain: [1, 32],
          log: true,
          ticks: BUDGETS,
          format: String,
        }}
        now={kMax.value}
        xOf={(point) => point.k_max ?? 1}
        seriesOf={(point) => point.sigma}
        styleOf={(point, index) => ({
          label: `σ = ${point.sigma}`,
          color: `var(--request-${index})`,
          dash: LEVEL_DASHES[index],
        })}
        note={
          <>
            A larger <Term name="kmax">budget</Term> promises more. The higher σ is, the less of
            that arrives.
          </>
        }
      />
    </>
  );
}
