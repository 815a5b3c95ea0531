/** The schedules that no other beats in both fidelity and chance of success. */
import { least } from "d3-array";
import { pointer } from "d3-selection";
import { curveStepBefore, line } from "d3-shape";
import { useState } from "preact/hooks";
import { Figure } from "../../charts/Figure";
import { type Area, Plot, padded } from "../../charts/Plot";
import { type Front, type Listed, type Solved, TIE } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { chooseAndPlay } from "../../replay/choose";
import { useJob } from "../../solver/jobs";
import { pointed } from "../../state/pointing";
import {
  chooseProgram,
  minSuccess,
  pickedProgram,
  problem,
  result,
  solveRequest,
  strategy,
} from "../../state/result";
import { network } from "../../state/store";
import { JobStatus, NeedsPath, TryExample } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { counted, strategyTitle } from "../../ui/words";
import { PAGE, Pager } from "./Pager";
import { ScheduleTable } from "./ScheduleTable";
import { SURVEY_SECONDS } from "./survey";

const TITLE = "Fidelity against success";

const replay = ({ program }: Listed) => chooseAndPlay(() => chooseProgram(program));

function Points({ area, points, shown }: { area: Area; points: Listed[]; shown?: Solved }) {
  const [near, setNear] = useState<Listed>();
  const place = ({ success_probability, fidelity }: Listed | Solved): [number, number] => [
    area.x(success_probability),
    area.y(fidelity),
  ];
  const nearest = (event: Event) => {
    const [x, y] = pointer(event, event.currentTarget);
    return least(points, (point) => Math.hypot(place(point)[0] - x, place(point)[1] - y));
  };
  const attend = (point?: Listed) => {
    setNear(point);
    pointed.value = point ? { edges: point.edges } : null;
  };
  const floor = area.x(minSuccess.value);
  return (
    <g class="front">
      {floor > 0 && <rect class="below-floor" width={floor} height={area.height} />}
      <path d={line().curve(curveStepBefore)(points.map(place)) ?? ""} />
      {points.map((point, index) => (
        <circle key={index} transform={`translate(${place(point)})`} r={point === near ? 6 : 3.5} />
      ))}
      {shown && <circle class="shown" transform={`translate(${place(shown)})`} r={7.5} />}
      {near && (
        <text x={area.width} y={4} text-anchor="end">
          {near.fidelity.toFixed(4)}, {percent(near.success_probability)} of the time
        </text>
      )}
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the table is the keyboard's way in */}
      <rect
        class="overlay"
        x={-10}
        y={-10}
        width={area.width + 20}
        height={area.height + 20}
        onPointerMove={(event) => attend(nearest(event))}
        onPointerLeave={() => attend()}
        onClick={(event) => {
          const point = nearest(event);
          if (point) replay(point);
        }}
      />
    </g>
  );
}

function Chart({ points, stale }: { points: Listed[]; stale: boolean }) {
  const shown = result.value.value;
  const all = shown ? [...points, shown] : points;
  const surest = Math.max(...all.map((point) => point.success_probability));
  const name = pickedProgram.value ? "Picked schedule" : strategyTitle(strategy.value);
  const table = () => ({
    columns: ["Fidelity", "Success"],
    rows: points.map((point) => [point.fidelity.toFixed(4), percent(point.success_probability)]),
  });
  return (
    <Figure title={TITLE} table={table} stale={stale}>
      <Plot
        name={TITLE}
        x={{ label: "Chance of success", domain: [0, surest || 1], format: percent }}
        y={{ label: "Fidelity", domain: padded(all.map(({ fidelity }) => fidelity)) }}
        height={230}
        margin={{ top: 12, right: 20 }}
        legend={[
          { label: "Pareto front", color: "var(--ink)", mark: "dot" },
          { label: name, color: "var(--accent)", mark: "ring" },
          ...(minSuccess.value
            ? [{ label: "Below your minimum", color: "var(--hover)", mark: "box" as const }]
            : []),
        ]}
      >
        {(area) => <Points area={area} points={points} shown={shown} />}
      </Plot>
    </Figure>
  );
}

function Listing({ points, stale }: { points: Listed[]; stale: boolean }) {
  const [wanted, setPage] = useState(0);
  const pages = Math.ceil(points.length / PAGE);
  const page = Math.min(wanted, pages - 1);
  const picked = JSON.stringify(pickedProgram.value);
  return (
    <section class="stack tight">
      <ScheduleTable
        label="The Pareto front"
        first="Point"
        name={(point) => String(points.indexOf(point) + 1)}
        rows={points.slice(page * PAGE, (page + 1) * PAGE)}
        chosen={points.find(({ program }) => JSON.stringify(program) === picked)}
        stale={stale}
        onPick={replay}
      />
      <Pager noun="page" at={page} count={pages} onChange={setPage} />
    </section>
  );
}

function Verdict({ points, size, partial }: Front) {
  if (size === 1 && !partial) {
    return (
      <TryExample name="house">
        Here one schedule is both the best and the surest, so there is nothing to trade.
      </TryExample>
    );
  }
  return (
    <p data-testid="front-status">
      More fidelity costs chance of success. The <Term name="pareto">Pareto front</Term>{" "}
      {partial ? "found so far has" : "is complete, with"} {counted(size, "schedule")}
      {points.length < size && ` (${points.length} are drawn)`}. Pick one to replay it.
    </p>
  );
}

/** The strategy's own search may be ahead of an unfinished front, whose top it then is. */
function withSchedule(front: Front, found?: Solved): Front {
  const top = front.points[0];
  if (!found || !top || !front.partial || found.fidelity <= top.fidelity + TIE) return front;
  const distillations = found.program.filter((word) => word === "distill").length;
  const surer = front.points.filter((p) => p.success_probability > found.success_probability);
  const points = [{ ...found, distillations }, ...surer];
  return { ...front, points, size: front.size + points.length - front.points.length };
}

export function TradeOff() {
  const args = { network: network.value };
  const job = useJob(problem.value && { job: "schedules.front", args, seconds: SURVEY_SECONDS });
  const chosen = useJob(solveRequest(strategy.value)).value;
  if (job.status === "idle" || job.error?.kind === "NoPathError") {
    return <NeedsPath>this shows what fidelity costs in chance of success.</NeedsPath>;
  }
  const { stale } = job;
  const latest = job.latest && (stale ? job.latest : withSchedule(job.latest, chosen));
  return (
    <>
      {latest && <Verdict {...latest} />}
      {latest && <Chart points={latest.points} stale={stale} />}
      <JobStatus job={job} doing="Searching" />
      {latest && <Listing points={latest.points} stale={stale} />}
    </>
  );
}
