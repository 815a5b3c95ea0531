import type { ComponentType } from "preact";
import type { Panel } from "../../state/panel";
import { shows } from "../../state/parts";
import { oneOf, setting } from "../../state/settings";
import { NeedsPath } from "../../ui/notes";
import { AllPairs } from "./AllPairs";
import { Histogram } from "./Histogram";
import { List } from "./List";
import { EVERYTHING, selection } from "./selection";
import { useSurvey } from "./survey";
import { TradeOff } from "./TradeOff";
import { Watch } from "./Watch";

const VIEWS = [
  { value: "histogram", label: "Histogram" },
  { value: "trade-off", label: "Fidelity or success" },
  { value: "pairs", label: "All pairs" },
  { value: "watch", label: "Algorithm 2" },
];

const view = setting("schedules.view", "histogram", {
  accept: oneOf(VIEWS.map(({ value }) => value)),
});

function Charted() {
  const { status, error } = useSurvey();
  if (status === "idle" || error?.kind === "NoPathError") {
    return <NeedsPath>its schedules appear here.</NeedsPath>;
  }
  const span = selection.value === EVERYTHING ? null : selection.value.fidelity;
  return (
    <>
      <Histogram
        brush={{ span, onChange: (fidelity) => (selection.value = { ...EVERYTHING, fidelity }) }}
      />
      {shows("schedules.list") && <List />}
    </>
  );
}

const BODIES: Record<string, ComponentType> = {
  "trade-off": TradeOff,
  pairs: AllPairs,
  watch: Watch,
};

function View() {
  const Body = BODIES[view.value] ?? Charted;
  return <Body />;
}

export default {
  id: "schedules",
  title: "Other schedules",
  about: "Every way to join the two nodes, and what each costs",
  order: 30,
  views: { chosen: view, choices: VIEWS },
  View,
} satisfies Panel;
