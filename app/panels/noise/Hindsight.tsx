/** The cost of not knowing. */

import { percent } from "../../model/fidelity-text";
import { useJob } from "../../solver/jobs";
import { pickedProgram, problem, result, strategy } from "../../state/result";
import { JobStatus, Stats } from "../../ui/notes";
import { strategyTitle } from "../../ui/words";
import { plusMinus, seed, useLast } from "./state";

export function Hindsight() {
  const { status, value: solved } = result.value;
  // A search that is still improving has not committed yet.
  const program = status === "running" ? undefined : solved?.program;
  const args = program &&
    problem.value && { ...problem.value, strategy: strategy.value, program, seed: seed.value };
  const job = useJob(args ? { job: "noise.hindsight", args } : null);
  const cost = useLast(job.latest);
  const title = strategyTitle(strategy.value);
  return (
    <>
      <p>
        What does not knowing cost? {pickedProgram.value ? "The picked schedule" : title} commits on
        the mean fidelities. An informed router sees each draw first, runs {title} on it, and
        switches if that is better.
      </p>
      {cost && (
        <div class={`stack ${job.value ? "" : "stale"}`} data-testid="noise-hindsight">
          <Stats
            items={[
              { name: "Cost of not knowing", value: plusMinus(cost.gap, cost.standard_error) },
              { name: "Committed schedule still best", value: percent(cost.still_best) },
            ]}
          />
          <p class="muted">
            Over the first {cost.draws} draws the committed schedule delivers{" "}
            {cost.committed.toFixed(4)} on average and the informed router{" "}
            {cost.informed.toFixed(4)}. The ± is the standard error of their difference.
            {cost.unproven > 0 &&
              ` In ${cost.unproven} draws the search ran out of time, so the true cost may be higher.`}
          </p>
        </div>
      )}
      {!program && <p class="muted">Waiting for {title} to commit …</p>}
      <JobStatus
        job={job}
        doing="Solving each draw"
        fraction={job.value ? job.value.draws / job.value.of : 0}
      />
    </>
  );
}
