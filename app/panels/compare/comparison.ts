/** Every strategy's figures for the current request. */

import { useJob } from "../../solver/jobs";
import { problem } from "../../state/result";
import { oneOf, setting } from "../../state/settings";
import { strategyTitle } from "../../ui/words";

/** A `Row` of oneshot_core/analysis/compare/comparison.py, with its schedule. */
export interface Row {
  strategy: string;
  fidelity: number;
  gain: number;
  share: number | null;
  share_proven: boolean;
  success_probability: number;
  edges_spent: number;
  operations: number;
  proven_optimal: boolean;
  status: string;
  edges: string[];
  program: string[];
  running: boolean;
}

export interface Comparison {
  rank: number;
  reducible: boolean | null;
  rows: Row[];
}

export const TIME_LIMITS = [2, 10, 60];

/** How long each search may run, in seconds. */
export const timeLimit = setting("compare.seconds", 2, {
  accept: oneOf(TIME_LIMITS),
  resetOn: "edit",
});

export function useComparison(wanted = true) {
  const args = wanted && problem.value && { ...problem.value, time_limit: timeLimit.value };
  return useJob<Comparison>(args ? { job: "compare.rows", args } : null);
}

/** A strategy's title, with no more claimed for a search than it has shown. */
export function claimOf({ strategy, status }: Row): string {
  return strategyTitle(strategy) + (status === "best found" ? " (best found)" : "");
}
