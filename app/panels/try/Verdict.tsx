import { useEffect } from "preact/hooks";
import type { Delivery, Replay, Solved } from "../../model/core";
import { titleOf } from "../../model/document";
import { NEAR_ENOUGH, percent, signed } from "../../model/fidelity-text";
import { useJob } from "../../solver/jobs";
import { doc } from "../../state/store";
import { Button } from "../../ui/Button";
import { JobStatus, Stats } from "../../ui/notes";
import { Histogram } from "../schedules/Histogram";
import { finished, rivalRequest, setMoves } from "./attempt";
import { LosingMove } from "./LosingMove";
import { markSolved, openPuzzle, puzzleIndex, puzzles, showBest } from "./puzzles";

function judge(own: number, fold: number, best: Solved): string {
  const againstFold =
    own > fold + NEAR_ENOUGH
      ? " You beat FOLD."
      : own > fold - NEAR_ENOUGH
        ? " FOLD gets the same."
        : "";
  if (own < best.fidelity - NEAR_ENOUGH) {
    return `There is a better schedule: ${signed(best.fidelity - own)} is still to be had.${againstFold}`;
  }
  return `${best.proven_optimal ? "That is the optimum: no schedule does better." : "The search has found nothing better."}${againstFold}`;
}

export function Verdict({ answer, replay }: { answer: Delivery; replay: Replay }) {
  const fold = useJob(rivalRequest("fold")).value;
  const search = useJob(rivalRequest("best"));
  const best = search.value;
  const optimal = !!best?.proven_optimal && answer.fidelity > best.fidelity - NEAR_ENOUGH;
  const index = puzzleIndex.value;
  const next = index < 0 ? undefined : puzzles[index + 1];
  useEffect(() => {
    if (optimal && index >= 0) markSolved(titleOf(doc.peek()));
  }, [optimal, index]);
  return (
    <>
      <div class="stack tight">
        <Stats
          items={[
            { name: "You", value: answer.fidelity.toFixed(4) },
            { name: "Your chance", value: percent(answer.success_probability) },
            { name: "FOLD", value: fold?.fidelity.toFixed(4) ?? "…" },
            {
              name: best?.proven_optimal ? "Optimum" : "Best found",
              value: best?.fidelity.toFixed(4) ?? "…",
            },
          ]}
        />
        <p class={`note ${optimal ? "good" : ""}`} role="status" data-testid="verdict">
          {fold && best && judge(answer.fidelity, fold.fidelity, best)}
        </p>
        {!optimal && <LosingMove replay={replay} />}
        <JobStatus job={search} doing="Searching for the optimum" />
        <div class="row">
          {optimal && next && (
            <Button kind="primary" onClick={() => openPuzzle(next)}>
              Next puzzle
            </Button>
          )}
          {!optimal && <Button onClick={() => (finished.value = false)}>Go on</Button>}
          <Button onClick={() => setMoves([])}>Start again</Button>
          {!optimal && <Button onClick={showBest}>Show the best</Button>}
        </div>
      </div>
      <Histogram marks={[{ label: "Your schedule", fidelity: answer.fidelity }]} />
    </>
  );
}
