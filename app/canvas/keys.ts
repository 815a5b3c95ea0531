/** Drawing by keyboard. Tab walks the nodes and edges, and Enter does what a tap would. */
import { placeNodes } from "../model/edits";
import { editable } from "../state/mode";
import { addShortcuts, type Shortcut } from "../state/shortcuts";
import { stage } from "../state/stage";
import { doc, edit, endGesture, redo, undo } from "../state/store";
import {
  activate,
  addNodeWhereFree,
  autoLayout,
  chooseEnd,
  connect,
  deleteSelection,
  rounded,
  selectAll,
} from "./actions";
import { pointAt } from "./gestures";
import { pickOf } from "./picking";
import { type Item, select, selection, type Tool, takeTool, tool } from "./tools";
import { fit, panBy, transform, zoomBy } from "./viewport";

const NUDGE_PX = 16;

export function attachKeys(surface: HTMLElement, svg: SVGSVGElement, signal: AbortSignal): void {
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    const pick = pickOf(event.target);
    if (!editable.value) return void (pick && stage.value.onPick?.(pick));
    if (tool.value === "node") addNodeWhereFree();
    else if (pick) activate(pick, { adds: event.shiftKey, edits: true });
  };
  const onFocus = ({ target }: FocusEvent) => {
    if ((target as Element).matches(":focus-visible")) pointAt(pickOf(target));
  };
  // A press gives the canvas the focus, which needs a frame only for those who came by Tab.
  surface.addEventListener("pointerdown", () => svg.classList.add("pressed"), { signal });
  const onTab = ({ key }: KeyboardEvent) => key === "Tab" && svg.classList.remove("pressed");
  window.addEventListener("keydown", onTab, { signal, capture: true });
  svg.addEventListener("keydown", onKey, { signal });
  svg.addEventListener("keyup", ({ key }) => key === "Shift" && endGesture(), { signal });
  // Chromium makes an SVG element with a focus listener a tab stop, so these go on its parent.
  svg.parentElement?.addEventListener("focusin", onFocus, { signal });
  svg.parentElement?.addEventListener("focusout", () => pointAt(null), { signal });
}

/** A command applies to what has the keyboard's focus, unless that is part of the selection. */
function selectFocused(): void {
  const focused = document.activeElement;
  const item = focused?.matches(":focus-visible") ? (pickOf(focused) as Item | null) : null;
  const { nodes, edges } = selection.value;
  if (item?.id && !(item.kind === "node" ? nodes : edges).has(item.id)) select([item]);
}

function markEnd(end: "source" | "target"): void {
  selectFocused();
  const [only, another] = selection.value.nodes;
  if (only !== undefined && another === undefined) chooseEnd(end, only);
  else takeTool(end);
}

function joinOrTakeTool(): void {
  const [first, second, third] = selection.value.nodes;
  if (first !== undefined && second !== undefined && third === undefined) connect(first, second);
  else takeTool("edge");
}

function nudge({ key }: KeyboardEvent): void {
  selectFocused();
  const dx = NUDGE_PX * (Number(key === "ArrowRight") - Number(key === "ArrowLeft"));
  const dy = NUDGE_PX * (Number(key === "ArrowDown") - Number(key === "ArrowUp"));
  const moved = doc.value.nodes.filter((node) => selection.value.nodes.has(node.id));
  const { k } = transform.value;
  const places = new Map(
    moved.map(({ id, x, y }) => [id, rounded({ x: x + dx / k, y: y + dy / k })]),
  );
  if (moved.length) edit((before) => placeNodes(before, places), "nudge");
  else panBy(-3 * dx, -3 * dy);
}

function deleteFocused(): void {
  const svg = document.activeElement?.closest<SVGSVGElement>("svg.network");
  selectFocused();
  deleteSelection();
  svg?.focus();
}

const drawing = (keys: string[], description: string, run: Shortcut["run"]): Shortcut => ({
  group: "Drawing",
  when: () => editable.value,
  keys,
  description,
  run,
});
const taking = (next: Tool) => () => {
  takeTool(next);
  if (next === "node") document.querySelector<SVGSVGElement>("svg.network")?.focus();
};
const arrows = ["Left", "Right", "Up", "Down"].map((side) => `Shift+Arrow${side}`);

addShortcuts(
  drawing(["V"], "Select and move", taking("move")),
  drawing(["M"], "Select several", taking("several")),
  drawing(["N"], "Add nodes (Enter places one)", taking("node")),
  drawing(["E"], "Add edges, or join the two selected nodes", joinOrTakeTool),
  drawing(["S"], "Make this node the source", () => markEnd("source")),
  drawing(["T"], "Make this node the target", () => markEnd("target")),
  drawing(["Delete", "Backspace"], "Delete", deleteFocused),
  drawing(["Mod+A"], "Select everything", selectAll),
  drawing(arrows, "Move the selected nodes, or the view", nudge),
  drawing(["L"], "Lay the network out", () => void autoLayout()),
  drawing(["Mod+Z"], "Undo", undo),
  drawing(["Mod+Shift+Z", "Mod+Y"], "Redo", redo),
  drawing(["Escape"], "Drop the tool and the selection", () => {
    takeTool("move");
    select([]);
  }),
  { group: "View", keys: ["F"], description: "Fit the network", run: fit },
  { group: "View", keys: ["+", "="], description: "Zoom in", run: () => zoomBy(1.4) },
  { group: "View", keys: ["-"], description: "Zoom out", run: () => zoomBy(1 / 1.4) },
);
