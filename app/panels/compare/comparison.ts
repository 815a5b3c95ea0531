/** Every strategy's figures for the current request. */

import { type ComparedRow, TIE } from "../../model/core";
import { useJob } from "../../solver/jobs";
import { problem } from "../../state/result";
import { oneOf, setting } from "../../state/settings";
import { strategyTitle } from "../../ui/words";

export const TIME_LIMITS = [2, 10, 60];

/** How long each search may run, in seconds. */
export const timeLimit = setting("compare.seconds", 2, {
  accept: oneOf(TIME_LIMITS),
  resetOn: "edit",
});

export function useComparison(wanted = true) {
  const args = wanted && problem.value && { ...problem.value, time_limit: timeLimit.value };
  return useJob(args ? { job: "compare.rows", args } : null);
}

/** A strategy's title, with no more claimed for a search than it has shown. */
export function claimOf({ strategy, status }: ComparedRow): string {
  return strategyTitle(strategy) + (status === "best found" ? " (best found)" : "");
}

/** Rows whose `figures` all agree, grouped in the order in which they first appear. */
export function ties<T>(rows: T[], figures: (row: T) => number[]): [T, ...T[]][] {
  const groups: [T, ...T[]][] = [];
  for (const row of rows) {
    const own = figures(row);
    const agree = (others: number[]) =>
      others.length === own.length && others.every((x, n) => Math.abs(x - (own[n] ?? 0)) < TIE);
    const group = groups.find(([first]) => agree(figures(first)));
    if (group) group.push(row);
    else groups.push([row]);
  }
  return groups;
}
