/** Which panel is open. A panel is the default export of app/panels/<name>/panel.tsx. */
import { batch, signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { step } from "./result";
import { setting } from "./settings";
import { stage } from "./stage";

export interface Panel {
  /** Goes into links, so it stays. */
  id: string;
  title: string;
  /** The tab's tooltip. */
  about: string;
  /** Its place among the tabs. */
  order: number;
  /** Leave out the strategy's result above the tabs, where it would mislead or give a puzzle away. */
  hidesResult?: boolean;
  View: ComponentType;
}

export const panelId = setting("panel", "replay");

/** On a phone the panel is a sheet, which starts closed. */
export const sheetOpen = signal(false);

export function openPanel(id: string): void {
  batch(() => {
    // A step of the panel's own replay means nothing in another.
    if (id !== panelId.peek() && stage.peek().replay !== undefined) step.value = 0;
    panelId.value = id;
    sheetOpen.value = true;
  });
}
