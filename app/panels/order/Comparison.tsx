/** The three orders on a link of two edges or more. */

import { Dices } from "lucide-preact";
import { Figure } from "../../charts/Figure";
import type { OrderChoices, ParallelLink } from "../../model/core";
import { type JobState, useJob } from "../../solver/jobs";
import { network } from "../../state/store";
import { Button } from "../../ui/Button";
import { Field, Segmented, Slider } from "../../ui/controls";
import { JobStatus, Note } from "../../ui/notes";
import { Diagrams, diagramTable } from "./Diagrams";
import { Scores } from "./Scores";
import {
  change,
  ORDERS,
  type Replays,
  replayed,
  SELECTIONS,
  seed,
  selection,
  strongest,
  titleOf,
} from "./state";

const named = <T extends string>(names: readonly T[]) =>
  names.map((value) => ({ value, label: titleOf(value) }));

/** What both of the link's jobs take. */
export function linkArguments({ source, target, edges }: ParallelLink, limit: number) {
  const used = Math.min(edges, limit, strongest.value ?? limit);
  return { network: network.value, source, target, strongest: used };
}

interface Props {
  link: ParallelLink;
  choices: OrderChoices;
  /** Whether `link` is known to be in the present network. */
  current: boolean;
  replays: JobState<Replays>;
}

export function Comparison({ link, choices, current, replays }: Props) {
  const args = linkArguments(link, choices.limit);
  const job = useJob(current ? { job: "order.expectations", args } : null);
  const most = Math.min(link.edges, choices.limit);
  const [drawn, random] = [replays.latest, selection.value === "random"];
  if (job.error?.kind === "HardwareError") return <JobStatus job={job} doing="" />;
  return (
    <>
      <div class="stack tight order-controls">
        {most > 2 && (
          <Slider
            label="Edges used"
            min={2}
            max={most}
            value={args.strongest}
            format={(count) => `${count < link.edges ? "best" : "all"} ${count}`}
            onInput={(count) => change(strongest, count < most ? count : null)}
          />
        )}
        {link.edges > most && (
          <Note>
            Exact expectations take at most {most} edges, so the weakest of this link’s {link.edges}{" "}
            are left out.
          </Note>
        )}
        {link.edges === 2 && (
          <Note>With two edges the orders are all the same. Add another to tell them apart.</Note>
        )}
        <Segmented
          label="Which edges to distill first"
          choices={named(SELECTIONS)}
          value={selection.value}
          onChange={(name) => change(selection, name)}
        />
        <p class="muted small">{choices.selections[selection.value]}</p>
      </div>
      {drawn && (
        <Figure
          title="When nothing fails"
          table={() => diagramTable(drawn)}
          stale={replays.stale}
          actions={
            random && (
              <Button kind="quiet" icon={Dices} onClick={() => change(seed, seed.value + 1)}>
                Seed {seed.value}
              </Button>
            )
          }
          note={`Two dashed lines meet in one distillation, and the filled pair is delivered. ${
            random ? "This is one draw; the figures below average over all of them." : ""
          }`}
        >
          <Diagrams replays={drawn} />
        </Figure>
      )}
      <div class="order-controls">
        <Field label="Replay">
          <Segmented
            label="The order to replay"
            choices={named(ORDERS)}
            value={replayed.value}
            onChange={(name) => change(replayed, name)}
          />
        </Field>
      </div>
      <JobStatus job={replays.error ? replays : job} doing="Summing over every outcome" />
      {job.latest && <Scores answer={job.latest} choices={choices} stale={job.stale} />}
    </>
  );
}
