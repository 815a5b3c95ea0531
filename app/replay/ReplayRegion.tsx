import { useMemo } from "preact/hooks";
import { beforeAndAfter } from "../charts/BellWeights";
import { type Dot, RegionPlot } from "../charts/RegionPlot";
import type { Replay } from "../model/core";
import { stepIndex } from "../state/stage";
import { currentFold } from "./stops";

export const dotsOf = ({ steps, pairs = [] }: Pick<Replay, "steps"> & Partial<Replay>): Dot[] =>
  steps.flatMap(({ point, title, anchors = [], made }, step) => {
    if (!point) return [];
    const [first, second] = anchors;
    const ends = first !== undefined && second !== undefined ? [first, second] : undefined;
    const weighed = made === undefined ? undefined : beforeAndAfter(pairs, made);
    return { ...point, name: title, step, ends: ends as Dot["ends"], pairs: weighed };
  });

/** The region with this step's dot, and those of the steps before as a trail. */
export function ReplayRegion({ replay }: { replay: Replay | undefined }) {
  const steps = replay?.steps ?? [];
  const dots = useMemo(() => (replay ? dotsOf(replay) : []), [replay]);
  // Edits go back to the start. Showing a lone dot there lets it follow an edge's slider.
  const lone = new Set(dots.map(({ fidelity }) => fidelity)).size === 1;
  if (stepIndex.value === 0 && lone) return <RegionPlot current={dots[0]} />;
  const reached = dots.filter(({ step = 0 }) => step <= stepIndex.value);
  const latest = reached.at(-1);
  // A merge keeps its dot through the swaps that prepare it.
  const preparing = steps[stepIndex.value]?.line === "merge";
  const current =
    (latest?.step === stepIndex.value && !currentFold.value) || preparing ? latest : undefined;
  return (
    <RegionPlot current={current} trail={reached.filter((dot) => dot !== current)} coming={dots} />
  );
}
