import { signal } from "@preact/signals";
import { PanelRight, X } from "lucide-preact";
import { goBack, goForward } from "../../replay/player";
import type { Feature } from "../../state/feature";
import { mode } from "../../state/mode";
import { sheetOpen, stagedFigure } from "../../state/panel";
import { addShortcuts } from "../../state/shortcuts";
import { frame } from "../../state/stage";
import { IconButton } from "../../ui/Button";
import { MenuItem } from "../../ui/Menu";
import { current as lessonStep } from "../learn/tour";
import "./present.css";

const blanked = signal(false);
const presenting = () => mode.value === "present";

function begin(): void {
  if (!presenting()) sheetOpen.value &&= !!lessonStep.value;
  mode.value = "present";
  // Where full screen is refused, the large type still fills the window.
  document.documentElement.requestFullscreen?.().catch(() => {});
}

function end(): void {
  mode.value = "full";
  blanked.value = false;
  if (document.fullscreenElement) void document.exitFullscreen();
}

function Overlay() {
  if (!presenting()) return null;
  const soFar = frame.value?.step.fidelity;
  return (
    <aside aria-label="Presentation">
      {soFar !== undefined && !sheetOpen.value && (
        <p class="present-fidelity">
          <span>Fidelity {frame.value?.step.kind !== "done" && "so far"}</span> {soFar.toFixed(3)}
        </p>
      )}
      <div class="present-controls">
        <IconButton
          icon={PanelRight}
          label="Show the panel"
          aria-pressed={sheetOpen.value}
          onClick={() => (sheetOpen.value = !sheetOpen.value)}
        />
        <IconButton icon={X} label="End the presentation" onClick={end} />
      </div>
      {blanked.value && (
        <button
          type="button"
          class="blank"
          aria-label="Show the screen again"
          onClick={() => (blanked.value = false)}
        />
      )}
    </aside>
  );
}

function start(): void {
  document.addEventListener("fullscreenchange", () => {
    if (presenting() && !document.fullscreenElement) end();
  });
  const group = "Presenting";
  addShortcuts(
    {
      group,
      keys: ["P"],
      description: "Present, or stop",
      when: () => mode.value !== "embed",
      run: () => (presenting() ? end() : begin()),
    },
    {
      group,
      keys: ["PageDown", "ArrowDown"],
      description: "Next",
      when: () => mode.value !== "full",
      run: goForward,
    },
    {
      group,
      keys: ["PageUp", "ArrowUp"],
      description: "Back",
      when: () => mode.value !== "full",
      run: goBack,
    },
    {
      group,
      keys: ["B", "."],
      description: "Blank the screen",
      when: presenting,
      run: () => (blanked.value = !blanked.value),
    },
    {
      group,
      keys: ["Escape"],
      description: "Stop presenting",
      when: () => presenting() && !stagedFigure.value,
      first: true,
      run: end,
    },
    // A clicker's "start the show" button sends these, and would reload the page.
    {
      group,
      keys: ["F5", "Shift+F5"],
      description: "Back to full screen",
      when: presenting,
      run: begin,
    },
  );
}

export default {
  order: 47,
  ShareItems: () => (
    <MenuItem detail="Full screen, in large type (P)" onClick={begin}>
      Present
    </MenuItem>
  ),
  Overlay,
  start,
} satisfies Feature;
