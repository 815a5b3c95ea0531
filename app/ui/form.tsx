/** Number fields, and a form that goes ahead only when all of them are sound. */
import { Dices } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { parseDecimal } from "../model/fidelity-text";
import { IconButton } from "./Button";
import { Field } from "./controls";
import { Term } from "./Term";
import { TextField } from "./TextField";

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

export const MAX_SEED = 2 ** 32 - 1;

export function SeedField({ value, onChange }: Pick<NumberProps, "value" | "onChange">) {
  return (
    <Field label={<Term name="seed">Seed</Term>}>
      <span class="row">
        <NumberField label="Seed" value={value} parse={between(0, MAX_SEED)} onChange={onChange} />
        <IconButton
          icon={Dices}
          label="Next seed"
          onClick={() => onChange((value + 1) % (MAX_SEED + 1))}
        />
      </span>
    </Field>
  );
}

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
