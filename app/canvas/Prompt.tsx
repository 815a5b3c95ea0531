/** The strip over the canvas: what can be done with the selection, or else what to do next. */

import { Trash2 } from "lucide-preact";
import { MIN_FIDELITY } from "../model/core";
import { parseFidelity } from "../model/fidelity-text";
import { editable } from "../state/mode";
import { stage } from "../state/stage";
import { doc, edgesById, endGesture, linkName, nameOf } from "../state/store";
import { Button, IconButton } from "../ui/Button";
import { TextField } from "../ui/TextField";
import { chooseEnd, connect, deleteSelection, setFidelity } from "./actions";
import { editing, firstEnd, selection, tool } from "./tools";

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
      return requests.length ? undefined : "Choose a source and a target with the tools.";
  }
}

function FidelityControls({ ids }: { ids: ReadonlySet<string> }) {
  const fidelities = new Set([...ids].map((id) => edgesById.value.get(id)?.fidelity ?? 1));
  const [first = 1] = fidelities;
  return (
    <>
      <input
        type="range"
        aria-label="Fidelity of the selection"
        min={MIN_FIDELITY}
        max={1}
        step={0.005}
        value={first}
        onInput={(event) => setFidelity(ids, event.currentTarget.valueAsNumber, "fidelity slider")}
        onChange={endGesture}
      />
      <TextField
        label="Fidelity"
        numeric
        value={fidelities.size === 1 ? String(first) : ""}
        placeholder="mixed"
        onCommit={(text) => setFidelity(ids, parseFidelity(text))}
      />
    </>
  );
}

function SelectionBar() {
  const { nodes, edges } = selection.value;
  const [[node, otherNode], [edgeId = ""]] = [nodes, edges];
  const [count, edge] = [nodes.size + edges.size, edgesById.value.get(edgeId)];
  const title = count > 1 ? `${count} selected` : edge ? linkName(edge) : nameOf(node ?? "");
  return (
    <div class="floating selection-bar" role="toolbar" aria-label="Selection">
      <strong>{title}</strong>
      {edges.size > 0 && <FidelityControls ids={edges} />}
      {count === 1 && node !== undefined && (
        <>
          <Button kind="quiet" onClick={() => (editing.value = { kind: "node", id: node })}>
            Rename
          </Button>
          <Button kind="quiet" onClick={() => chooseEnd("source", node)}>
            Make source
          </Button>
          <Button kind="quiet" onClick={() => chooseEnd("target", node)}>
            Make target
          </Button>
        </>
      )}
      {nodes.size === 2 && node !== undefined && otherNode !== undefined && (
        <Button kind="quiet" onClick={() => connect(node, otherNode)}>
          Join
        </Button>
      )}
      <IconButton icon={Trash2} label="Delete" onClick={deleteSelection} />
    </div>
  );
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
