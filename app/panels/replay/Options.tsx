import { batch, type Signal } from "@preact/signals";
import { hardwareOf, ownHardware } from "../../model/hardware";
import { kMax, MAX_K, step, strategy, swapOrder, weight } from "../../state/result";
import { doc } from "../../state/store";
import { Field, Segmented, Slider, Toggle } from "../../ui/controls";
import { Details } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { showCode } from "./PseudoCode";

/** Another run has other steps, so the replay starts again. */
const setter =
  <T,>(option: Signal<T>) =>
  (value: T) =>
    batch(() => {
      option.value = value;
      step.value = 0;
    });

export function PathBudget() {
  return (
    <Slider
      label={
        <Term name="kmax">
          Paths tried, k<sub>max</sub>
        </Term>
      }
      data-testid="k-max"
      value={kMax.value}
      min={1}
      max={Math.min(MAX_K, Math.max(64, kMax.value))}
      onInput={setter(kMax)}
    />
  );
}

export function Options() {
  const fold = strategy.value === "fold";
  // Only where pairs can decay does "auto" differ from one by one.
  const decays = [
    hardwareOf(doc.value),
    ...doc.value.nodes.map((node) => ownHardware(doc.value, node)),
  ].some((hardware) => hardware.coherence_time);
  return (
    <Details summary="Options">
      {(fold || strategy.value === "sp") && (
        <Field label={<Term name="weight">Path weight</Term>}>
          <Segmented
            label="Path weight"
            value={weight.value}
            choices={[
              { value: "werner", label: "Exact" },
              { value: "negativity", label: "Negativity" },
            ]}
            onChange={setter(weight)}
          />
        </Field>
      )}
      <Field label="Order of swaps">
        <Segmented
          label="Order of swaps"
          value={swapOrder.value === "linear" && !decays ? "auto" : swapOrder.value}
          choices={[
            ...(decays ? [{ value: "auto", label: "Best shape" }] : []),
            { value: decays ? "linear" : "auto", label: "One by one" },
            { value: "balanced", label: decays ? "Balanced" : "Balanced tree" },
          ]}
          onChange={setter(swapOrder)}
        />
      </Field>
      {fold && (
        <Toggle
          label="Show FOLD's pseudo-code"
          checked={showCode.value}
          onChange={(on) => (showCode.value = on)}
        />
      )}
    </Details>
  );
}
