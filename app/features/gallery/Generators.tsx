/** The seeded families of oneshot_core.topologies.generators, with a preview that follows the fields. */

import { signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import { boundsOf } from "../../canvas/layout/geometry";
import type { NetworkDocument } from "../../model/document";
import { useJob } from "../../solver/jobs";
import { openDocument } from "../../state/store";
import { Button } from "../../ui/Button";
import { Field, Select } from "../../ui/controls";
import { between, Form, NumberField } from "../../ui/form";
import { JobStatus } from "../../ui/notes";
import { counted } from "../../ui/words";
import { argumentsOf, initialChoices } from "../open/choices";
import { FidelityFields } from "../open/FidelityFields";

const familyName = signal("grid");
const typed = signal<Record<string, Record<string, number>>>({});
const choices = signal(initialChoices);

function Preview({ network, stale }: { network: NetworkDocument; stale: boolean }) {
  const { nodes, edges, requests } = network;
  const spots = new Map(nodes.map(({ id, x, y }) => [id, `${x} ${y}`]));
  const dots = (ids: string[]) => ids.map((id) => `M${spots.get(id)}h0.01`).join("");
  const { x, y, width, height } = boundsOf(nodes);
  const size = `${counted(nodes.length, "node")}, ${counted(edges.length, "edge")}`;
  return (
    <figure class={`preview ${stale ? "stale" : ""} ${nodes.length > 150 ? "dense" : ""}`}>
      <svg viewBox={`${x} ${y} ${width || 1} ${height || 1}`} role="img" aria-label="Preview">
        <path d={edges.map((e) => `M${spots.get(e.source)} ${spots.get(e.target)}`).join("")} />
        <path class="dots" d={dots([...spots.keys()])} />
        <path class="ends" d={dots(requests.flatMap(({ source, target }) => [source, target]))} />
      </svg>
      <figcaption class="muted small">{size}</figcaption>
    </figure>
  );
}

export function Generators({ onDone }: { onDone(): void }) {
  const table = useJob({ job: "gallery.families", args: {} });
  const parameters = typed.value[familyName.value] ?? {};
  const args = { family: familyName.value, parameters, choices: argumentsOf(choices.value) };
  const made = useJob({ job: "gallery.generate", args, urgent: true });
  // The press that leaves a field also changes it, so the network may still be on its way.
  const [wanted, setWanted] = useState(false);
  useEffect(() => {
    if (made.error) setWanted(false);
    if (!wanted || !made.value) return;
    openDocument(made.value);
    onDone();
  });
  const family = table.value?.find(({ name }) => name === familyName.value);
  if (!table.value || !family) return <JobStatus job={table} doing="Starting" />;
  const set = (name: string, value: number) => {
    typed.value = { ...typed.value, [family.name]: { ...parameters, [name]: value } };
  };
  return (
    <Form onSubmit={() => setWanted(true)}>
      <div class="generator">
        <div class="stack">
          <div class="stack tight">
            <Field label="Family">
              <Select
                label="Family"
                value={family.name}
                choices={table.value.map(({ name, title }) => ({ value: name, label: title }))}
                onChange={(name) => (familyName.value = name)}
              />
            </Field>
            {family.parameters.map(({ name, title, low, high, whole, default: usual }) => (
              <Field key={`${family.name} ${name}`} label={title}>
                <NumberField
                  label={title}
                  value={parameters[name] ?? usual}
                  parse={between(low, high, whole)}
                  onChange={(value) => set(name, value)}
                />
              </Field>
            ))}
          </div>
          <FidelityFields choices={choices.value} onChange={(next) => (choices.value = next)} />
        </div>
        <div class="stack tight">
          {made.latest && <Preview network={made.latest} stale={made.stale} />}
          <p class="muted">{family.summary}</p>
          <JobStatus job={made} doing="Generating" />
        </div>
      </div>
      <div class="row dialog-actions">
        <Button kind="primary" type="submit" disabled={!!made.error}>
          Open network
        </Button>
      </div>
    </Form>
  );
}
