import { type Dot, RegionPlot } from "../charts/RegionPlot";
import type { Replay } from "../model/core";
import { stepIndex } from "../state/stage";

export const dotsOf = ({ steps }: Pick<Replay, "steps">): Dot[] =>
  steps.flatMap(({ point, title }, step) => (point ? { ...point, name: title, step } : []));

/** The region with this step's dot, and those of the steps before as a trail. */
export function ReplayRegion({ replay }: { replay: Replay | undefined }) {
  const steps = replay?.steps ?? [];
  const dots = dotsOf({ steps });
  // Edits go back to the start. Showing a lone dot there lets it follow an edge's slider.
  const lone = new Set(dots.map(({ fidelity }) => fidelity)).size === 1;
  if (stepIndex.value === 0 && lone) return <RegionPlot current={dots[0]} />;
  const reached = dots.filter(({ step = 0 }) => step <= stepIndex.value);
  const latest = reached.at(-1);
  // A merge keeps its dot through the swaps that prepare it.
  const preparing = steps[stepIndex.value]?.line === "merge";
  const current = latest?.step === stepIndex.value || preparing ? latest : undefined;
  return <RegionPlot current={current} trail={reached.filter((dot) => dot !== current)} />;
}
