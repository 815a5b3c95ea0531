/** The question and its answer, above the tabs. */
import { computed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { percent } from "../../model/fidelity-text";
import { waiting } from "../../solver/scheduler";
import { shows } from "../../state/parts";
import { isSearch, minSuccess, result } from "../../state/result";
import { doc } from "../../state/store";
import { JobStatus } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { Better } from "./Better";
import { FloorSelect, RARE, Rare, Unmet } from "./Floor";
import { Question } from "./Question";
import { Search } from "./Search";
import "./result.css";

const hasTwoNodes = computed(() => doc.value.nodes.length > 1);

function Answer() {
  const { latest: solved, value, stale } = result.value;
  const canFail = minSuccess.value > 0 || (solved?.success_probability ?? 1) < 1;
  return (
    <div class={`answer ${stale ? "stale" : ""}`}>
      <strong>
        <Term name="fidelity">F</Term> ={" "}
        <span data-testid="result-fidelity" data-value={value?.fidelity}>
          {solved?.fidelity.toFixed(3) ?? "–"}
        </span>
      </strong>
      <div>
        {solved && shows("result.success") && (
          <p>
            <b data-testid="result-success">{percent(solved.success_probability)}</b>{" "}
            <Term name="success">of the time</Term>
          </p>
        )}
        {canFail && shows("result.floor") && <FloorSelect />}
      </div>
    </div>
  );
}

function Remarks() {
  const job = result.value;
  const { error, value: solved, status } = job;
  if (error?.kind === "UnreliableError") return <Unmet message={error.message} />;
  const unanswered = !solved && (error || job.seconds > 0 || waiting.value.length > 0);
  // A search that is still improving may yet leave a rare schedule behind.
  const rare = solved && status !== "running" && solved.success_probability < RARE;
  return (
    <>
      {unanswered && <JobStatus job={job} doing="Solving" />}
      {isSearch.value && <Search job={job} />}
      {rare && shows("result.floor") && <Rare shown={solved} />}
      {shows("result.better") && <Better shown={solved} />}
    </>
  );
}

export function Summary({ hidden, hardware }: { hidden: boolean; hardware: ComponentChildren }) {
  if (!hasTwoNodes.value) {
    return (
      <section class="summary headline" aria-label="Result" hidden={hidden}>
        <p class="muted">Draw two nodes and join them. The result appears here.</p>
      </section>
    );
  }
  return (
    <section class="summary" aria-label="Result" hidden={hidden}>
      <Question hardware={!hidden && hardware} />
      <Answer />
      {!hidden && <Remarks />}
    </section>
  );
}
