/** The strip over the canvas: what can be done with the selection, or else what to do next. */

import { editable } from "../state/mode";
import { stage } from "../state/stage";
import { doc, nameOf } from "../state/store";
import { Button } from "../ui/Button";
import { SelectionBar } from "./SelectionBar";
import { firstEnd, loneEnd, selection, tool } from "./tools";

function advice(): string | undefined {
  const { nodes, edges, requests } = doc.value;
  if (!editable.value) return stage.value.prompt;
  switch (tool.value) {
    case "node":
      return nodes.length < 2
        ? "Click or tap anywhere to add a node."
        : "Add more nodes, or take the Edge tool to join them.";
    case "edge":
      return firstEnd.value
        ? `Now pick the node to join ${nameOf(firstEnd.value)} to.`
        : "Drag from one node to another. Do it again for a parallel edge.";
    case "several":
      return "Drag a box, or pick nodes and edges one by one.";
    case "source":
    case "target":
      return `Pick the ${tool.value} node.`;
    case "move":
      if (stage.value.prompt) return stage.value.prompt;
      if (nodes.length < 2) return "Double-click to add a node, or open an example.";
      if (!edges.length) return "Drag one node onto another to join them.";
      if (requests.length) return undefined;
      return `Select a node to make it the ${loneEnd.value?.end === "source" ? "target" : "source"}.`;
  }
}

export function Prompt() {
  const { nodes, edges } = selection.value;
  const picking = firstEnd.value || tool.value === "source" || tool.value === "target";
  const { action } = stage.value;
  if (action) {
    return (
      <Button kind="primary" class="stage-action" data-testid="stage-action" onClick={action.run}>
        {action.label}
      </Button>
    );
  }
  if (editable.value && nodes.size + edges.size && !picking) return <SelectionBar />;
  const text = advice();
  return (
    <p class="prompt" role="status">
      {text && <span>{text}</span>}
    </p>
  );
}
