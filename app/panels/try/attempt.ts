/** The user's moves. oneshot_core/analysis/compare/attempt.py says how they name pairs. */

import { batch, effect, signal } from "@preact/signals";
import type { Frame } from "../../model/frame";
import { goTo } from "../../replay/player";
import type { JobRequest } from "../../solver/jobs";
import { openPanel, sheetOpen } from "../../state/panel";
import { END, step } from "../../state/result";
import { isTextList, setting } from "../../state/settings";
import { doc, network } from "../../state/store";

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

export function setMoves(next: string[]): void {
  batch(() => {
    moves.value = next;
    finished.value = false;
    goTo(END);
  });
}

export function finish(): void {
  batch(() => {
    setMoves(movesSoFar());
    finished.value = true;
    sheetOpen.value = true;
  });
}

export const undoMove = (): void => setMoves(movesSoFar().slice(0, -2));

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
