import { signal } from "@preact/signals";
import { expect, test } from "vitest";
import { hide, showOnly, shows } from "../../app/state/parts";

const PARTS = ["replay", "replay.tree", "replay.steps", "result", "result.floor", "results"];

test("a listed part brings what holds it, a star what it holds, and hiding wins", () => {
  const [only, hidden] = [signal<string[] | null>(null), signal<string[]>([])];
  showOnly(() => only.value);
  hide(() => hidden.value);
  expect(PARTS.filter(shows)).toEqual(PARTS);
  only.value = ["replay.tree", "result.*"];
  expect(PARTS.filter(shows)).toEqual(["replay", "replay.tree", "result", "result.floor"]);
  hidden.value = ["result"];
  expect(PARTS.filter(shows)).toEqual(["replay", "replay.tree"]);
});
