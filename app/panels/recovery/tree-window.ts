/** The part of a decision tree that fits in a picture: the likeliest branches below one step. */
import type { Decision } from "../../model/core";

/** A step, reached by `outcomes` after `depth` operations. It ends a row of `swaps` sure swaps. */
export interface Box {
  decision: Decision;
  outcomes: string;
  depth: number;
  swaps: number;
  /** The chance of getting here from the top of the picture. */
  weight: number;
  row: number;
  column: number;
  parent?: Box;
  children: Box[];
}

function boxAt(tree: Decision[], place: number, outcomes: string, depth: number): Box | undefined {
  let [decision, swaps] = [tree[place], 0];
  for (; decision?.failure === null && decision.success !== null; swaps++) {
    decision = tree[decision.success];
  }
  const box = { outcomes, depth: depth + swaps, swaps, weight: 1, row: 0, column: 0, children: [] };
  return decision && { ...box, decision };
}

function branch(tree: Decision[], from: Box, outcome: string): Box | undefined {
  const { success, failure, chance } = from.decision;
  const [place, odds] = outcome === "s" ? [success, chance] : [failure, 1 - chance];
  const box = boxAt(tree, place ?? -1, from.outcomes + outcome, from.depth + 1);
  return box && { ...box, weight: from.weight * odds, row: from.row + 1, parent: from };
}

/** A success goes straight down, and a failure to the right. */
export function treeWindow(tree: Decision[], top: string, rows: number, columns: number): Box[] {
  let start = boxAt(tree, 0, "", 0);
  for (const outcome of top) start = (start && branch(tree, start, outcome)) ?? start;
  if (!start) return [];
  const root: Box = { ...start, weight: 1, row: 0, parent: undefined };
  const boxes = [root];
  // The first free column of each row, so that a branch may lie under an earlier one's empty room.
  const place = () => {
    const free: number[] = [];
    const spine = (box: Box): Box[] => (box.children[0] ? [box, ...spine(box.children[0])] : [box]);
    const put = (head: Box, least: number) => {
      const line = spine(head);
      const column = Math.max(least, ...line.map(({ row }) => free[row] ?? 0));
      for (const box of line) [box.column, free[box.row]] = [column, column + 1];
      for (const box of line.reverse()) if (box.children[1]) put(box.children[1], column + 1);
    };
    put(root, 0);
    return Math.max(...boxes.map(({ column }) => column + 1));
  };
  for (const waiting = [root]; waiting.length; waiting.sort((a, b) => a.weight - b.weight)) {
    const box = waiting.pop();
    if (!box || box.decision.failure === null || box.row + 1 >= rows) continue;
    box.children = [..."sf"].flatMap((outcome) => branch(tree, box, outcome) ?? []);
    boxes.push(...box.children);
    if (place() <= columns) waiting.push(...box.children);
    else boxes.splice(-box.children.splice(0).length);
  }
  place();
  return boxes;
}
