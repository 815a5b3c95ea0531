import { batch } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { Figure } from "../../charts/Figure";
import { Tree, treeTable } from "../../charts/Tree";
import { StepList } from "../../replay/StepList";
import { useJob } from "../../solver/jobs";
import { openExample } from "../../state/examples";
import type { Panel } from "../../state/panel";
import { shows } from "../../state/parts";
import { useStage } from "../../state/stage";
import { doc, network } from "../../state/store";
import { Button } from "../../ui/Button";
import { Details, JobStatus } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { draft } from "./editing";
import { RequestList } from "./RequestList";
import { Controls, Outcomes, usableSplit } from "./Sharing";
import { pickingStage, replayStage } from "./staging";
import { budget, method, pickedPoint } from "./state";
import { TradeOff } from "./TradeOff";
import "./requests.css";

const PAPERS_BUDGET = 6;

function Invitation() {
  const { nodes, requests } = doc.value;
  useStage(pickingStage());
  const showExample = () =>
    batch(() => {
      openExample("two-requests");
      budget.value = PAPERS_BUDGET;
    });
  const next =
    nodes.length < 2
      ? "Draw some nodes and edges first"
      : `Add ${requests.length ? "a second request" : "two requests"} to see them compete`;
  return (
    <div class="stack tight">
      <p>{next}, or start from two that want the same three edges.</p>
      <div class="row">
        <Button onClick={showExample}>Open the example</Button>
      </div>
    </div>
  );
}

function Competition() {
  const args = { network: network.value };
  const job = useJob({
    job: "requests.allocations",
    args: { ...args, method: method.value, budget: budget.value, split: usableSplit() },
    urgent: true,
  });
  const program = pickedPoint.value;
  const picked = useJob(
    program && { job: "requests.replay", args: { ...args, program }, urgent: true },
  );
  const shown = program ? picked : job;
  const conflicts = program ? [] : (job.value?.outcomes[method.value].conflicts ?? []);
  useStage({ ...replayStage(shown.value?.replay, conflicts), ...pickingStage() });
  const replay = shown.latest?.replay;
  return (
    <>
      <Controls answer={job.latest} />
      <JobStatus job={picked.error ? picked : job} doing="Taking turns" />
      {job.latest && shows("requests.table") && <Outcomes answer={job.latest} stale={job.stale} />}
      {!job.error && shows("requests.frontier") && (
        <TradeOff answer={job.latest} picked={picked.latest} />
      )}
      {replay && shows("requests.steps") && <StepList replay={replay} stale={shown.stale} />}
      {replay && replay.pairs.length > 0 && shows("requests.trees") && (
        <Details summary="The schedules as trees">
          <Figure title="Operation trees" table={() => treeTable(replay)} stale={shown.stale}>
            <Tree name="Operation trees" replay={replay} />
          </Figure>
        </Details>
      )}
    </>
  );
}

function View() {
  useEffect(
    () => () => {
      draft.value = null;
    },
    [],
  );
  const several = doc.value.requests.length > 1;
  return (
    <>
      {!several && (
        <p>
          Each edge can serve only one <Term name="request">request</Term>, so what one gains
          another may lose.
        </p>
      )}
      {shows("requests.list") && <RequestList />}
      {several ? <Competition /> : <Invitation />}
    </>
  );
}

export default {
  id: "requests",
  title: "Several requests",
  about: "Requests that compete for the same edges",
  order: 60,
  hidesResult: true,
  View,
} satisfies Panel;
