/** The goal, and how well the best plan meets it. */
import { parseFidelity } from "../../model/fidelity-text";
import { useJob } from "../../solver/jobs";
import { shows } from "../../state/parts";
import { doc, network } from "../../state/store";
import { Select } from "../../ui/controls";
import { JobStatus } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { TextField } from "../../ui/TextField";
import { endsName } from "../../ui/words";
import { aim, chosenFloor, floor, scoreText, startOver, usePlan } from "./state";

const AIMS = [
  { value: "floor", label: "F at least" },
  { value: "mean", label: "the best mean F" },
] as const;

function Goal() {
  const text = String(floor.value ?? "");
  if (!shows("recovery.goal")) return <span>fidelity at least {text}</span>;
  const commit = (typed: string) => {
    const least = parseFidelity(typed);
    startOver(() => (chosenFloor.value = least));
  };
  return (
    <>
      <Select
        label="Goal"
        value={aim.value}
        choices={AIMS}
        onChange={(value) => startOver(() => (aim.value = value))}
      />
      {aim.value === "floor" && (
        <TextField label="Least fidelity" numeric value={text} onCommit={commit} />
      )}
    </>
  );
}

export function Headline() {
  const job = usePlan();
  const hardware = useJob({ job: "solve.hardware", args: { network: network.value } });
  const [request, plan] = [doc.value.requests[0], job.latest?.plan];
  if (!request || job.status === "idle" || !shows("recovery.plan"))
    return <p>When an operation fails</p>;
  return (
    <div class="recovery-headline">
      <div class="question">
        <b>{endsName([request.source, request.target], 104)}</b> with <Goal />
      </div>
      <div class={`answer ${job.stale ? "stale" : ""}`}>
        <strong data-testid="plan-value" data-value={job.value?.plan.value}>
          {plan ? scoreText(plan.value) : "–"}
        </strong>
        <div>
          <p>
            {aim.value === "mean" ? "on average" : "of the time"}, by a{" "}
            <Term name="plan">plan</Term>
          </p>
          {shows("result.hardware") && (
            <p class="small hardware" title={hardware.latest}>
              on {hardware.latest ?? "…"}
            </p>
          )}
        </div>
      </div>
      <div class="remark">
        {job.status === "done" && (
          <span class={`claim ${plan?.proven_optimal ? "proven" : ""}`}>{plan?.status}</span>
        )}
        {job.status === "paused" && <span>Best found.</span>}
        <JobStatus job={job} doing="Improving it" />
      </div>
    </div>
  );
}
