/** "A → B by FOLD on ideal hardware": a sentence whose words are its controls. */
import type { ComponentChildren } from "preact";
import { chooseEnd } from "../../canvas/actions";
import { loneEnd } from "../../canvas/tools";
import { editable } from "../../state/mode";
import { canEnumerate } from "../../state/outlook";
import { shows } from "../../state/parts";
import { chooseStrategy, pickedProgram, strategies, strategy } from "../../state/result";
import { doc, nameOf, nodesById } from "../../state/store";
import { Select } from "../../ui/controls";
import { NodeSelect } from "../../ui/NodeSelect";

function End({ end, label }: { end: "source" | "target"; label: string }) {
  const lone = loneEnd.value?.end === end ? nodesById.value.get(loneEnd.value.id)?.id : undefined;
  const value = doc.value.requests[0]?.[end] ?? lone;
  if (!editable.value || !shows("result.ends")) return <b>{value && nameOf(value)}</b>;
  return <NodeSelect label={label} value={value} onChange={(id) => chooseEnd(end, id)} />;
}

function StrategySelect() {
  const known = strategies.value.map(({ name, title }) =>
    name === "exhaustive" && !canEnumerate.value
      ? { value: name, label: `${title} (cannot finish here)`, disabled: true }
      : { value: name, label: title },
  );
  const listed = known.length
    ? known
    : [{ value: strategy.value, label: strategy.value.toUpperCase() }];
  const picked = pickedProgram.value ? [{ value: "", label: "Picked schedule" }] : [];
  return (
    <Select
      label="Strategy"
      value={picked.length ? "" : strategy.value}
      choices={[...picked, ...listed]}
      onChange={(name) => name && chooseStrategy(name)}
    />
  );
}

export function Question({ hardware }: { hardware: ComponentChildren }) {
  return (
    <div class="question">
      <span>
        <End end="source" label="Source" /> → <End end="target" label="Target" />
      </span>
      {shows("result.strategy") && (
        <span>
          by <StrategySelect />
        </span>
      )}
      {shows("result.hardware") && <span class="hardware">on {hardware}</span>}
    </div>
  );
}
