import { beforeEach, expect, test } from "vitest";
import {
  changedSettings,
  isTextList,
  oneOf,
  restoreSettings,
  setting,
  wholeNumber,
} from "../../app/state/settings";

const count = setting("count", 16, { accept: wholeNumber(1, 256) });
const view = setting("view", "table", { accept: oneOf(["table", "trees"]) });
setting("shown", true);
setting<string[] | null>("words", null, { accept: isTextList });

beforeEach(() => restoreSettings({}));

test("only what differs from its initial value goes into a link, and it comes back", () => {
  expect(changedSettings()).toEqual({});
  const values = { count: 256, shown: false, words: ["#e1"] };
  restoreSettings({ ...values, view: "table" });
  expect(changedSettings()).toEqual(values);
  expect(count.value).toBe(256);
});

test("what a link leaves out goes back to its initial value", () => {
  view.value = "trees";
  restoreSettings({ count: 1 });
  expect(changedSettings()).toEqual({ count: 1 });
});

test.each([
  { count: 0 },
  { count: 1.5 },
  { count: "2" },
  { shown: "no" },
  { shown: null },
  { words: [1] },
  { unknown: 1 },
])("%o is left out, and the rest is taken", (bad) => {
  restoreSettings({ ...bad, view: "trees" });
  expect(changedSettings()).toEqual({ view: "trees" });
});
