/** Choices that are not part of the network. A share link carries them by name, so names stay. */
import { batch, type Signal, signal } from "@preact/signals";

interface Options {
  /** Whether a value from a link is usable. By default it must have the initial value's type. */
  accept?: (value: unknown) => boolean;
  /** Back to the initial value when another network is opened, or on any change to the routing. */
  resetOn?: "open" | "edit";
}

export type SettingValues = Record<string, unknown>;

const table = new Map<string, Options & { state: Signal<unknown>; initial: unknown }>();

export function setting<T>(name: string, initial: T, options: Options = {}): Signal<T> {
  const state = signal(initial);
  table.set(name, { ...options, state, initial });
  return state;
}

export const oneOf =
  (choices: readonly unknown[]) =>
  (value: unknown): boolean =>
    choices.includes(value);

export const wholeNumber =
  (low: number, high: number) =>
  (value: unknown): boolean =>
    Number.isInteger(value) && (value as number) >= low && (value as number) <= high;

export const isTextList = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === "string");

export const settingValue = (name: string): unknown => table.get(name)?.state.value;

/** The settings that differ from their initial values. */
export function changedSettings(): SettingValues {
  const changed = [...table].filter(([, { state, initial }]) => state.value !== initial);
  return Object.fromEntries(changed.map(([name, { state }]) => [name, state.value]));
}

/** Take the usable ones among `values`, and put all others back to their initial values. */
export function restoreSettings(values: SettingValues): void {
  batch(() => {
    for (const [name, { state, initial, accept }] of table) {
      const value = values[name];
      const sameType = typeof value === typeof initial && typeof value !== "object";
      const usable = value !== undefined && (accept ? accept(value) : sameType);
      state.value = usable ? value : initial;
    }
  });
}

export function resetSettings(event: "open" | "edit"): void {
  for (const { state, initial, resetOn } of table.values()) {
    if (resetOn === "edit" || resetOn === event) state.value = initial;
  }
}
