/** The part of all schedules that the list shows. The histogram and the fields both set it. */
import { setting } from "../../state/settings";
import type { Span } from "./Brush";

export interface Selection {
  fidelity: Span;
  success: Span;
}

export const EVERYTHING: Selection = { fidelity: [0, 1], success: [0, 1] };

const isSpan = (value: unknown) =>
  Array.isArray(value) && value.length === 2 && value.every(Number.isFinite);

export const selection = setting("schedules.range", EVERYTHING, {
  accept: (value) => [(value as Selection)?.fidelity, (value as Selection)?.success].every(isSpan),
  resetOn: "open",
});

export const frontOnly = setting("schedules.front", false, { resetOn: "open" });
