/** The question and its answer, above the tabs. */
import type { ComponentChildren } from "preact";
import { percent } from "../../model/fidelity-text";
import { shows } from "../../state/parts";
import { pickedProgram, result, strategies, strategy } from "../../state/result";
import { JobStatus } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { Question } from "./Question";
import "./result.css";

function Claim() {
  const solved = result.value.value;
  const searches = strategies.value.find(({ name }) => name === strategy.value)?.searches;
  if (!solved || !searches || pickedProgram.value) return null;
  return (
    <span class={`badge ${solved.proven_optimal ? "good" : ""}`} data-testid="result-status">
      {solved.status}
      {solved.stopped === "memory" && ": the search reached its memory limit"}
    </span>
  );
}

export function Summary({ hidden, hardware }: { hidden: boolean; hardware: ComponentChildren }) {
  const job = result.value;
  const solved = job.latest;
  return (
    <section class="summary" aria-label="Result" hidden={hidden}>
      <Question hardware={hardware} />
      <p class={`answer ${job.stale ? "stale" : ""}`}>
        <strong>
          <Term name="fidelity">F</Term> ={" "}
          <span data-testid="result-fidelity" data-value={job.value?.fidelity}>
            {solved?.fidelity.toFixed(3) ?? "–"}
          </span>
        </strong>
        {solved && shows("result.success") && (
          <span>
            <b data-testid="result-success">{percent(solved.success_probability)}</b>{" "}
            <Term name="success">of the time</Term>
          </span>
        )}
      </p>
      <Claim />
      {(job.error || job.seconds > 0) && <JobStatus job={job} doing="Searching" />}
    </section>
  );
}
