/** A feature is the default export of app/features/<name>/feature.tsx. */
import type { ComponentType } from "preact";

export interface Feature {
  /** Its place in the header, and in the order of starting. From 100 up it stands on the right. */
  order: number;
  /** Its button or menu in the header. */
  Header?: ComponentType;
  /** Always rendered, for dialogs and the like. */
  Overlay?: ComponentType;
  /** Rendered between the header and the canvas. */
  Banner?: ComponentType;
  /** Runs once, before the first render. */
  start?(): void | Promise<void>;
}
