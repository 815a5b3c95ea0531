/** A row for each pair of the schedule: when it is made, how long it waits, and what that costs. */
import { max } from "d3-array";
import { scaleLinear } from "d3-scale";
import { area } from "d3-shape";
import { Figure } from "../../charts/Figure";
import type { PairData, Replay } from "../../model/core";
import { finalPairs, pairsUnder } from "../../model/frame";
import { duration } from "../../model/hardware-text";
import { goTo } from "../../replay/player";
import { useJob } from "../../solver/jobs";
import { lit, pointsAt } from "../../state/pointing";
import { frame } from "../../state/stage";
import { network } from "../../state/store";
import { useStageRoom } from "../../ui/OnStage";
import { useWidth } from "../../ui/use-width";
import { endsName } from "../../ui/words";
import "./hardware.css";

const TITLE = "Timeline";
const MOST_ROWS = 25;
const [ROW, LEFT, RIGHT, AXIS] = [21, 62, 100, 24];

interface Row extends PairData {
  index: number;
  start: number;
  ready: number;
  /** When the next operation takes it. */
  until: number;
}

function rowsOf(replay: Replay): Row[] {
  const { pairs } = replay;
  const used = finalPairs(replay).flatMap((root) => pairsUnder(pairs, root));
  const taken = new Map(
    used.flatMap((n) => pairs[n]?.inputs.map((input) => [input, pairs[n]?.start] as const) ?? []),
  );
  return used.flatMap((index) => {
    const pair = pairs[index];
    const { start = 0, ready = 0 } = pair ?? {};
    return pair ? { ...pair, index, start, ready, until: taken.get(index) ?? ready } : [];
  });
}

function fall({ fidelity }: Row, decay: number[] | undefined): string {
  const [before, after] = [fidelity.toFixed(3), decay?.at(-1)?.toFixed(3)];
  return after && after !== before ? `${before} → ${after}` : before;
}

function Bars(props: { replay: Replay; rows: Row[]; decays: number[][]; end: number }) {
  const { replay, rows, decays, end } = props;
  const [box, width] = useWidth<HTMLDivElement>();
  const room = useStageRoom();
  const pitch = room ? Math.max(ROW, Math.min(40, (room.height - AXIS) / rows.length)) : ROW;
  const height = pitch * rows.length;
  const x = scaleLinear([0, end], [LEFT, width - RIGHT]);
  const mostLost = max(decays, (decay) => (decay[0] ?? 0) - (decay.at(-1) ?? 0)) || 1;
  const half = scaleLinear([0, mostLost], [0.36 * pitch, 0.1 * pitch]);
  const now = frame.value?.index && frame.value.replay === replay ? frame.value : undefined;
  const reached = Math.max(0, ...rows.map((row) => (now?.made.has(row.index) ? row.ready : 0)));
  const wedge = ({ fidelity, ready, until }: Row, decay: number[]) =>
    area<number>()
      .x((_, n) => x(ready + ((until - ready) * n) / (decay.length - 1)))
      .y0((left) => -half(fidelity - left))
      .y1((left) => half(fidelity - left))(decay) ?? "";
  const showMaking = (index: number) => {
    const step = replay.steps.findIndex(({ made }) => made === index);
    if (step >= 0) goTo(step);
  };
  return (
    <div ref={box} class="plot timeline" style={{ height: `${height + AXIS}px` }}>
      {width > 0 && (
        <svg width={width} height={height + AXIS} role="img" aria-label={TITLE} data-figure={TITLE}>
          <g class="axes">
            {x.ticks(Math.max(2, (width - LEFT - RIGHT) / 80)).map((tick) => (
              <g key={tick} transform={`translate(${x(tick)},0)`}>
                <line class="grid" y2={height + 3} />
                <text y={height + 17} text-anchor="middle">
                  {tick ? duration(tick) : 0}
                </text>
              </g>
            ))}
          </g>
          {rows.map((row, n) => {
            const ahead = now && row.op !== "edge" && !now.made.has(row.index);
            const isLit = lit.value.pair === row.index || now?.step.made === row.index;
            return (
              // biome-ignore lint/a11y/noStaticElementInteractions: the step list does the same by keyboard
              <g
                key={row.index}
                class={`pair-row ${row.op} ${ahead ? "ahead" : ""} ${isLit ? "lit" : ""}`}
                transform={`translate(0,${pitch * (n + 0.5)})`}
                onClick={() => showMaking(row.index)}
                {...pointsAt({ pair: row.index })}
              >
                <rect y={-pitch / 2} width={width} height={pitch} rx={4} />
                <text x={4} dy="0.35em">
                  {endsName(row.ends, LEFT - 12)}
                </text>
                <path class="wait" d={wedge(row, decays[n] ?? [])} />
                {row.op !== "edge" && <line x1={x(row.start)} x2={x(row.ready)} />}
                <circle cx={x(row.ready)} r={3} />
                <text x={width - RIGHT + 10} dy="0.35em">
                  {fall(row, decays[n])}
                </text>
              </g>
            );
          })}
          {now && <path class="now" d={`M${x(reached)},0V${height + 3}`} />}
        </svg>
      )}
    </div>
  );
}

/** Nothing where the schedule takes no time. */
export function Timeline({ replay, stale }: { replay: Replay; stale?: boolean }) {
  const all = replay.pairs[0]?.ready === undefined ? [] : rowsOf(replay);
  const end = all.reduce((latest, { ready }) => Math.max(latest, ready), 0);
  const here = all.findLastIndex(({ index }) => frame.value?.made.has(index));
  const first = Math.floor(Math.max(0, here) / MOST_ROWS) * MOST_ROWS;
  const rows = all.slice(first, first + MOST_ROWS);
  const waits = rows.map(({ ends, fidelity, ready, until }) => ({
    ends,
    fidelity,
    seconds: until - ready,
  }));
  const args = { network: network.value, waits };
  const job = useJob(end && !stale ? { job: "hardware.decay", args, urgent: true } : null);
  if (!end) return null;
  const decays = job.value ?? [];
  const table = () => ({
    columns: ["Pair", "Made by", "Ready at", "Waits", "Fidelity"],
    rows: rows.map((row, n) => [
      endsName(row.ends),
      row.op,
      duration(row.ready),
      duration(row.until - row.ready),
      fall(row, decays[n]),
    ]),
  });
  const part = `These are pairs ${first + 1} to ${first + rows.length} of ${all.length}, following the replay.`;
  return (
    <Figure
      title={TITLE}
      heading={`${TITLE}: ready after ${duration(end)}`}
      table={table}
      stale={stale}
      note={`A solid line is a swap with its signal, and a dashed one a distillation. A grey band is a pair that waits: it thins with the fidelity lost, most for the pair that loses most. ${all.length > MOST_ROWS ? part : ""}`}
    >
      <Bars replay={replay} rows={rows} decays={decays} end={end} />
    </Figure>
  );
}
