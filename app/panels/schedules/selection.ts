/** The part of all schedules that the list shows. The charts and the fields both set it. */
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

/** Widen a span to six decimals or fewer, as fine as `step` needs, so that its fields read well. */
export function rounded([low, high]: Span, step: number): Span {
  const scale = 10 ** Math.min(6, Math.ceil(-Math.log10(step)));
  return [
    Math.max(0, Math.floor(low * scale) / scale),
    Math.min(1, Math.ceil(high * scale) / scale),
  ];
}
