/** What is known of all the schedules of the current request. */
import type { Standing } from "../../model/core";
import { useJob } from "../../solver/jobs";
import { problem } from "../../state/result";
import { network } from "../../state/store";

export const SURVEY_SECONDS = 4;

export function useSurvey() {
  const request = { job: "schedules.overview", args: { network: network.value } } as const;
  return useJob(problem.value && { ...request, seconds: SURVEY_SECONDS });
}

/** The standing of each fidelity; undefined until all schedules are listed, which may be never. */
export function useStandings(fidelities: number[]): Standing[] | undefined {
  const listed = useSurvey().value?.bins && fidelities.length > 0;
  const request = {
    job: "schedules.standings",
    args: { network: network.value, fidelities },
  } as const;
  return useJob(listed ? request : null).value;
}
