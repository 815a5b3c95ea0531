import { Dices } from "lucide-preact";
import { IconButton } from "../../ui/Button";
import { Field, Segmented } from "../../ui/controls";
import { Details } from "../../ui/notes";
import { TextField } from "../../ui/TextField";
import { DRAWS, draws, MAX_SEED, seed } from "./state";

function parseSeed(text: string): number {
  if (/^\s*\d+\s*$/.test(text) && Number(text) <= MAX_SEED) return Number(text);
  throw new Error(`A seed is a whole number from 0 to ${MAX_SEED}.`);
}

const grouped = (count: number) => count.toLocaleString("en");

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
      <Field label="Seed">
        <div class="row">
          <TextField
            label="Seed"
            numeric
            value={String(seed.value)}
            onCommit={(text) => (seed.value = parseSeed(text))}
          />
          <IconButton
            icon={Dices}
            label="Draw again, with the next seed"
            onClick={() => (seed.value = (seed.value + 1) % (MAX_SEED + 1))}
          />
        </div>
      </Field>
    </Details>
  );
}
