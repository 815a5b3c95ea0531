import { computed, signal } from "@preact/signals";

const embedded = new URLSearchParams(location.hash.slice(1)).has("embed");

/** The whole page; the canvas in large type for a lecture; or the canvas alone in an iframe. */
export const mode = signal<"full" | "present" | "embed">(embedded ? "embed" : "full");

export const prefersStill = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

/** Set while the network must stay as it is, as in a puzzle. */
export const locked = signal(false);

export const editable = computed(() => mode.value !== "embed" && !locked.value);
