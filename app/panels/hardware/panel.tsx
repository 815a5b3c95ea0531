import { ReplayRegion } from "../../replay/ReplayRegion";
import type { Panel } from "../../state/panel";
import { shows } from "../../state/parts";
import { problem, result } from "../../state/result";
import { oneOf, setting } from "../../state/settings";
import { Select } from "../../ui/controls";
import { NeedsPath } from "../../ui/notes";
import { Dial, NothingDecays } from "./Dial";
import { DIAL_NAMES, DIALS, varied } from "./dials";
import { Sweep } from "./Sweep";

const VIEWS = [
  { value: "sweep", label: "Sweep" },
  { value: "region", label: "Region" },
];

const view = setting("hardware.view", "sweep", { accept: oneOf(VIEWS.map(({ value }) => value)) });

function View() {
  const name = varied.value;
  if (!problem.value || result.value.error?.kind === "NoPathError") {
    return <NeedsPath>this shows what noise and waiting do to it.</NeedsPath>;
  }
  const choosing = shows("hardware.choice");
  return (
    <>
      <div class="varied">
        {choosing && (
          <Select
            label="What to vary"
            value={name}
            choices={DIAL_NAMES.map((value) => ({ value, label: DIALS[value].label }))}
            onChange={(chosen) => (varied.value = chosen)}
          />
        )}
        <Dial key={name} name={name} unlabelled={choosing} />
      </div>
      {name === "coherence_time" && <NothingDecays lacks="gate_time" />}
      {name === "gate_time" && <NothingDecays lacks="coherence_time" />}
      {view.value === "sweep" ? (
        <Sweep key={name} />
      ) : (
        <ReplayRegion replay={result.value.latest?.replay} />
      )}
    </>
  );
}

export default {
  id: "hardware",
  title: "Real hardware",
  about: "How much noise and waiting the distillations can bear",
  order: 40,
  views: { chosen: view, choices: VIEWS },
  View,
} satisfies Panel;
