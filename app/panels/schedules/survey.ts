/** What is known of all the schedules of the current request. */
import { useJob } from "../../solver/jobs";
import { problem } from "../../state/result";
import { network } from "../../state/store";

export interface Bin {
  low: number;
  high: number;
  size: number;
  /** `size` in words: counts outgrow JavaScript's numbers. */
  count: string;
  share: number;
}

export type Dot = [fidelity: number, success: number];

export interface Charts {
  bins: Bin[];
  dots: Dot[];
  /** Whether dots that would overlap were left out. */
  thinned: boolean;
  front: Dot[];
}

export interface Survey {
  /** The count if `exact`, and otherwise a lower bound. */
  count: string;
  exact: boolean;
  stage: "counting" | "listing" | "done" | "memory";
  charts: Charts | null;
}

/** A fidelity among all schedules. */
export interface Standing {
  /** The share that is strictly worse, from 0 to 1. */
  beats: number;
  /** How many are strictly better, in words. */
  better: string;
}

export const SURVEY_SECONDS = 4;

export function useSurvey() {
  const request = { job: "schedules.overview", args: { network: network.value } };
  return useJob<Survey>(problem.value && { ...request, seconds: SURVEY_SECONDS });
}

/** The standing of each fidelity; undefined until all schedules are listed, which may be never. */
export function useStandings(fidelities: number[]): Standing[] | undefined {
  const listed = useSurvey().value?.charts && fidelities.length > 0;
  const request = { job: "schedules.standings", args: { network: network.value, fidelities } };
  return useJob<Standing[]>(listed ? request : null).value;
}
