import { parseDecimal } from "../../model/fidelity-text";
import { Field, Toggle } from "../../ui/controls";
import { Details } from "../../ui/notes";
import { TextField } from "../../ui/TextField";
import { EVERYTHING, frontOnly, type Selection, selection } from "./selection";

function SpanFields({ figure, label }: { figure: keyof Selection; label: string }) {
  const span = selection.value[figure];
  const field = (end: 0 | 1) => {
    const onCommit = (text: string) => {
      const value = text.trim() ? parseDecimal(text) : EVERYTHING[figure][end];
      if (value < 0 || value > 1) throw new Error("Use a number from 0 to 1, or a percentage.");
      // An end that is typed past the other one frees that one.
      const [low, high] = end
        ? [span[0] < value ? span[0] : 0, value]
        : [value, span[1] > value ? span[1] : 1];
      selection.value = { ...selection.value, [figure]: [low, high] };
    };
    const name = `${label} ${end ? "to" : "from"}`;
    return <TextField numeric label={name} value={String(span[end])} onCommit={onCommit} />;
  };
  return (
    <Field label={label}>
      <div class="row">
        {field(0)} to {field(1)}
      </div>
    </Field>
  );
}

/** What brushing does, by typing. */
export function RangeFields() {
  return (
    <Details summary="Choose a range by number">
      <SpanFields figure="fidelity" label="Fidelity" />
      <SpanFields figure="success" label="Chance of success" />
      <Toggle
        label="Only the Pareto front"
        checked={frontOnly.value}
        onChange={(on) => (frontOnly.value = on)}
      />
    </Details>
  );
}
