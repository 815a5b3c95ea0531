import { goTo } from "../../replay/player";
import type { Panel } from "../../state/panel";
import { oneOf, setting } from "../../state/settings";
import { Segmented } from "../../ui/controls";
import { NeedsPath } from "../../ui/notes";
import { AllPairs, pickedEnds } from "./AllPairs";
import { Histogram } from "./Histogram";
import { List } from "./List";
import { EVERYTHING, selection } from "./selection";
import { useSurvey } from "./survey";
import { TradeOff } from "./TradeOff";
import { Watch } from "./Watch";

const VIEWS = [
  { value: "histogram", label: "Histogram" },
  { value: "trade-off", label: "Trade-off" },
  { value: "pairs", label: "All pairs" },
  { value: "watch", label: "Algorithm 2" },
];

const view = setting("schedules.view", "histogram", {
  accept: oneOf(VIEWS.map(({ value }) => value)),
});

function changeView(next: string): void {
  // A step of a view's own replay means nothing in another.
  if ([next, view.value].includes("watch") || pickedEnds.value) goTo(0);
  pickedEnds.value = null;
  view.value = next;
}

function Charted() {
  const { status, error } = useSurvey();
  if (status === "idle" || error?.kind === "NoPathError") {
    return <NeedsPath>its schedules appear here.</NeedsPath>;
  }
  const span = selection.value === EVERYTHING ? null : selection.value.fidelity;
  return (
    <>
      {view.value === "histogram" ? (
        <Histogram
          brush={{ span, onChange: (fidelity) => (selection.value = { ...EVERYTHING, fidelity }) }}
        />
      ) : (
        <TradeOff />
      )}
      <List />
    </>
  );
}

function View() {
  return (
    <>
      <Segmented label="View" value={view.value} choices={VIEWS} onChange={changeView} />
      {view.value === "pairs" ? <AllPairs /> : view.value === "watch" ? <Watch /> : <Charted />}
    </>
  );
}

export default {
  id: "schedules",
  title: "Schedules",
  about: "Every way to join the two nodes",
  order: 30,
  View,
} satisfies Panel;
