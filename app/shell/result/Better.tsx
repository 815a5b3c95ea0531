/** "0.809 is possible: show the difference." */
import { useLayoutEffect, useRef } from "preact/hooks";
import { type Glance, type Solved, TIE } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { chooseAndPlay } from "../../replay/choose";
import { useJob } from "../../solver/jobs";
import { restingProblem } from "../../state/outlook";
import { stagedFigure } from "../../state/panel";
import {
  chooseProgram,
  chooseStrategy,
  differing,
  isBest,
  minSuccess,
  step,
} from "../../state/result";
import { addShortcuts } from "../../state/shortcuts";
import { type EdgeMark, useStage } from "../../state/stage";
import { network } from "../../state/store";
import { apart } from "../../ui/words";
import { Remark } from "./Remark";

const SEARCH_SECONDS = 1.5;

const BANDS = [
  { band: "lit", label: "spent by both", note: undefined },
  { band: "good", label: "added by the better one", note: "added" },
  { band: "conflict", label: "left out by it", note: "left out" },
] as const;

addShortcuts({
  group: "View",
  keys: ["Escape"],
  description: "Hide the difference",
  when: () => differing.value,
  first: true,
  run: () => (differing.value = false),
});

function Difference({ shown, better }: { shown: Solved; better: Glance }) {
  const args = { network: network.value, shown: shown.program, better: better.program };
  const caption = useJob({ job: "advice.difference", args, urgent: true }).latest;
  const [old, improved] = [new Set(shown.edges), new Set(better.edges)];
  const bandOf = (id: string) => BANDS[!old.has(id) ? 1 : improved.has(id) ? 0 : 2];
  const edges = [...new Set([...old, ...improved])];
  // Picking a step in the panel goes back to the replay.
  const [now, atFirst] = [step.value, useRef(step.peek()).current];
  useLayoutEffect(() => {
    if (now !== atFirst) differing.value = false;
  });
  const replay = () =>
    chooseAndPlay(() =>
      better.proven_optimal ? chooseStrategy("best") : chooseProgram(better.program),
    );
  useStage(
    {
      replay: null,
      caption: caption ?? "Comparing the two schedules …",
      marks: new Map<string, EdgeMark>(edges.map((id) => [id, bandOf(id)])),
      legend: BANDS.filter((each) => edges.some((id) => bandOf(id) === each)),
      action: { label: "Replay the better schedule", run: replay },
    },
    "over the panel",
  );
  return null;
}

function toggle(): void {
  differing.value = !differing.value;
  stagedFigure.value = "";
}

export function Better({ shown }: { shown: Solved | undefined }) {
  const args = !isBest.value && restingProblem.value;
  const best = useJob(
    args
      ? { job: "advice.glance", args: { ...args, strategy: "best" }, seconds: SEARCH_SECONDS }
      : null,
  ).value;
  if (!shown || !best) return null;
  if (best.fidelity <= shown.fidelity + TIE) {
    const optimal = best.proven_optimal && best.fidelity >= shown.fidelity - TIE;
    const floor = minSuccess.value > 0 ? " that reliable" : "";
    return optimal ? <Remark testId="result-better">No schedule{floor} does better.</Remark> : null;
  }
  const label = `${differing.value ? "Hide" : "Show"} the difference`;
  return (
    <>
      <Remark testId="result-better" offer={{ label, run: toggle }}>
        <b>{apart(best.fidelity, shown.fidelity)}</b> is possible,{" "}
        {percent(best.success_probability)} of the time.
      </Remark>
      {differing.value && <Difference shown={shown} better={best} />}
    </>
  );
}
