import { useEffect } from "preact/hooks";
import { useJob } from "../../solver/jobs";
import { network } from "../../state/store";
import { JobStatus, Note } from "../../ui/notes";
import { movesSoFar, picks } from "./attempt";

export function Hint() {
  const args = { network: network.value, moves: movesSoFar() };
  const job = useJob({ job: "attempt.hint", args, seconds: 2, urgent: true });
  const found = job.status === "running" ? undefined : job.value;
  useEffect(() => {
    if (found) picks.value = found.move ?? [];
  }, [found]);
  return (
    <div class="stack tight" role="status" data-testid="hint">
      {found && (
        <Note>
          The best {found.proven_optimal ? "possible" : "found"} from here is{" "}
          {found.fidelity.toFixed(3)}.{" "}
          {found.move
            ? "It starts with the two pairs that are now picked."
            : "You have it already: finish."}
        </Note>
      )}
      <JobStatus job={job} doing="Looking for the best way on" />
    </div>
  );
}
