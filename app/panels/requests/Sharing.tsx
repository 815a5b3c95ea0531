/** How the requests share the network, and what each of them gets. */

import type { AllocationData, Allocations, AssignmentData } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { shows } from "../../state/parts";
import { pointsAt } from "../../state/pointing";
import { doc, linkName } from "../../state/store";
import { Segmented, Slider } from "../../ui/controls";
import { Note } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { counted } from "../../ui/words";
import { Chip } from "./RequestList";
import {
  budget,
  choose,
  MAX_BUDGET,
  METHODS,
  type Method,
  method,
  pickedPoint,
  split,
} from "./state";

const HEAVIEST = 10;
const EVEN = 5;

/** The split, unless it was made for another number of requests or gives out nothing. */
export function usableSplit(): number[] | null {
  const weights = split.value;
  return weights?.length === doc.value.requests.length && weights.some(Boolean) ? weights : null;
}

const paths = (count: number | undefined) => (count === undefined ? "…" : counted(count, "path"));

function SplitSliders({ shares }: { shares: number[] }) {
  const [{ requests }, total, weights] = [doc.value, budget.value, usableSplit()];
  if (requests.length === 2) {
    const [a = 0, b = 0] = weights ?? [];
    // While it is dragged the slider must not wait for Python's answer.
    const first = a + b === total ? a : Math.min(total, shares[0] ?? 0);
    return (
      <Slider
        label="Split"
        min={0}
        max={total}
        value={first}
        format={(value) => `${value} : ${total - value}`}
        onInput={(value) => choose(split, [value, total - value])}
      />
    );
  }
  const current = weights ?? requests.map(() => EVEN);
  return (
    <>
      {current.map((weight, index) => (
        <Slider
          key={index}
          label={`Share of request ${index + 1}`}
          min={0}
          max={HEAVIEST}
          value={weight}
          format={() => paths(shares[index])}
          onInput={(value) => choose(split, current.with(index, value))}
        />
      ))}
    </>
  );
}

export function Controls({ answer }: { answer: Allocations | undefined }) {
  return (
    <section class="stack tight request-controls" aria-label="Sharing">
      <Segmented<Method | null>
        label="How the requests share"
        choices={METHODS}
        value={pickedPoint.value ? null : method.value}
        onChange={(name) => name && choose(method, name)}
      />
      <p class="muted small">
        {pickedPoint.value
          ? "The canvas shows the point that you picked on the plot."
          : answer?.outcomes[method.value].summary}
      </p>
      {shows("requests.budget") && (
        <Slider
          label={<Term name="budget">Budget</Term>}
          min={1}
          max={MAX_BUDGET}
          value={budget.value}
          format={paths}
          onInput={(value) => choose(budget, value)}
        />
      )}
      {method.value !== "independent" && shows("requests.budget") && (
        <SplitSliders shares={answer?.shares ?? []} />
      )}
    </section>
  );
}

function Cell({ assignment, name }: { assignment: AssignmentData | undefined; name: Method }) {
  const chosen = name === method.value && !pickedPoint.value;
  return (
    <td
      class={chosen ? "chosen" : ""}
      data-testid={`assignment-${name}`}
      data-value={assignment?.fidelity ?? undefined}
      {...pointsAt({ edges: assignment?.edges ?? [] })}
    >
      {assignment?.unserved ? "unserved" : <b>{assignment?.fidelity?.toFixed(3)}</b>}
      {typeof assignment?.success_probability === "number" && (
        <span class="muted"> {percent(assignment.success_probability)}</span>
      )}
    </td>
  );
}

function Troubles({ outcome: { conflicts, assignments } }: { outcome: AllocationData }) {
  const reasons = new Map<string, number[]>();
  for (const [index, { unserved }] of assignments.entries()) {
    if (unserved) reasons.set(unserved, [...(reasons.get(unserved) ?? []), index + 1]);
  }
  return (
    <>
      {conflicts.length > 0 && (
        <Note>
          <b class="conflict">Conflict.</b> More than one request claims{" "}
          {conflicts.length === 1 ? "the edge that is" : `the ${conflicts.length} edges that are`}{" "}
          lit on the canvas, so these fidelities cannot all be delivered.
        </Note>
      )}
      {[...reasons].map(([reason, who]) => (
        <Note key={reason}>
          <b>{who.length > 1 ? `Requests ${who.join(", ")} are` : `Request ${who} is`} unserved.</b>{" "}
          {reason}
        </Note>
      ))}
    </>
  );
}

export function Outcomes({ answer, stale }: { answer: Allocations; stale: boolean }) {
  const { outcomes } = answer;
  return (
    <section class={`stack tight ${stale ? "stale" : ""}`} aria-label="What each request gets">
      <table class="table request-outcomes">
        <caption class="muted small">
          <Term name="fidelity">Fidelity</Term> and <Term name="success">chance of success</Term>
        </caption>
        <thead>
          <tr>
            <th scope="col">Request</th>
            {METHODS.map(({ value, label }) => (
              <th key={value} scope="col">
                {label}
                {outcomes[value].conflicts.length > 0 && <div class="conflict">in conflict</div>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {doc.value.requests.map((request, index) => (
            <tr key={index}>
              <th scope="row" title={linkName(request)}>
                <Chip index={index} /> {linkName(request)}
              </th>
              {METHODS.map(({ value }) => (
                <Cell key={value} name={value} assignment={outcomes[value].assignments[index]} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {!pickedPoint.value && <Troubles outcome={outcomes[method.value]} />}
    </section>
  );
}
