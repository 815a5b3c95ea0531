import { type Hardware, hasHardware, PERFECT, withoutHardware } from "../../model/hardware";
import { PARAMETER_NAMES } from "../../model/hardware-text";
import { Dial, NothingDecays } from "../../panels/hardware/Dial";
import { change, forgets, hardware } from "../../panels/hardware/dials";
import { openPanel } from "../../state/panel";
import { doc, edit } from "../../state/store";
import { Button } from "../../ui/Button";
import { Field, Segmented } from "../../ui/controls";

const IDEAL = "Ideal";
const PRESETS: Record<string, Hardware> = {
  [IDEAL]: PERFECT,
  "0.1%": { ...PERFECT, gate_error: 0.001, readout_error: 0.001 },
  "1%": { ...PERFECT, gate_error: 0.01, readout_error: 0.01 },
  "Linear-optics swaps": { ...PERFECT, swap_success: 0.5 },
};

const PROTOCOLS = [
  { value: "bbpssw", label: "BBPSSW" },
  { value: "dejmps", label: "DEJMPS" },
] as const;

function Presets() {
  const matches = (name: string) =>
    name === IDEAL
      ? !hasHardware(doc.value)
      : JSON.stringify(PRESETS[name]) === JSON.stringify(hardware.value);
  return (
    <Segmented
      label="Preset"
      value={Object.keys(PRESETS).find(matches) ?? ""}
      choices={Object.keys(PRESETS).map((value) => ({ value, label: value }))}
      onChange={(name) => (name === IDEAL ? edit(withoutHardware) : change(PRESETS[name] ?? {}))}
    />
  );
}

export function Sliders({ onDone }: { onDone(): void }) {
  const showSweep = () => {
    onDone();
    openPanel("hardware");
  };
  return (
    <>
      <Presets />
      {PARAMETER_NAMES.map((name) => (
        <Dial key={name} name={name} />
      ))}
      {forgets.value && <NothingDecays lacks="gate_time" />}
      <Field label="Distillation">
        <Segmented
          label="Distillation protocol"
          value={hardware.value.protocol}
          choices={PROTOCOLS}
          onChange={(protocol) => change({ protocol })}
        />
      </Field>
      <p class="muted small">
        Gate error is 4/3 of a published average infidelity. Select a node to give it values of its
        own, or an edge to give it a length.
      </p>
      <div class="row spread">
        <Button onClick={showSweep}>When does distilling stop paying?</Button>
        <Button kind="quiet" onClick={onDone}>
          Done
        </Button>
      </div>
    </>
  );
}
