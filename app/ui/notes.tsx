/** Small blocks of words. */

import type { ComponentChildren } from "preact";
import { withoutHardware } from "../model/hardware";
import { boot } from "../solver/boot";
import type { JobState } from "../solver/jobs";
import { openExample } from "../state/examples";
import { result } from "../state/result";
import { edit } from "../state/store";
import { Button } from "./Button";

export function Note({ error, children }: { error?: boolean; children: ComponentChildren }) {
  return (
    <div class={`note ${error ? "error" : ""}`} role={error ? "alert" : undefined}>
      {children}
    </div>
  );
}

interface DetailsProps {
  summary: string;
  /** With these two the caller says whether it is open, and the children exist only while it is. */
  open?: boolean;
  onToggle?(open: boolean): void;
  /** Its id among the views. */
  view?: string;
  children: ComponentChildren;
}

/** More for those who want it, closed at first. */
export function Details({ summary, open, onToggle, view, children }: DetailsProps) {
  const toggle = (event: Event) => {
    event.preventDefault();
    onToggle?.(!open);
  };
  return (
    <details class="details" open={open}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: a summary is a button */}
      <summary data-view={view} onClick={onToggle && toggle}>
        {summary}
      </summary>
      {open !== false && <div class="stack tight">{children}</div>}
    </details>
  );
}

/** Headline numbers, each under its name. */
export function Stats({
  items,
}: {
  items: { name: ComponentChildren; value: ComponentChildren }[];
}) {
  return (
    <dl class="stats">
      {items.map(({ name, value }, index) => (
        <div key={index}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

interface StatusProps {
  job: JobState<unknown>;
  /** What it is doing, such as "Searching". */
  doing: string;
  /** From 0 to 1, where that is known. */
  fraction?: number;
}

/** A job's error, or its progress with Stop and Keep going. Nothing for a quick or finished one. */
export function JobStatus({ job, doing, fraction }: StatusProps) {
  if (job.error?.kind === "HardwareError") return <NeedsOtherHardware reason={job.error.message} />;
  if (job.error) return <Note error>{job.error.message}</Note>;
  if (job.status === "running" && boot.value.phase !== "ready") {
    return <p class="muted">Waiting for Python …</p>;
  }
  const running = job.status === "running";
  if (running ? job.seconds < 0.25 : job.status !== "paused") return null;
  const time = `${job.seconds.toFixed(1)} s`;
  return (
    <div class="job-status">
      {running && (
        <progress aria-label={doing} {...(fraction !== undefined && { value: fraction })} />
      )}
      <span>{running ? `${doing}, ${time}` : `Stopped after ${time}`}</span>
      <Button onClick={running ? job.stop : job.keepGoing}>
        {running ? "Stop" : "Keep going"}
      </Button>
    </div>
  );
}

/** An analysis that does not hold on this hardware is no fault of the user's. */
function NeedsOtherHardware({ reason }: { reason: string }) {
  return (
    <Note>
      <div class="stack tight" data-testid="needs-hardware">
        <p>{reason}</p>
        <div class="row">
          <Button onClick={() => edit(withoutHardware)}>Make the hardware ideal</Button>
        </div>
      </div>
    </Note>
  );
}

/** What a view says when it has nothing to show, with an example on which it has. */
export function TryExample({ name, children }: { name: string; children: ComponentChildren }) {
  return (
    <div class="stack tight">
      <p class="muted">{children}</p>
      <div class="row">
        <Button onClick={() => openExample(name)}>Open an example</Button>
      </div>
    </div>
  );
}

/** What a panel says while there is nothing to route. */
export function NeedsPath({ children }: { children: ComponentChildren }) {
  if (result.value.error?.kind === "UnreliableError") {
    return <p class="muted">Once a schedule succeeds as often as you ask, {children}</p>;
  }
  return (
    <TryExample name="house">Once a path joins the source to the target, {children}</TryExample>
  );
}
