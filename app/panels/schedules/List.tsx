/** The selected schedules, best first. */

import { batch } from "@preact/signals";
import { useLayoutEffect, useState } from "preact/hooks";
import type { ListedKind } from "../../model/core";
import { chooseAndPlay } from "../../replay/choose";
import { runJob, useJob } from "../../solver/jobs";
import { chooseProgram, pickedProgram } from "../../state/result";
import { network } from "../../state/store";
import { Button } from "../../ui/Button";
import { JobStatus } from "../../ui/notes";
import { PAGE, Pager } from "./Pager";
import { RangeFields } from "./RangeFields";
import { ScheduleTable } from "./ScheduleTable";
import { EVERYTHING, frontOnly, selection } from "./selection";
import { useSurvey } from "./survey";

function showAll(): void {
  batch(() => {
    selection.value = EVERYTHING;
    frontOnly.value = false;
  });
}

export function List() {
  const survey = useSurvey();
  const { fidelity, success } = selection.value;
  const range = { fidelity, success_probability: success, front: frontOnly.value };
  const [page, setPage] = useState(0);
  const [pick, setPick] = useState<{ key: number; order: number; program: string[] }>();
  const asked = network.value;
  useLayoutEffect(() => setPage(0), [asked, selection.value, frontOnly.value]);
  const args = { network: asked, ...range, start: page * PAGE, length: PAGE };
  const job = useJob(survey.latest?.bins ? { job: "schedules.listing", args } : null);
  const listing = job.latest;
  if (!listing) return <JobStatus job={job} doing="Listing" />;

  const replay = (key: number, order: number, program: string[]) => {
    setPick({ key, order, program });
    chooseAndPlay(() => chooseProgram(program));
  };
  const replayOrder = async ({ key }: ListedKind, order: number) => {
    const program = await runJob("schedules.order", {
      network: asked,
      key,
      order,
    });
    if (network.peek() === asked) replay(key, order, program);
  };
  const picked = pick?.program === pickedProgram.value ? pick : undefined;
  const chosen = listing.rows.find(({ key }) => key === picked?.key);
  const narrowed = selection.value !== EVERYTHING || frontOnly.value;
  return (
    <section class="stack tight">
      <div class="row spread list-title">
        <h3 data-testid="listed-count" aria-live="polite">
          {narrowed ? `${listing.count} selected, best first` : "All of them, best first"}
        </h3>
        {narrowed && <Button onClick={showAll}>Show all</Button>}
      </div>
      {listing.rows.length > 0 && (
        <ScheduleTable
          label="Schedules, best first"
          first="Rank"
          name={({ rank, orders, count }) => (orders > 1 ? `${rank} (${count} alike)` : rank)}
          rows={listing.rows}
          chosen={chosen}
          stale={job.stale}
          onPick={({ key, program }) => replay(key, 0, program)}
          more={
            chosen &&
            chosen.orders > 1 && (
              <Pager
                noun="order"
                at={picked?.order ?? 0}
                count={chosen.orders}
                total={chosen.count}
                onChange={(order) => replayOrder(chosen, order)}
              />
            )
          }
        />
      )}
      <Pager noun="page" at={page} count={Math.ceil(listing.kinds / PAGE)} onChange={setPage} />
      <p class="muted small">
        Pick a row to replay it. Schedules are alike when they spend the same edges in another
        order, for the same figures.
      </p>
      <RangeFields />
    </section>
  );
}
