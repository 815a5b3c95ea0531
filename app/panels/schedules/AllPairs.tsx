/** The table of the optimal schedule for every two nodes. */

import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ListedPair } from "../../model/core";
import { goTo, togglePlay } from "../../replay/player";
import { useJob } from "../../solver/jobs";
import { isTextList, setting } from "../../state/settings";
import { useStage } from "../../state/stage";
import { linkName, network } from "../../state/store";
import { JobStatus, Note, TryExample } from "../../ui/notes";
import { PAGE, Pager } from "./Pager";
import { ScheduleTable } from "./ScheduleTable";
import { SURVEY_SECONDS } from "./survey";

/** The two nodes whose schedule is replayed. */
export const pickedEnds = setting<string[] | null>("schedules.pair", null, {
  accept: isTextList,
  resetOn: "edit",
});

export function AllPairs() {
  const args = { network: network.value };
  const job = useJob({ job: "schedules.pairs", args, seconds: SURVEY_SECONDS });
  const [wanted, setWanted] = useState<number>();
  const [from, to] = pickedEnds.value ?? [];
  const chosen = job.value?.find(({ source, target }) => source === from && target === to);
  // A pick plays at once, but a link stays at its step.
  const justPicked = useRef(false);
  const pick = ({ source, target }: ListedPair) => {
    justPicked.current = true;
    goTo(0);
    pickedEnds.value = [source, target];
  };
  const request = chosen && {
    source: chosen.source,
    target: chosen.target,
    program: chosen.program,
  };
  const solved = useJob(request ? { job: "solve.schedule", args: { ...args, ...request } } : null);
  useStage(chosen ? { replay: solved.value?.replay ?? null, ends: chosen } : {});
  useLayoutEffect(() => {
    if (!solved.value || !justPicked.current) return;
    justPicked.current = false;
    togglePlay();
  });
  // A table of the network before must not stand in for one that may never be finished.
  const pairs = job.value ?? (job.seconds < 0.25 ? job.latest : undefined);
  const pages = Math.ceil((pairs?.length ?? 0) / PAGE);
  const pageOfChosen = chosen && pairs ? Math.floor(pairs.indexOf(chosen) / PAGE) : 0;
  const page = wanted !== undefined && wanted < pages ? wanted : pageOfChosen;
  return (
    <section class="stack tight">
      <h3>The optimum for every two nodes</h3>
      <p class="muted small">
        Each pair has the whole network to itself. Pick one to replay its schedule.
      </p>
      {pairs?.length === 0 && <TryExample name="house">No two nodes are joined yet.</TryExample>}
      {!!pairs?.length && (
        <ScheduleTable<ListedPair>
          label="The optimum for every two nodes"
          first="Pair"
          name={linkName}
          rows={pairs.slice(page * PAGE, (page + 1) * PAGE)}
          chosen={chosen}
          stale={job.stale}
          onPick={pick}
        />
      )}
      <Pager noun="page" at={page} count={pages} onChange={setWanted} />
      {!pairs && !job.error && job.seconds > 1 && (
        <Note>
          The table takes every schedule into account, which is slow past about 15 edges. The
          strategy Best answers for one pair at a time, on much larger networks.
        </Note>
      )}
      <JobStatus job={job} doing="Building the table" />
    </section>
  );
}
