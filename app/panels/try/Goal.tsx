/** What stands in the result's place, and in that of the other panels while a puzzle is open. */
import { effect } from "@preact/signals";
import { useLayoutEffect } from "preact/hooks";
import { titleOf } from "../../model/document";
import { NEAR_ENOUGH } from "../../model/fidelity-text";
import { hasHardware } from "../../model/hardware";
import { hardwareSentence } from "../../model/hardware-text";
import { goTo } from "../../replay/player";
import { useJob } from "../../solver/jobs";
import { openPanel, panelId, veil } from "../../state/panel";
import { shows } from "../../state/parts";
import { END } from "../../state/result";
import { useStage } from "../../state/stage";
import { doc, nameOf } from "../../state/store";
import { Button } from "../../ui/Button";
import { Select } from "../../ui/controls";
import { finished, moves, movesSoFar, rivalRequest, stateRequest } from "./attempt";
import {
  inPuzzle,
  openPuzzle,
  posed,
  puzzleIndex,
  puzzles,
  showBest,
  solvedPuzzles,
} from "./puzzles";

function PuzzleSelect() {
  const index = puzzleIndex.value;
  const choices = puzzles.map((puzzle, n) => ({
    value: n,
    label: `${n + 1}. ${titleOf(puzzle)}${solvedPuzzles.value.includes(titleOf(puzzle)) ? " ✓" : ""}`,
  }));
  const own = { value: -1, label: posed.value ? titleOf(doc.value) : "this network" };
  return (
    <Select
      label="Puzzle"
      value={index}
      choices={index < 0 ? [own, ...choices] : choices}
      onChange={(n) => puzzles[n] && openPuzzle(puzzles[n])}
    />
  );
}

export function Goal() {
  const [request] = doc.value.requests;
  const played = panelId.value === "try" ? movesSoFar() : moves.value;
  const own = useJob(stateRequest(played)).latest?.answer?.fidelity;
  const best = useJob(inPuzzle.value ? rivalRequest("best") : null).value;
  if (!shows("try.goal")) return null;
  const reached = !!best && own !== undefined && own > best.fidelity - NEAR_ENOUGH;
  return (
    <div class="goal">
      <div class="question">
        {request && (
          <b>
            {nameOf(request.source)} → {nameOf(request.target)}
          </b>
        )}
        <span>
          by hand, on <PuzzleSelect />
        </span>
      </div>
      <p class="answer">
        <strong class={reached ? "reached" : ""}>
          F = <span data-testid="own-fidelity">{own?.toFixed(3) ?? "–"}</span>
        </strong>
        {inPuzzle.value && (
          <span data-testid="target">
            target <b>{best?.fidelity.toFixed(3) ?? "…"}</b>
            {best && !best.proven_optimal && ", the best found"}
          </span>
        )}
      </p>
      {hasHardware(doc.value) && <p class="muted small">{hardwareSentence(doc.value)}</p>}
    </div>
  );
}

function Veil() {
  useStage({ replay: null, caption: "The answers are hidden until you finish the puzzle." });
  // Changing tabs rewinds the replay, which in Try would take the moves back.
  useLayoutEffect(() => () => void (posed.peek() && panelId.peek() === "try" && goTo(END)), []);
  return (
    <div class="stack tight">
      <p>This would give the puzzle away. It opens when you finish.</p>
      <div class="row">
        <Button kind="primary" onClick={() => openPanel("try")}>
          Back to the puzzle
        </Button>
        <Button onClick={showBest}>Give up and show the best</Button>
      </div>
    </div>
  );
}

effect(() => {
  veil.value = posed.value && !finished.value ? Veil : null;
});
