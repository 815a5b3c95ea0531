/** The fidelities of all the schedules of the current request. It asks Python by itself. */

import { range } from "d3-array";
import { format } from "d3-format";
import { Figure } from "../../charts/Figure";
import { type Area, type Axis, Plot } from "../../charts/Plot";
import type { Bin } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { setting } from "../../state/settings";
import { Toggle } from "../../ui/controls";
import { Brush, type Span } from "./Brush";
import { Count } from "./Count";
import { MarkLabels, roomFor } from "./MarkLabels";
import { type Mark, useStrategyMarks } from "./marks";
import { useStandings, useSurvey } from "./survey";
import "./schedules.css";

interface Props {
  /** Drawn beside the strategies, each with a sentence on the share of schedules that it beats. */
  marks?: Mark[];

  /** Makes the bars selectable. */
  brush?: { span: Span | null; onChange(span: Span): void };
}

const TITLE = "Fidelity of every schedule";

// Most schedules are long chains of swaps with one poor fidelity, which would dwarf all others.
const logScale = setting("schedules.log", true);

function countAxis(most: number): Axis {
  const short = format(most < 1e9 ? "~s" : "~e");
  if (!logScale.value) {
    const ticks = most <= 4 ? range(most + 1) : undefined;
    return { label: "Schedules", domain: [0, most], ticks, format: short };
  }
  const decades = Math.log10(Math.max(10, most));
  const ticks = range(0, decades + 1e-9, Math.ceil(decades / 4)).map((power) => 10 ** power);
  return {
    label: "Schedules (log)",
    domain: [0.5, 10 ** decades],
    log: true,
    ticks,
    format: short,
  };
}

function Bars({ bins, area, span }: { bins: Bin[]; area: Area; span?: Span | null }) {
  return bins.map(({ low, high, size }) => {
    // The best schedules are a handful among thousands, and must not vanish.
    const height = size && Math.max(2, area.height - area.y(size));
    return (
      <rect
        key={low}
        class={`bar ${span && (high <= span[0] || low >= span[1]) ? "outside" : ""}`}
        x={area.x(low) + 0.5}
        width={Math.max(1, area.x(high) - area.x(low) - 1)}
        y={area.height - height}
        height={height}
      />
    );
  });
}

function Standings({ marks }: { marks: Mark[] }) {
  const standings = useStandings(marks.map(({ fidelity }) => fidelity));
  return standings?.map(({ beats, better }, index) => (
    <p key={index} data-testid="standing">
      <b>{marks[index]?.label}</b> beats {percent(beats)} of all schedules.{" "}
      {better === "0" ? "None is better." : `${better} ${better === "1" ? "is" : "are"} better.`}
    </p>
  ));
}

export function Histogram({ marks = [], brush }: Props) {
  const job = useSurvey();
  const bins = job.latest?.bins;
  const strategies = useStrategyMarks(!!bins);
  if (!bins) return <Count job={job} />;
  const all = [...strategies.marks, ...marks].sort((a, b) => a.fidelity - b.fidelity);
  const most = Math.max(...bins.map(({ size }) => size));
  const [first, last] = [bins[0] as Bin, bins.at(-1) as Bin];
  const binAt = (fidelity: number) => bins.find(({ high }) => fidelity < high) ?? last;
  const choose = (from: number, to: number) => brush?.onChange([binAt(from).low, binAt(to).high]);
  const table = () => ({
    columns: ["Fidelity", "Schedules", "Share", "Marked"],
    rows: bins
      .toReversed()
      .map((bin) => [
        `${bin.low} to ${bin.high}`,
        bin.count,
        percent(bin.share),
        all.flatMap((mark) => (binAt(mark.fidelity) === bin ? mark.label : [])).join(" · "),
      ]),
  });
  const spare = (first.high - first.low) * Math.max(0.5, (12 - bins.length) / 2);
  return (
    <>
      <Count job={job} />
      <Figure
        title={TITLE}
        actions={
          <Toggle
            label="Log scale"
            checked={logScale.value}
            onChange={(on) => (logScale.value = on)}
          />
        }
        table={table}
        stale={job.stale}
        note={brush && "Drag across the bars, or tap one, to list those schedules."}
      >
        <Plot
          name={TITLE}
          x={{ label: "Fidelity", domain: [first.low - spare, Math.min(1, last.high + spare)] }}
          y={countAxis(most)}
          height={150 + roomFor(all)}
          margin={{ top: roomFor(all) }}
        >
          {(area) => (
            <g class="census">
              <Bars bins={bins} area={area} span={brush?.span} />
              <g class={strategies.stale ? "stale" : ""}>
                <MarkLabels marks={all} area={area} />
              </g>
              {brush && (
                <Brush
                  area={area}
                  span={brush.span}
                  onBrush={(span) => choose(...span)}
                  onTap={(x) => choose(area.x.invert(x), area.x.invert(x))}
                />
              )}
            </g>
          )}
        </Plot>
      </Figure>
      <Standings marks={marks} />
    </>
  );
}
