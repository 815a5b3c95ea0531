/** A feature is the default export of app/features/<name>/feature.tsx. It fills the frame's slots. */
import type { LucideIcon } from "lucide-preact";
import type { ComponentType } from "preact";

/** An entry of Open: something to do, or a shelf of networks to choose from. */
export type Opener = { label: string; icon: LucideIcon; about?: string } & (
  | { run(): void }
  | { Shelf: ComponentType<{ onDone(): void }> }
);

export interface Feature {
  /** Its place in each slot, and in the order of starting. */
  order: number;
  /** Its entries in Open. */
  openers?: Opener[];
  /** Its `MenuItem`s in the header's menus. */
  LearnItems?: ComponentType;
  ShareItems?: ComponentType;
  HelpItems?: ComponentType;
  /** The control that says, in the result, what hardware it assumes. */
  Hardware?: ComponentType;
  /** Always rendered, for dialogs and the like. */
  Overlay?: ComponentType;
  /** Rendered between the header and the stage. */
  Banner?: ComponentType;
  /** Runs once, before the first render. */
  start?(): void | Promise<void>;
}
