/** What many runs delivered, beside the exact chances. */
import { Figure } from "../../charts/Figure";
import { Plot } from "../../charts/Plot";
import type { Bar, Histogram } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { grouped } from "../../ui/words";
import { aim, chanceText, scoreText, seed } from "./state";

const TITLE = "What the runs delivered";

function names(bars: Bar[], part: (low: string, high: string) => string): string[] {
  const apart = (places: number) =>
    new Set(bars.map(({ low }) => low?.toFixed(places))).size === bars.length;
  const places = [3, 4, 5].find(apart) ?? 6;
  return bars.map(({ low, high }) =>
    low === null || high === null ? "none" : part(low.toFixed(places), high.toFixed(places)),
  );
}

export function RunHistogram(props: { histogram: Histogram; total: number; stale: boolean }) {
  const { histogram, total, stale } = props;
  const { bars, runs, sampled, value, approximate } = histogram;
  const ticks = names(bars, (low) => low.slice(bars.length > 6 && low < "1" ? 1 : 0));
  const ranges = names(bars, (low, high) => (low === high ? low : `${low} to ${high}`));
  const binned = ranges.some((range) => range.includes(" "));
  const tallest = Math.max(...bars.map(({ count, chance }) => Math.max(count, chance * total)));
  const exact = approximate ? "Expected" : "Exact";
  return (
    <Figure
      title={TITLE}
      stale={stale}
      table={() => ({
        columns: ["Fidelity", "Runs", "Share", `${exact} chance`],
        rows: bars.map(({ count, chance }, n) => [
          ranges[n],
          grouped(count),
          chanceText(count / runs),
          chanceText(chance),
        ]),
      })}
      note={
        <span data-testid="runs-summary" data-runs={runs} data-sampled={sampled}>
          {aim.value === "mean" ? "These runs average" : "Runs that met the goal:"}{" "}
          <b>{scoreText(sampled)}</b>. Exactly: <b>{scoreText(value)}</b>.
        </span>
      }
    >
      <Plot
        name={TITLE}
        height={190}
        x={{
          label: binned ? "Fidelity delivered, from" : "Fidelity delivered",
          domain: [-0.6, bars.length - 0.4],
          ticks: bars.map((_, n) => n),
          format: (n) => ticks[n] ?? "",
        }}
        y={{ label: "Runs", domain: [0, 1.14 * tallest] }}
        legend={[
          { label: "Runs with dice", color: "var(--lit)", mark: "box" },
          { label: `${exact} chance`, color: "var(--ink)" },
        ]}
      >
        {({ x, y }) =>
          bars.map(({ low, count, chance }, n) => {
            const half = Math.min(34, x(0.36) - x(0));
            return (
              <g key={`${seed.value} ${n}`} class="run-bar">
                <rect
                  x={x(n) - half}
                  width={2 * half}
                  y={y(count)}
                  height={y(0) - y(count)}
                  fill={low === null ? "var(--edge-idle)" : "var(--lit)"}
                />
                <path d={`M${x(n) - half - 2},${y(chance * total)}h${2 * half + 4}`} />
                <text x={x(n)} y={y(Math.max(count, chance * total)) - 5} text-anchor="middle">
                  {bars.length > 4 ? percent(chance) : chanceText(chance)}
                </text>
              </g>
            );
          })
        }
      </Plot>
    </Figure>
  );
}
