/** Labelled controls. */
import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";

export interface Choice<T> {
  value: T;
  label: string;
  disabled?: boolean;
}

interface ChoiceProps<T> {
  label: string;
  value: T;
  choices: readonly Choice<T>[];
  onChange(value: T): void;
  "data-testid"?: string;
}

/** A visible label before a control that has its own accessible name. */
export function Field({
  label,
  children,
}: {
  label: ComponentChildren;
  children: ComponentChildren;
}) {
  return (
    <div class="field">
      <span>{label}</span>
      {children}
    </div>
  );
}

export function Select<T>({ label, value, choices, onChange, ...rest }: ChoiceProps<T>) {
  const chosen = choices.findIndex((choice) => choice.value === value);
  const onInput = ({ currentTarget }: { currentTarget: HTMLSelectElement }) => {
    const choice = choices[currentTarget.selectedIndex];
    // A refused choice changes no state, so nothing else would put the control back.
    currentTarget.selectedIndex = chosen;
    if (choice) onChange(choice.value);
  };
  return (
    <select aria-label={label} value={String(value)} onChange={onInput} {...rest}>
      {choices.map((choice) => (
        <option key={String(choice.value)} value={String(choice.value)} disabled={choice.disabled}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}

/** Two to five short choices, side by side. */
export function Segmented<T>({ label, value, choices, onChange, ...rest }: ChoiceProps<T>) {
  const name = useId();
  return (
    <div class="segmented" role="radiogroup" aria-label={label} {...rest}>
      {choices.map((choice) => (
        <label key={String(choice.value)}>
          <input
            type="radio"
            name={name}
            checked={choice.value === value}
            onChange={() => onChange(choice.value)}
          />
          <span>{choice.label}</span>
        </label>
      ))}
    </div>
  );
}

interface SliderProps {
  label: ComponentChildren;
  value: number;
  min: number;
  max: number;
  step?: number;
  format?(value: number): string;
  onInput(value: number): void;
  /** When the user lets go. */
  onRelease?(): void;

  "data-testid"?: string;
}

export function Slider({
  label,
  format = String,
  onInput,
  onRelease,
  value,
  ...rest
}: SliderProps) {
  const id = useId();
  return (
    <div class="field slider">
      <label for={id}>{label}</label>
      <input
        id={id}
        type="range"
        {...rest}
        value={value}
        aria-valuetext={format(value)}
        onInput={(event) => onInput(event.currentTarget.valueAsNumber)}
        onChange={onRelease}
      />
      <span class="reading">{format(value)}</span>
    </div>
  );
}

export function Toggle(props: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}) {
  return (
    <label class="toggle">
      <input
        type="checkbox"
        checked={props.checked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}
