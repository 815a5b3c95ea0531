/** The user's moves. oneshot_core/analysis/compare/attempt.py says how they name pairs. */

import { batch, effect, signal } from "@preact/signals";
import type { Frame } from "../../model/frame";
import { goTo } from "../../replay/player";
import type { JobRequest } from "../../solver/jobs";
import { openPanel, panelId, sheetOpen } from "../../state/panel";
import { END, solveRequest, step } from "../../state/result";
import { isTextList, setting } from "../../state/settings";
import { addShortcuts } from "../../state/shortcuts";
import { doc, network, ownUndo, redo, undo } from "../../state/store";
import { inPuzzle } from "./puzzles";

/** Two names for each move. */
export const moves = setting<string[]>("try.moves", [], { accept: isTextList, resetOn: "edit" });
export const finished = setting("try.finished", false, { resetOn: "edit" });
export const picks = signal<string[]>([]);
export const hinting = signal(false);

effect(() => {
  moves.value;
  network.value;
  step.value;
  picks.value = [];
  hinting.value = false;
});

/** After stepping back in the replay, play goes on from there. */
export const movesSoFar = (): string[] => moves.value.slice(0, 2 * step.value);

export function stateRequest(played: string[]): JobRequest<"attempt.state"> | null {
  const args = { network: network.value, moves: played };
  return doc.value.requests.length ? { job: "attempt.state", args, urgent: true } : null;
}

/** What to measure the moves against. They obey no floor on success, so neither does this. */
export function rivalRequest(strategy: "fold" | "best"): JobRequest<"solve.result"> | null {
  const request = solveRequest(strategy);
  return request && { ...request, args: { ...request.args, min_success: 0 } };
}

/** The moves before and after each change. A reload keeps only the moves themselves. */
const history = signal({ past: [] as string[][], future: [] as string[][] });

effect(() => {
  network.value;
  history.value = { past: [], future: [] };
});

function show(next: string[], around = history.peek()): void {
  batch(() => {
    history.value = around;
    moves.value = next;
    finished.value = false;
    goTo(END);
  });
}

export function setMoves(next: string[]): void {
  show(next, { past: [...history.peek().past, moves.peek()], future: [] });
}

effect(() => {
  const [{ past, future }, now] = [history.value, moves.value];
  const before = past.at(-1) ?? (now.length ? now.slice(0, -2) : undefined);
  const [after, ...later] = future;
  const trying = panelId.value === "try";
  const own = {
    // Outside a puzzle, Undo goes on to the network's edits once the moves are gone.
    canUndo: trying && (!!before || !inPuzzle.value),
    canRedo: trying && !!after,
    undo() {
      if (!own.canUndo) return;
      if (before) return show(before, { past: past.slice(0, -1), future: [now, ...future] });
      history.value = { past: [], future: [] };
      ownUndo.value = null;
      undo();
    },
    redo: () => own.canRedo && show(after ?? [], { past: [...past, now], future: later }),
  };
  ownUndo.value = inPuzzle.value || (trying && (before || after)) ? own : null;
});

// The canvas's own keys are off while the network is locked.
const inPuzzles = { group: "Replay", when: () => inPuzzle.value } as const;
addShortcuts(
  { ...inPuzzles, keys: ["Mod+Z"], description: "In a puzzle: undo a move", run: undo },
  { ...inPuzzles, keys: ["Mod+Shift+Z", "Mod+Y"], description: "In a puzzle: redo", run: redo },
);

export function finish(): void {
  batch(() => {
    if (movesSoFar().length < moves.peek().length) setMoves(movesSoFar());
    finished.value = true;
    sheetOpen.value = true;
  });
}

export function togglePick(name: string): void {
  const others = picks.value.filter((each) => each !== name);
  picks.value = others.length < picks.value.length ? others : [...others.slice(0, 1), name];
}

/** What moves call a pair of a frame. */
export function pairName({ replay, made }: Frame, index: number): string {
  const edge = replay.pairs[index]?.edge;
  return edge === undefined ? `@${[...made].indexOf(index)}` : `#${edge}`;
}

/** Go on by hand from any replay's present step. */
export function takeOver(frame: Frame): void {
  const inputs = [...frame.made].flatMap((made) => frame.replay.pairs[made]?.inputs ?? []);
  batch(() => {
    openPanel("try");
    setMoves(inputs.map((input) => pairName(frame, input)));
  });
}
