/** What a search may claim: a proof, or the best found and the bound that closes in on it. */
import { scaleLinear } from "d3-scale";
import { curveStepAfter, line } from "d3-shape";
import { useMemo } from "preact/hooks";
import type { Solved } from "../../model/core";
import type { JobState } from "../../solver/jobs";
import { problem, strategy } from "../../state/result";

interface Reading {
  seconds: number;
  found: number;
  bound: number;
}

const [WIDTH, HEIGHT] = [96, 34];
/** A search that ends sooner shows no progress. */
const NOTICED_SECONDS = 0.25;

function Closing({ readings, now }: { readings: Reading[]; now: number }) {
  const [first, last] = [readings[0], readings.at(-1)];
  if (!first || !last) return null;
  const points = [...readings, { ...last, seconds: now }];
  // Most happens in the first moments.
  const x = scaleLinear([Math.sqrt(first.seconds), Math.sqrt(now)], [2, WIDTH - 2]);
  const y = scaleLinear([first.found, first.bound], [HEIGHT - 2, 2]);
  const path = (of: Reading[], figure: "found" | "bound") =>
    line<Reading>(
      ({ seconds }) => x(Math.sqrt(seconds)),
      (reading) => y(reading[figure]),
    ).curve(curveStepAfter)(of) ?? "";
  const change = (figure: "found" | "bound") =>
    `from ${first[figure].toFixed(3)} to ${last[figure].toFixed(3)}`;
  const label = `The best found rose ${change("found")}, and the bound fell ${change("bound")}.`;
  return (
    <svg class="closing" width={WIDTH} height={HEIGHT} role="img" aria-label={label}>
      <title>{label}</title>
      <path class="gap" d={`${path(points, "bound")}V${y(last.found)}H2Z`} />
      <path class="gap" d={`${path(points, "found")}V${y(last.found)}H2Z`} />
      <path class="bound" d={path(points, "bound")} />
      <path class="found" d={path(points, "found")} />
    </svg>
  );
}

export function Search({ job }: { job: JobState<Solved> }) {
  const { value: solved, seconds, status } = job;
  const readings = useMemo((): Reading[] => [], [problem.value, strategy.value]);
  if (!solved) return null;
  const { fidelity: found, upper_bound: bound, proven_optimal: proven } = solved;
  const last = readings.at(-1);
  if (bound < 1 && (last?.found !== found || last.bound !== bound)) {
    readings.push({ seconds, found, bound });
  }
  const running = status === "running";
  const open = (running && seconds >= NOTICED_SECONDS) || status === "paused";
  return (
    <div class="search">
      <p class="remark">
        <span class={`claim ${proven ? "proven" : ""}`} data-testid="result-status">
          {solved.status}
          {!proven && bound < 1 && (
            <>
              ; none can exceed <b data-testid="result-bound">{bound.toFixed(3)}</b>
            </>
          )}
          {solved.stopped === "memory" && ". The search reached its memory limit"}.
        </span>
        {open && (
          <span class="job-status">
            {running ? "Searching," : "Stopped after"} {seconds.toFixed(1)} s.
            <button type="button" class="link" onClick={running ? job.stop : job.keepGoing}>
              {running ? "Stop" : "Keep going"}
            </button>
          </span>
        )}
      </p>
      {open && <Closing readings={readings} now={seconds} />}
    </div>
  );
}
