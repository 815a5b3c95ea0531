import { beforeEach, expect, test } from "vitest";
import { addNode, changeEdges, placeNodes } from "../../app/model/edits";
import { example } from "../../app/state/examples";
import { setting } from "../../app/state/settings";
import * as store from "../../app/state/store";

const { doc, edit, undo, redo, canUndo, canRedo } = store;
const house = example("house");
const setFidelity = (fidelity: number, gesture?: string) =>
  edit((before) => changeEdges(before, new Set(["e1"]), { fidelity }), gesture);
const fidelity = () => doc.value.edges.find(({ id }) => id === "e1")?.fidelity;

beforeEach(() => {
  store.endGesture();
  store.startWith(house);
});

test("undo and redo walk the edits, and a new edit drops what was undone", () => {
  setFidelity(0.6);
  setFidelity(0.7);
  undo();
  expect(fidelity()).toBe(0.6);
  redo();
  expect(fidelity()).toBe(0.7);
  undo();
  setFidelity(0.8);
  expect(canRedo.value).toBe(false);
  for (let n = 0; n < 3; n++) undo();
  expect(doc.value).toBe(house);
});

test("a gesture undoes as one, until it ends", () => {
  for (const value of [0.6, 0.61]) setFidelity(value, "slider");
  store.endGesture();
  for (const value of [0.7, 0.71]) setFidelity(value, "slider");
  undo();
  expect(fidelity()).toBe(0.61);
  undo();
  expect(canUndo.value).toBe(false);
});

test("an edit that changes nothing leaves nothing to undo", () => {
  edit((before) => before);
  expect(canUndo.value).toBe(false);
});

test("the history keeps the last 500 edits", () => {
  for (let n = 1; n <= 510; n++) setFidelity(0.3 + n / 1000);
  for (let n = 0; n < 510; n++) undo();
  expect(fidelity()).toBeCloseTo(0.31, 9);
});

test("undo brings back the network that was open before, as the same drawing", () => {
  const drawing = store.drawing.value;
  store.openDocument(example("fan"));
  expect(store.drawing.value).not.toBe(drawing);
  undo();
  expect(store.drawing.value).toBe(drawing);
});

test("moving a node solves and resets nothing, an edit resets some settings, opening more", () => {
  const settings = [undefined, "open", "edit"].map((resetOn, n) =>
    setting(`test.${n}`, false, resetOn ? { resetOn: resetOn as "open" | "edit" } : {}),
  );
  const kept = () => settings.map(({ value }) => value);
  for (const each of settings) each.value = true;
  const network = store.network.value;
  edit((before) => placeNodes(before, new Map([["A", { x: -1, y: -1 }]])));
  expect(canUndo.value).toBe(true);
  expect(store.network.value).toBe(network);
  expect(kept()).toEqual([true, true, true]);
  edit((before) => addNode(before, { id: "Z", x: 0, y: 0 }));
  expect(kept()).toEqual([true, true, false]);
  store.openDocument(house);
  expect(kept()).toEqual([true, false, false]);
});
