/** The networks in static/puzzles, easiest first. The goal is always the optimum that the core finds. */
import { batch, computed, effect, signal } from "@preact/signals";
import { type NetworkDocument, routingOf } from "../../model/document";
import { locked } from "../../state/mode";
import { openPanel, panelId } from "../../state/panel";
import { recall, remember } from "../../state/preferences";
import { chooseStrategy, minSuccess } from "../../state/result";
import { setting } from "../../state/settings";
import { doc, openDocument } from "../../state/store";

export const puzzles = Object.values(
  import.meta.glob<NetworkDocument>("../../../static/puzzles/*.json", {
    eager: true,
    import: "default",
  }),
);

const essence = (network: NetworkDocument) => JSON.stringify(routingOf(network));

/** The place of the open network among the puzzles, however it was opened; −1 once it is changed. */
export const puzzleIndex = computed(() =>
  puzzles.findIndex(
    (puzzle) =>
      puzzle.graph?.name === doc.value.graph?.name && essence(puzzle) === essence(doc.value),
  ),
);

/** Whether the network was set as a puzzle, from the list or by a link. */
export const posed = setting("try.puzzle", false, { resetOn: "edit" });

export const inPuzzle = computed(
  () => posed.value || (panelId.value === "try" && puzzleIndex.value >= 0),
);

effect(() => {
  locked.value = inPuzzle.value;
});

export const solvedPuzzles = signal((recall("solved") ?? "").split("\n"));

export function markSolved(name: string): void {
  solvedPuzzles.value = [...new Set([...solvedPuzzles.peek(), name])];
  remember("solved", solvedPuzzles.peek().join("\n"));
}

export function openPuzzle(puzzle: NetworkDocument): void {
  batch(() => {
    openDocument(puzzle);
    openPanel("try");
    posed.value = true;
  });
}

/** Ends the puzzle. The moves stay in Try. */
export function showBest(): void {
  batch(() => {
    posed.value = false;
    openPanel("replay");
    minSuccess.value = 0;
    chooseStrategy("best");
  });
}
