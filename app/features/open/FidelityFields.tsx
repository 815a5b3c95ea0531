import type { Candidate, Question } from "../../model/core";
import { MAX_EDGES } from "../../model/document";
import { parseFidelity } from "../../model/fidelity-text";
import { Field, Segmented, Select } from "../../ui/controls";
import { between, NumberField, SeedField } from "../../ui/form";
import { Term } from "../../ui/Term";
import { type Choices, uncovered } from "./choices";

interface Props {
  choices: Choices;
  /** Left out for a generator, whose seed also decides the links. */
  question?: Question;
  onChange(choices: Choices): void;
}

const short = (value: number) => Number(value.toPrecision(3));
const describe = ({ name, low, high }: Candidate) => `${name} (${short(low)} to ${short(high)})`;

export function FidelityFields({ choices, question, onChange }: Props) {
  const change = (changed: Partial<Choices>) => onChange({ ...choices, ...changed });
  const usable = question?.candidates.filter((candidate) => candidate.usable) ?? [];
  const ways: { value: Choices["way"]; label: string }[] = [
    { value: "band", label: "Random band" },
    { value: "constant", label: "All the same" },
  ];
  if (usable.length) ways.push({ value: "attribute", label: "From the file" });
  if (question?.with_length) ways.push({ value: "length", label: "By length" });
  const number = (
    key: "low" | "high" | "constant" | "pairs" | "atZero" | "scale",
    label: string,
    parse = parseFidelity,
  ) => (
    <NumberField
      label={label}
      value={choices[key]}
      parse={parse}
      onChange={(value) => change({ [key]: value })}
    />
  );
  const { way, attribute, werner, seed } = choices;
  return (
    <div class="stack tight fidelity-fields">
      <Segmented
        label="Where the fidelities come from"
        value={way}
        choices={ways}
        onChange={(way) => change({ way })}
      />
      {way === "band" && (
        <Field label={<Term name="fidelity">Fidelity</Term>}>
          <span class="row">
            {number("low", "Lowest fidelity")} to {number("high", "Highest fidelity")}
          </span>
        </Field>
      )}
      {way === "constant" && (
        <Field label={<Term name="fidelity">Fidelity</Term>}>
          {number("constant", "Fidelity")}
        </Field>
      )}
      {way === "attribute" && (
        <>
          <Field label="Attribute">
            <Select
              label="Attribute"
              value={attribute}
              choices={usable.map((each) => ({ value: each.name, label: describe(each) }))}
              onChange={(attribute) => change({ attribute })}
            />
          </Field>
          <Field label="It is">
            <Select
              label="What the attribute is"
              value={werner}
              choices={[
                { value: false, label: "the fidelity f" },
                { value: true, label: "the Werner parameter p = (4f − 1)/3" },
              ]}
              onChange={(werner) => change({ werner })}
            />
          </Field>
        </>
      )}
      {way === "length" && (
        <>
          <p class="muted">The Werner parameter falls with an edge's length: p = p₀·exp(−km/L).</p>
          <Field label="p₀, at no length">{number("atZero", "p₀", between(0, 1, false))}</Field>
          <Field label="L, in km">{number("scale", "L in km", between(0.001, 1e9, false))}</Field>
        </>
      )}
      {(way === "attribute" || way === "length") && uncovered(choices, question) > 0 && (
        <Field label={`The ${uncovered(choices, question)} without it`}>
          {number("constant", "Fidelity of the other edges")}
        </Field>
      )}
      {(way === "band" || !question) && (
        <SeedField value={seed} onChange={(seed) => change({ seed })} />
      )}
      <Field label={<Term name="link">Pairs per link</Term>}>
        {number("pairs", "Pairs per link", between(1, MAX_EDGES))}
      </Field>
    </div>
  );
}
