import { line } from "d3-shape";
import { Figure } from "../../charts/Figure";
import { type Area, Plot, padded, strategyStyle } from "../../charts/Plot";
import type { Swept } from "../../model/core";
import type { EdgeData } from "../../model/document";
import { shortFidelity } from "../../model/fidelity-text";
import { endsName, strategyTitle } from "../../ui/words";

interface Props {
  swept: Swept;
  /** The edge that varies, if it is only one. */
  edge: EdgeData | undefined;
  measure: "fidelity" | "gain";
  shown: string[];
  stale: boolean;
}

export function Upright({
  at,
  label,
  row,
  area,
}: {
  at: number;
  label: string;
  row: number;
  area: Area;
}) {
  const x = area.x(at);
  if (x < 0) return null;
  return (
    <g class="upright" transform={`translate(${x},0)`}>
      <line y1={-4 - 13 * row} y2={area.height} />
      <text y={-7 - 13 * row} text-anchor={x > area.width - 20 ? "end" : "middle"}>
        {label}
      </text>
    </g>
  );
}

export function SweepChart({ swept, edge, measure, shown, stale }: Props) {
  const { values, samples, thresholds } = swept;
  const curves = shown.map((name) => ({
    name,
    points: values.flatMap((value, index) => {
      const sample = samples[name]?.[index];
      return sample ? { value, height: sample[measure], settled: sample.settled } : [];
    }),
  }));
  const points = curves.flatMap((curve) => curve.points);
  const across = edge
    ? `Fidelity of the ${endsName([edge.source, edge.target], 180)} edge`
    : "Fidelity of every edge";
  const up = measure === "gain" ? "Gain over one path" : "Fidelity delivered";
  const cutShort = points.some(({ settled }) => !settled);
  const table = () => ({
    columns: [across, ...shown.map(strategyTitle)],
    rows: values.map((value, index) => [
      shortFidelity(value),
      ...shown.map((name) => {
        const sample = samples[name]?.[index];
        return sample ? sample[measure].toFixed(4) + (sample.settled ? "" : " (best found)") : "…";
      }),
    ]),
  });
  const [low, high] = padded(
    points.map(({ height }) => height),
    0.04,
  );
  return (
    <Figure
      title="Sweep"
      heading={up}
      table={table}
      stale={stale}
      note="Tap an edge of the network to vary that one alone."
    >
      <Plot
        name="Sweep"
        x={{ label: across, domain: [values[0] ?? 0, 1] }}
        y={{ label: up, domain: [low, Math.min(1, high)] }}
        height={290}
        margin={{ top: edge ? 32 : 20 }}
        legend={[
          ...shown.map((name) => ({ label: strategyTitle(name), ...strategyStyle(name) })),
          ...(cutShort
            ? [{ label: "best found, unproven", color: "var(--muted)", mark: "ring" as const }]
            : []),
        ]}
      >
        {(area) => (
          <>
            {thresholds?.map(({ at }) => (
              <Upright key={at} at={at} label={at.toFixed(3)} row={0} area={area} />
            ))}
            {edge && <Upright at={edge.fidelity} label="now" row={1} area={area} />}
            {/* Curves often coincide, so the dashed ones go over the solid ones. */}
            {curves.toReversed().map(({ name, points: along }) => (
              <g key={name} class="curve" data-strategy={name} stroke={strategyStyle(name).color}>
                <path
                  d={line()(along.map((at) => [area.x(at.value), area.y(at.height)])) ?? ""}
                  stroke-dasharray={strategyStyle(name).dash}
                />
                {along
                  .filter(({ settled }) => !settled)
                  .map(({ value, height }) => (
                    <circle key={value} cx={area.x(value)} cy={area.y(height)} r={2.5} />
                  ))}
              </g>
            ))}
          </>
        )}
      </Plot>
    </Figure>
  );
}
