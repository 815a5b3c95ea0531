import { Field, Segmented } from "../../ui/controls";
import { SeedField } from "../../ui/form";
import { Details } from "../../ui/notes";
import { grouped } from "../../ui/words";
import { DRAWS, draws, seed } from "./state";

export function Sampling() {
  return (
    <Details summary={`${grouped(draws.value)} draws, seed ${seed.value}`}>
      <p class="muted small">
        A draw gives every edge a random true fidelity, with the mean on the canvas and standard
        deviation σ. All strategies meet the same draws, and the same seed gives the same figures
        here, in Python and on the command line.
      </p>
      <Field label="Draws">
        <Segmented
          label="Draws"
          value={draws.value}
          choices={DRAWS.map((value) => ({ value, label: grouped(value) }))}
          onChange={(count) => (draws.value = count)}
        />
      </Field>
      <SeedField value={seed.value} onChange={(next) => (seed.value = next)} />
    </Details>
  );
}
