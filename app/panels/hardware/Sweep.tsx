/** Each strategy against one parameter of the hardware, with the break-even. */

import { computed } from "@preact/signals";
import { line } from "d3-shape";
import { Figure } from "../../charts/Figure";
import { Plot, padded, strategyStyle } from "../../charts/Plot";
import type { HardwareLines } from "../../model/core";
import { routingOf } from "../../model/document";
import { setHardware } from "../../model/hardware";
import { share } from "../../model/hardware-text";
import { useJob } from "../../solver/jobs";
import { minSuccess, problem } from "../../state/result";
import { doc } from "../../state/store";
import { JobStatus } from "../../ui/notes";
import { strategyTitle } from "../../ui/words";
import { Upright } from "../compare/SweepChart";
import { DIALS, type DialName, readingOf, turned, varied } from "./dials";

const SECONDS_IN_ALL = 20;
const TITLE = "Hardware sweep";
const IDEAL = "ideal_optimum";
/** Lines often coincide, so the dashed ones come last, over the solid ones. */
const LINES = ["best", "fold", IDEAL, "sp"];

const lookOf = (name: string) =>
  name === IDEAL
    ? { label: "The ideal optimum's schedule", color: "var(--request-1)", dash: "7 4" }
    : { label: strategyTitle(name), ...strategyStyle(name) };

function Chart({ name, swept, stale }: { name: DialName; swept: HardwareLines; stale: boolean }) {
  const { values, lines, break_even } = swept;
  const { label, format } = DIALS[name];
  // A swap that fails is noticed, so it changes no fidelity.
  const measure = name === "swap_success" ? "success_probability" : "fidelity";
  const up = measure === "fidelity" ? "Fidelity" : "Chance of success";
  const points = Object.values(lines).flat();
  const [low, high, log] = [Math.min(...values), Math.max(...values), name.endsWith("_time")];
  const [now, even] = [readingOf(name), break_even?.at];
  const heights = (names: string[]) =>
    padded(names.flatMap((each) => lines[each] ?? []).map((point) => point[measure]));
  const [[lowest, top], [least]] = [heights(LINES), heights(["best", "fold", "sp"])];
  // The ideal optimum's schedule may fall so far that it would flatten the others.
  const bottom = lines.sp?.length ? Math.max(lowest, 2 * least - top) : lowest;
  const table = () => ({
    columns: [label, ...LINES.map((each) => lookOf(each).label)],
    rows: values.map((value) => [
      format(value),
      ...LINES.map((each) => {
        const point = lines[each]?.find((at) => at.value === value);
        return point ? point[measure].toFixed(4) + (point.settled ? "" : " (best found)") : "…";
      }),
    ]),
  });
  return (
    <Figure
      title={TITLE}
      heading={`${up} against ${label.toLowerCase()}`}
      table={table}
      stale={stale}
      note={`Each strategy routes afresh at every value${minSuccess.value ? ", with no minimum chance of success" : ""}. The ideal optimum's schedule stays as it is.`}
    >
      <Plot
        name={TITLE}
        x={{
          label,
          domain: [low, high],
          log,
          format,
          ticks: log ? values.filter((value) => value.toExponential()[0] === "1") : undefined,
        }}
        y={{
          label: up,
          domain: [Math.max(0, bottom), Math.min(1, top)],
          format: measure === "fidelity" ? undefined : share,
        }}
        height={250}
        margin={{ top: 32 }}
        legend={[
          ...LINES.map(lookOf),
          ...(points.every(({ settled }) => settled)
            ? []
            : [{ label: "best found, unproven", color: "var(--muted)", mark: "ring" as const }]),
        ]}
      >
        {(area) => (
          <g class="sweep hardware-sweep">
            {typeof even === "number" && (
              <Upright at={even} label={`break-even, ${format(even)}`} row={1} area={area} />
            )}
            {typeof now === "number" && now >= low && now <= high && (
              <Upright at={now} label="now" row={0} area={area} />
            )}
            {LINES.map((each) => {
              const places = (lines[each] ?? []).map((point) => ({
                ...point,
                cx: area.x(point.value),
                cy: area.y(point[measure]),
              }));
              return (
                <g key={each} class="curve" data-strategy={each} stroke={lookOf(each).color}>
                  <path
                    d={line()(places.map(({ cx, cy }) => [cx, cy])) ?? ""}
                    stroke-dasharray={lookOf(each).dash}
                    clip-path={area.clip}
                  />
                  {places.map(
                    ({ value, settled, cx, cy }) =>
                      !settled && <circle key={value} cx={cx} cy={cy} r={2.5} />,
                  )}
                </g>
              );
            })}
          </g>
        )}
      </Plot>
    </Figure>
  );
}

/** The network without the swept value, so that moving its slider asks for nothing new. */
const restText = computed(() =>
  JSON.stringify(routingOf(setHardware(doc.value, turned(varied.value, undefined)))),
);
const rest = computed<object>(() => JSON.parse(restText.value));

export function Sweep() {
  const name = varied.value;
  const job = useJob(
    problem.value && {
      job: "hardware.sweep",
      args: { ...problem.value, network: rest.value, parameter: name },
      seconds: SECONDS_IN_ALL,
    },
  );
  const done = Object.values(job.value?.lines ?? {}).flat().length;
  return (
    <div class="stack tight">
      <p class="break-even" role="status" data-testid="break-even">
        {job.value?.break_even?.verdict ?? (!job.error && "Looking for the break-even …")}
      </p>
      {job.latest && <Chart name={name} swept={job.latest} stale={job.stale} />}
      <JobStatus
        job={job}
        doing="Sweeping"
        fraction={job.value && done / (LINES.length * job.value.values.length)}
      />
    </div>
  );
}
