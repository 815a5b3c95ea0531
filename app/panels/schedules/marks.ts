/** Fidelities to point out on a chart of all schedules. */

import { useRef } from "preact/hooks";
import { strategyStyle } from "../../charts/Plot";
import type { ComparedRow } from "../../model/core";
import { TIE } from "../../model/core";
import { claimOf, useComparison } from "../compare/comparison";

export interface Mark {
  label: string;
  fidelity: number;
  success?: number;
  color?: string;
  edges?: string[];
}

const SETTLING_SECONDS = 0.5;
const LONGEST_LABEL = 40;

/** One mark for each result of the strategies. Those that agree share a mark. */
export function useStrategyMarks(wanted: boolean): { marks: Mark[]; stale: boolean } {
  const { value, status, seconds } = useComparison(wanted);
  // Marks that arrived one by one after each edit would make the chart jump.
  const stale = status === "running" && (seconds < SETTLING_SECONDS || !value);
  const shown = useRef<ComparedRow[]>([]);
  if (!stale) shown.current = value?.rows ?? [];
  const marks: Mark[] = [];
  for (const row of shown.current) {
    const { fidelity, success_probability: success, edges } = row;
    const { color } = strategyStyle(row.strategy);
    const same = marks.find(
      (mark) =>
        Math.abs(mark.fidelity - fidelity) + Math.abs((mark.success ?? 0) - success) < TIE &&
        mark.label.length + claimOf(row).length <= LONGEST_LABEL,
    );
    if (same) same.label += ` · ${claimOf(row)}`;
    else marks.push({ label: claimOf(row), fidelity, success, edges, color });
  }
  return { marks, stale };
}
