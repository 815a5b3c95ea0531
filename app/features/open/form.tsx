/** Number fields, and a form that goes ahead only when all of them are sound. */
import type { ComponentChildren } from "preact";
import { parseDecimal } from "../../state/fidelity-text";
import { TextField } from "../../ui/TextField";

interface NumberProps {
  label: string;
  value: number;
  /** Throws an Error with the cause. */
  parse(text: string): number;
  onChange(value: number): void;
}

export function NumberField({ label, value, parse, onChange }: NumberProps) {
  return (
    <TextField
      label={label}
      numeric
      value={String(value)}
      onCommit={(text) => onChange(parse(text))}
    />
  );
}

export const between =
  (low: number, high: number, whole = true) =>
  (text: string): number => {
    const value = parseDecimal(text);
    if (value >= low && value <= high && (!whole || Number.isInteger(value))) return value;
    throw new Error(`This takes a ${whole ? "whole " : ""}number from ${low} to ${high}.`);
  };

export function Form({ onSubmit, children }: { onSubmit(): void; children: ComponentChildren }) {
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    const form = event.currentTarget as HTMLFormElement;
    const refused = form.querySelector<HTMLElement>("[aria-invalid=true]");
    if (refused) refused.focus();
    else onSubmit();
  };
  return (
    <form class="stack" onSubmit={submit}>
      {children}
    </form>
  );
}
