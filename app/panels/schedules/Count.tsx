import type { Overview } from "../../model/core";
import type { JobState } from "../../solver/jobs";
import { doc, linkName } from "../../state/store";
import { JobStatus, Note } from "../../ui/notes";
import { Term } from "../../ui/Term";

function Figures({ text }: { text: string }) {
  const [digits, exponent] = text.split("^");
  return (
    <>
      {digits}
      {exponent && <sup>{exponent}</sup>}
    </>
  );
}

function shortfall({ exact, stage }: Overview, running: boolean): string {
  if (running)
    return exact
      ? "Working out the fidelity of each …"
      : "Too many to list at once. Still counting …";
  const task = exact ? "list" : "count, let alone list,";
  const limit = stage === "memory" ? "in a browser's memory" : "in this time";
  return `That is too many to ${task} ${limit}. The strategy Best finds a good one without a list.`;
}

/** The count or its lower bound, and what stands in the way of a list. */
export function Count({ job }: { job: JobState<Overview> }) {
  const survey = job.latest;
  const request = doc.value.requests[0];
  const running = job.status === "running";
  const unlisted = !job.value?.bins;
  return (
    <div class="stack tight">
      {survey && request && (
        <p class={`schedule-count ${job.stale ? "stale" : ""}`} data-testid="schedule-count">
          {!survey.exact && "At least "}
          <b>
            <Figures text={survey.count} />
          </b>{" "}
          <Term name="schedule">{survey.count === "1" ? "schedule" : "schedules"}</Term> for{" "}
          {linkName(request)}
        </p>
      )}
      {unlisted && job.value && <Note>{shortfall(job.value, running)}</Note>}
      <JobStatus job={job} doing={survey?.exact ? "Listing" : "Counting"} />
    </div>
  );
}
