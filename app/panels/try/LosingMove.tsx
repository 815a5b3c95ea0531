import type { AttemptState } from "../../model/core";
import { useJob } from "../../solver/jobs";
import { SEARCH_SECONDS } from "../../state/result";
import { network } from "../../state/store";
import { Button } from "../../ui/Button";
import { JobStatus, Note } from "../../ui/notes";
import { movesSoFar, rivalRequest, setMoves } from "./attempt";

/** Two fidelities, to as many places as tell them apart. */
function apart(a: number, b: number): string[] {
  const places = [3, 4, 5, 6].find((n) => a.toFixed(n) !== b.toFixed(n)) ?? 9;
  return [a.toFixed(places), b.toFixed(places)];
}

/** Which move lost the optimum, with the way back to it. */
export function LosingMove({ replay }: Pick<AttemptState, "replay">) {
  const [best, moves] = [useJob(rivalRequest("best")).value, movesSoFar()];
  const args = { network: network.value, moves, optimum: best?.fidelity ?? 1 };
  const job = useJob(
    best?.proven_optimal ? { job: "attempt.losing_move", args, seconds: SEARCH_SECONDS } : null,
  );
  const found = job.value;
  if (!found || !best) return <JobStatus job={job} doing="Going over your moves" />;
  if (found.move === null) {
    return (
      <p class="note" data-testid="losing-move">
        No move has lost the optimum: you stopped early.
      </p>
    );
  }
  const { move, left } = found;
  const [before, after] = apart(best.fidelity, left ?? 0);
  return (
    <Note>
      <div class="stack tight" data-testid="losing-move">
        <p>
          <b>
            Move {move}, “{replay.steps[move]?.title}”, lost the optimum.
          </b>{" "}
          Before it {before} was within reach, and after it{" "}
          {left === null ? "no route was left" : `at most ${after}`}.
        </p>
        <div class="row">
          <Button kind="primary" onClick={() => setMoves(moves.slice(0, 2 * (move - 1)))}>
            Go back to before move {move}
          </Button>
        </div>
      </div>
    </Note>
  );
}
