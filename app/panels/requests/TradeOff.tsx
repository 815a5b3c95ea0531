/** The frontier of the first two requests, with what may be claimed for it. */

import { useMemo } from "preact/hooks";
import { Figure } from "../../charts/Figure";
import type { Allocations, FrontierData, JointPoint } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { useJob } from "../../solver/jobs";
import { SEARCH_SECONDS } from "../../state/result";
import { doc, network } from "../../state/store";
import { Button } from "../../ui/Button";
import { Toggle } from "../../ui/controls";
import { JobStatus, Note } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { grouped } from "../../ui/words";
import { FrontierPlot } from "./FrontierPlot";
import { outcomeSpot, replaySpot, type Spot, spotsOf, spotText } from "./spots";
import { budget, type Compatible, method, pickedPoint, zoomed } from "./state";

const tableOf = (spots: Spot[]) => ({
  columns: ["Point", "Fidelity 1", "Success 1", "Fidelity 2", "Success 2"],
  rows: spots.map((spot, index) => [
    <Button
      key={index}
      kind="quiet"
      class="spot-button"
      aria-label={`Replay ${spotText(spot)}`}
      onClick={() => replaySpot(spot)}
    >
      {spot.label}
    </Button>,
    ...([0, 1] as const).flatMap((n) => [
      spot.fidelities[n].toFixed(4),
      percent(spot.success_probabilities[n]),
    ]),
  ]),
});

function cloudNote(compatible: Compatible | undefined): string {
  if (!compatible) return "";
  if ("too_many" in compatible) return compatible.too_many;
  const [sets, trees] = [compatible.edge_sets, compatible.schedules].map(grouped);
  return `Grey dots: the ${sets} ways to give each request its own edges, at their best (${trees} pairs of schedules in all).`;
}

function Claim({ frontier, running }: { frontier: FrontierData; running: boolean }) {
  const why = frontier.out_of_room
    ? "out of memory"
    : running
      ? "still searching"
      : "stopped early";
  return (
    <span class={`badge ${frontier.partial ? "" : "good"}`} data-testid="frontier-status">
      {frontier.partial ? `partial: ${why}` : "complete"}
    </span>
  );
}

export function TradeOff(props: { answer?: Allocations; picked?: JointPoint }) {
  const { answer, picked } = props;
  const args = { network: network.value };
  const search = useJob({
    job: "requests.frontier",
    args: { ...args, budget: budget.value },
    seconds: SEARCH_SECONDS,
  });
  const cloud = useJob({ job: "requests.compatible", args });
  const [frontier, compatible] = [search.latest, cloud.value];
  const spots = useMemo(
    () => (frontier ? spotsOf(frontier, compatible, answer) : []),
    [frontier, compatible, answer],
  );
  const status = <JobStatus job={search} doing="Searching" />;
  if (!frontier) return status;
  const running = search.status === "running";
  if (!frontier.points.length) {
    return (
      <>
        <Note>
          <b>No trade-off to plot.</b>{" "}
          {running ? "No way to serve both requests is found yet." : frontier.status}
        </Note>
        {status}
      </>
    );
  }
  const more = doc.value.requests.length > 2;
  const shown = pickedPoint.value ? picked : !more && outcomeSpot(method.value, answer)[0];
  const note = [
    more &&
      "Requests 1 and 2, as if there were no others: reorder the list to compare another two.",
    "Pick a point to replay both of its schedules.",
    frontier.partial
      ? "All under the staircase can be delivered, but better points may exist."
      : "Nothing beyond the staircase can be delivered.",
    "Interleaved and Block are drawn at every split of the budget.",
    cloudNote(compatible),
  ];
  return (
    <div class="stack tight">
      <Figure
        title="Pareto frontier"
        heading={<Term name="pareto">Pareto frontier</Term>}
        actions={<Claim frontier={frontier} running={running} />}
        table={() => tableOf(spots)}
        stale={search.stale}
        note={note.filter(Boolean).join(" ")}
      >
        <FrontierPlot
          spots={spots}
          current={shown ? shown.fidelities : undefined}
          partial={frontier.partial}
          zoomed={zoomed.value}
        />
        {Boolean(compatible?.points.length) && (
          <Toggle
            label="Widen the axes to every compatible pair"
            checked={!zoomed.value}
            onChange={(on) => (zoomed.value = !on)}
          />
        )}
      </Figure>
      {status}
    </div>
  );
}
