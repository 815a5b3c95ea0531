/** The networks in static/puzzles, easiest first. The goal is always the optimum that the core finds. */
import { batch, computed, signal } from "@preact/signals";
import type { NetworkDocument } from "../../model/document";
import { openPanel } from "../../state/panel";
import { recall, remember } from "../../state/preferences";
import { doc, openDocument } from "../../state/store";

export const puzzles = Object.values(
  import.meta.glob<NetworkDocument>("../../../static/puzzles/*.json", {
    eager: true,
    import: "default",
  }),
);

const edgesOf = ({ edges, requests }: NetworkDocument) => JSON.stringify([edges, requests]);

/** The place of the open network among the puzzles, however it was opened; −1 once it is changed. */
export const puzzleIndex = computed(() =>
  puzzles.findIndex(
    (puzzle) =>
      puzzle.graph?.name === doc.value.graph?.name && edgesOf(puzzle) === edgesOf(doc.value),
  ),
);

export const solvedPuzzles = signal((recall("solved") ?? "").split("\n"));

export function markSolved(name: string): void {
  solvedPuzzles.value = [...new Set([...solvedPuzzles.peek(), name])];
  remember("solved", solvedPuzzles.peek().join("\n"));
}

export function openPuzzle(puzzle: NetworkDocument): void {
  batch(() => {
    openDocument(puzzle);
    openPanel("try");
  });
}
