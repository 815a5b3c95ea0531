/** Which panel is open. A panel is the default export of app/panels/<name>/panel.tsx. */
import { batch, type Signal, signal } from "@preact/signals";
import type { ComponentType } from "preact";
import { differing, step } from "./result";
import { setting } from "./settings";
import { stage } from "./stage";

/** Every other panel is a topic of Explore. */
export const TABS = ["replay", "compare", "try", "explore"];

export interface Panel {
  /** Goes into links, so it stays. */
  id: string;
  title: string;
  /** One line, for its tab's tooltip or its entry in Explore. */
  about: string;
  /** Its place in Explore. */
  order: number;
  /** A topic's views, and the setting that says which is open. The frame draws the way to them. */
  views?: { chosen: Signal<string>; choices: readonly { value: string; label: string }[] };
  /** Leave out the strategy's result above the tabs, where it would mislead or give a puzzle away. */
  hidesResult?: boolean;
  /** What then stands in the result's place. By default the title and `about`. */
  Headline?: ComponentType;
  View: ComponentType;
}

export const panelId = setting("panel", "replay");

/** The name of the figure that has the stage in place of the network. */
export const stagedFigure = setting("figure", "");

/** While set, it stands in place of the result and of every panel but Try: a puzzle is under way. */
export const veil = signal<ComponentType | null>(null);

/** On a phone the panel is a sheet, which starts closed. */
export const sheetOpen = signal(false);

export function openPanel(id: string, view?: { chosen: Signal<string>; value: string }): void {
  batch(() => {
    if (id !== panelId.peek() || (view && view.value !== view.chosen.peek())) {
      // A step of a view's own replay means nothing in another.
      if (stage.peek().replay !== undefined && !differing.peek()) step.value = 0;
      stagedFigure.value = "";
      differing.value = false;
    }
    panelId.value = id;
    if (view) view.chosen.value = view.value;
    sheetOpen.value = true;
  });
}
