import type { Swept } from "../../model/core";
import { shortFidelity } from "../../model/fidelity-text";
import { useJob } from "../../solver/jobs";
import { problem, strategies } from "../../state/result";
import { isTextList, oneOf, setting } from "../../state/settings";
import { useStage } from "../../state/stage";
import { doc, edgesById, linkName } from "../../state/store";
import { Field, Segmented, Select, Toggle } from "../../ui/controls";
import { Details, JobStatus } from "../../ui/notes";
import { SweepChart } from "./SweepChart";

const SECONDS_PER_POINT = { usually: 0.1, withExhaustive: 0.4 };
const SECONDS_IN_ALL = 20;

/** An edge's id, or "" for all edges together. */
const varied = setting("compare.edge", "", { resetOn: "open" });
const measure = setting<"fidelity" | "gain">("compare.measure", "gain", {
  accept: oneOf(["fidelity", "gain"]),
});
const hidden = setting<string[]>("compare.hidden", ["exhaustive"], { accept: isTextList });

function verdict({ thresholds, samples }: Swept): string {
  if (!thresholds) return "Looking for the fidelity at which distilling starts to pay …";
  const best = samples.best ?? [];
  if (thresholds.length) {
    const turns = thresholds.map(
      ({ at, starts }) => `${starts ? "starts to pay" : "stops paying"} at ${at.toFixed(3)}`,
    );
    const proven = thresholds.every((each) => each.proven_optimal);
    const doubt = proven ? "" : " The searches were cut short, so it may pay over a wider range.";
    return `Distilling ${turns.join(", then ")}.${doubt}`;
  }
  if (best.some((sample) => sample && sample.gain > 0)) {
    return "Distilling pays over the whole range.";
  }
  return best.every((sample) => sample?.settled)
    ? "Distilling pays at none of the values tried."
    : "No schedule was found that beats the best path, but the searches were cut short.";
}

export function Sweep() {
  const edge = edgesById.value.get(varied.value);
  // It only retraces Best, and takes longer than all the others together.
  const without = hidden.value.filter((name) => name === "exhaustive");
  const args = {
    without,
    edge: edge?.id ?? null,
    time_limit: SECONDS_PER_POINT[without.length ? "usually" : "withExhaustive"],
  };
  const job = useJob(
    problem.value && {
      job: "compare.sweep",
      args: { ...problem.value, ...args },
      seconds: SECONDS_IN_ALL,
    },
  );
  useStage({
    marks: new Map(edge && [[edge.id, { band: "accent" }]]),
    legend: edge && [{ band: "accent", label: "the edge that varies" }],
    onPick(pick) {
      if (pick.kind === "edge") varied.value = pick.id;
      return false;
    },
  });
  const samples = Object.values(job.value?.samples ?? {}).flat();
  const shown = strategies.value.map(({ name }) => name).filter((n) => !hidden.value.includes(n));
  const show = (name: string, on: boolean) => {
    hidden.value = on ? hidden.value.filter((each) => each !== name) : [...hidden.value, name];
  };
  return (
    <div class="stack tight sweep">
      <Field label="Vary">
        <Select
          label="Vary"
          value={edge?.id ?? ""}
          choices={[
            { value: "", label: "All edges together" },
            ...doc.value.edges.map((each) => ({
              value: each.id,
              label: `${linkName(each)}, now ${shortFidelity(each.fidelity)}`,
            })),
          ]}
          onChange={(id) => (varied.value = id)}
        />
      </Field>
      <Field label="Plot">
        <Segmented<typeof measure.value>
          label="Plot"
          value={measure.value}
          choices={[
            { value: "fidelity", label: "Fidelity" },
            { value: "gain", label: "Gain over one path" },
          ]}
          onChange={(picked) => (measure.value = picked)}
        />
      </Field>
      {job.latest && (
        <>
          <p class={job.stale ? "stale" : ""} data-testid="threshold">
            <b>{verdict(job.latest)}</b>
          </p>
          <SweepChart
            swept={job.latest}
            edge={edge}
            measure={measure.value}
            shown={shown}
            stale={job.stale}
          />
        </>
      )}
      <JobStatus
        job={job}
        doing="Sweeping"
        fraction={samples.filter(Boolean).length / (samples.length || 1)}
      />
      <Details summary="Strategies to plot">
        <div class="row">
          {strategies.value.map(({ name, title }) => (
            <Toggle
              key={name}
              label={title}
              checked={shown.includes(name)}
              onChange={(on) => show(name, on)}
            />
          ))}
        </div>
      </Details>
    </div>
  );
}
