/** The question and its answer, above the panels. */
import { chooseEnd } from "../canvas/actions";
import { loneEnd } from "../canvas/tools";
import { percent, signed } from "../model/fidelity-text";
import { chooseStrategy, pickedProgram, result, strategies, strategy } from "../state/result";
import { doc, nodesById } from "../state/store";
import { Select } from "../ui/controls";
import { NodeSelect } from "../ui/NodeSelect";
import { JobStatus } from "../ui/notes";
import { Term } from "../ui/Term";

function End({ end, label }: { end: "source" | "target"; label: string }) {
  const lone = loneEnd.value?.end === end ? nodesById.value.get(loneEnd.value.id)?.id : undefined;
  const value = doc.value.requests[0]?.[end] ?? lone;
  return <NodeSelect label={label} value={value} onChange={(id) => chooseEnd(end, id)} />;
}

function StrategySelect() {
  const known = strategies.value.map(({ name, title }) => ({ value: name, label: title }));
  const listed = known.length
    ? known
    : [{ value: strategy.value, label: strategy.value.toUpperCase() }];
  const picked = pickedProgram.value ? [{ value: "", label: "Picked schedule" }] : [];
  return (
    <Select
      label="Strategy"
      value={picked.length ? "" : strategy.value}
      choices={[...picked, ...listed]}
      onChange={(name) => name && chooseStrategy(name)}
    />
  );
}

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

export function Summary({ hidesResult }: { hidesResult: boolean }) {
  const job = result.value;
  const solved = job.latest;
  return (
    <section class="summary" aria-label="Result" hidden={hidesResult}>
      <div class="question">
        <span>From</span>
        <End end="source" label="Source" />
        <span>to</span>
        <End end="target" label="Target" />
        <span>by</span>
        <StrategySelect />
      </div>
      <dl class={`answer ${job.stale ? "stale" : ""}`}>
        <div>
          <dt>
            <Term name="fidelity">Fidelity</Term>
          </dt>
          <dd data-testid="result-fidelity" data-value={job.value?.fidelity}>
            {solved?.fidelity.toFixed(3) ?? "–"}
          </dd>
        </div>
        <div>
          <dt>
            <Term name="gain">Gain over one path</Term>
          </dt>
          <dd>{solved ? signed(solved.gain) : "–"}</dd>
        </div>
        <div>
          <dt>
            <Term name="success">Chance of success</Term>
          </dt>
          <dd data-testid="result-success">{solved ? percent(solved.success_probability) : "–"}</dd>
        </div>
      </dl>
      <Claim />
      {(job.error || job.seconds > 0) && <JobStatus job={job} doing="Searching" />}
    </section>
  );
}
