import { useRef } from "preact/hooks";
import { Figure } from "../../charts/Figure";
import { Tree, treeTable } from "../../charts/Tree";
import type { AttemptState } from "../../model/core";
import { useJob } from "../../solver/jobs";
import { mode } from "../../state/mode";
import type { Panel } from "../../state/panel";
import { shows } from "../../state/parts";
import { frame, type Pick, useStage } from "../../state/stage";
import { doc, nameOf, network } from "../../state/store";
import { Button } from "../../ui/Button";
import { JobStatus } from "../../ui/notes";
import { Timeline } from "../hardware/Timeline";
import {
  finish,
  finished,
  moves,
  movesSoFar,
  pairName,
  picks,
  setMoves,
  stateRequest,
  togglePick,
} from "./attempt";
import { Goal } from "./Goal";
import { livePairs, Moves, perform } from "./Moves";
import { puzzleIndex, puzzles } from "./puzzles";
import { Verdict } from "./Verdict";
import "./try.css";

function onPick(pick: Pick): boolean {
  const now = frame.value;
  if (!now || pick.kind === "node") return false;
  finished.value = false;
  if (pick.kind === "pair") togglePick(pairName(now, pick.index));
  else if (!now.spent.has(pick.id)) togglePick(`#${pick.id}`);
  return true;
}

function assignment(): string {
  const [request] = doc.value.requests;
  if (!request) return "Choose a source and a target, or a puzzle, to swap and distill by hand.";
  const usual = `Give ${nameOf(request.source)} and ${nameOf(request.target)} the best pair you can.`;
  return puzzles[puzzleIndex.value]?.graph?.description ?? usual;
}

/** The answer before stays on the canvas while a move is worked out, but never across an edit. */
function useReplay(state: AttemptState | undefined) {
  const kept = useRef<{ state?: AttemptState; network?: object }>({});
  if (state) kept.current = { state, network: network.value };
  return kept.current.network === network.value ? kept.current.state?.replay : undefined;
}

function View() {
  const whole = useJob(stateRequest(moves.value));
  const here = useJob(stateRequest(movesSoFar()));
  const both = picks.value.length === 2;
  const preview = useJob(both ? stateRequest([...movesSoFar(), ...picks.value]) : null);
  const replay = useReplay(whole.value);
  const planned = preview.value?.replay;
  const picked = (sign: string) =>
    picks.value.filter((name) => name[0] === sign).map((name) => name.slice(1));
  const answer = finished.value ? whole.value?.answer : null;
  const movesLeft = !frame.value || livePairs(frame.value).length > 1;
  const judges = mode.value !== "embed" && shows("try.finish");
  const canFinish = !movesLeft && !answer && here.value?.answer && judges;
  const prompts = [
    here.value?.stuck ? "No route is left. Undo, and try another move." : "Pick two pairs.",
    "Pick a second pair.",
    preview.error ? "These two share no node." : "",
  ];
  useStage({
    replay: replay ?? null,
    caption:
      whole.error?.message ?? "Build a schedule by hand, one swap or distillation at a time.",
    marks: new Map(picked("#").map((id) => [id, { band: "accent" }])),
    markedPairs: picked("@").flatMap((move) => replay?.steps[Number(move) + 1]?.made ?? []),
    preview: planned,
    prompt: replay && !answer && movesLeft ? prompts[picks.value.length] : undefined,
    action: planned
      ? { label: planned.steps.at(-1)?.title ?? "", run: perform }
      : canFinish
        ? { label: "See how you did", run: finish }
        : undefined,
    onPick,
  });
  return (
    <>
      {shows("try.goal") && <p>{assignment()}</p>}
      <JobStatus job={whole} doing="Replaying your moves" />
      {whole.error && moves.value.length > 0 && (
        <Button onClick={() => setMoves([])}>Start again</Button>
      )}
      {answer && replay ? (
        <Verdict answer={answer} replay={replay} />
      ) : (
        here.latest && (
          <Moves state={here.latest} preview={preview} offersFinish={judges && movesLeft} />
        )
      )}
      {replay && shows("try.timeline") && <Timeline replay={replay} />}
      {replay && replay.steps.length > 1 && shows("try.tree") && (
        <Figure title="Your operation tree" table={() => treeTable(replay)}>
          <Tree name="Your operation tree" replay={replay} made={frame.value?.made} />
        </Figure>
      )}
    </>
  );
}

export default {
  id: "try",
  title: "Try",
  about: "Build a schedule by hand, or solve a puzzle",
  order: 40,
  hidesResult: true,
  Headline: Goal,
  View,
} satisfies Panel;
