import { computed } from "@preact/signals";
import { rollup } from "d3-array";
import { useState } from "preact/hooks";
import { nodeName } from "../model/document";
import { doc, network } from "../state/store";
import { Select } from "./controls";

const MANY = 100;

/** Nodes that share a label are told apart by id. Moving a node changes nothing here. */
const choices = computed(() => {
  network.value;
  const { nodes } = doc.peek();
  const uses = rollup(nodes, (same) => same.length, nodeName);
  return nodes
    .map((node) => {
      const name = nodeName(node);
      return { value: node.id, label: uses.get(name) === 1 ? name : `${name} (${node.id})` };
    })
    .sort((a, b) => collator.compare(a.label, b.label));
});
const collator = new Intl.Collator(undefined, { numeric: true });

export function NodeSelect(props: {
  label: string;
  value: string | undefined;
  onChange(id: string): void;
}) {
  // A long list is filled in only once the user comes near it.
  const [wanted, setWanted] = useState(false);
  const all = choices.value;
  const listed =
    wanted || all.length < MANY ? all : all.filter(({ value }) => value === props.value);
  const want = () => setWanted(true);
  return (
    <span class="node-select" onPointerEnter={want} onFocusIn={want}>
      <Select
        label={props.label}
        value={props.value ?? ""}
        choices={props.value === undefined ? [{ value: "", label: "choose" }, ...listed] : listed}
        onChange={(id) => id && props.onChange(id)}
      />
    </span>
  );
}
