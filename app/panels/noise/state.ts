/** The settings of Uncertainty, and what its views share. */

import { computed, signal } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import { problem } from "../../state/result";
import { oneOf, setting, wholeNumber } from "../../state/settings";
import { doc, edit } from "../../state/store";
import { MAX_SEED } from "../../ui/form";

export const VIEWS = [
  { value: "spread", label: "Spread" },
  { value: "merges", label: "Merges" },
  { value: "curves", label: "Curves" },
  { value: "hindsight", label: "Hindsight" },
  { value: "risk", label: "Risk" },
];
export const DRAWS = [500, 2000, 10_000];

export const view = setting("noise.view", "spread", {
  accept: oneOf(VIEWS.map(({ value }) => value)),
});
export const draws = setting("noise.draws", 2000, { accept: oneOf(DRAWS) });
export const seed = setting("noise.seed", 1, { accept: wholeNumber(0, MAX_SEED) });
/** Which of the schedule's distillations the region shows. */
export const merge = setting("noise.merge", 0, { accept: wholeNumber(0, 1e6), resetOn: "open" });

const asNumber = (value: unknown) => (typeof value === "number" ? value : 0);

export const sigma = computed(() => asNumber(doc.value.graph?.sigma));
export const isUncertain = computed(() =>
  doc.value.edges.some((edge) => asNumber(edge.sigma ?? sigma.value) > 0),
);

export function setSigma(value: number, gesture?: string): void {
  edit((before) => ({ ...before, graph: { ...before.graph, sigma: value || undefined } }), gesture);
}

/** A job on the present request, with the panel's draws. */
export function drawnJob<N extends `noise.${"spreads" | "sigma_curves" | "budget_curves"}`>(
  job: N,
  args = problem.value,
) {
  return args && { job, args: { ...args, draws: draws.value, seed: seed.value } };
}

/** The legend's entry for the upright line at a slider's value. */
export const NOW = { label: "Present setting", color: "var(--muted)", dash: "2 3" };

export const plusMinus = (value: number, error: number, places = 4): string =>
  `${value.toFixed(places)} ± ${error.toFixed(places)}`;

/** The edges that the open view speaks of. They get a band on the canvas. */
export const banded = signal<{ edges: string[]; label: string } | null>(null);

export function useBand(edges: string[] | undefined, label: string): void {
  useLayoutEffect(() => {
    banded.value = edges ? { edges, label } : null;
    return () => {
      banded.value = null;
    };
  }, [edges, label]);
}

/** The last defined value. A job that waits for the result has no answer of its own meanwhile. */
export function useLast<T>(value: T | undefined): T | undefined {
  const last = useRef(value);
  last.current = value ?? last.current;
  return last.current;
}
