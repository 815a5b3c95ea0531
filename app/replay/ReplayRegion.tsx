import { type Dot, RegionPlot } from "../charts/RegionPlot";
import { stepIndex } from "../state/stage";
import type { Replay } from "./types";

/** The region with this step's dot, and those of the steps before as a trail. */
export function ReplayRegion({ replay }: { replay: Replay | undefined }) {
  const steps = replay?.steps ?? [];
  const dots: Dot[] = steps.flatMap(({ point, title }, step) =>
    point ? { ...point, name: title, step } : [],
  );
  const reached = dots.filter(({ step = 0 }) => step <= stepIndex.value);
  const latest = reached.at(-1);
  // A merge keeps its dot through the swaps that prepare it.
  const preparing = steps[stepIndex.value]?.line === "merge";
  const current = latest?.step === stepIndex.value || preparing ? latest : undefined;
  return <RegionPlot current={current} trail={reached.filter((dot) => dot !== current)} />;
}
