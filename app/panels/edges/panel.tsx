import { Plus, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { connect, setFidelity } from "../../canvas/actions";
import { selection } from "../../canvas/tools";
import { ENTANGLED_ABOVE } from "../../model/core";
import { type EdgeData, titleOf } from "../../model/document";
import { changeEdges, remove } from "../../model/edits";
import { parseFidelity } from "../../model/fidelity-text";
import type { Panel } from "../../state/panel";
import { lit, pointsAt } from "../../state/pointing";
import { doc, edit, linkName, nameOf, nodesById } from "../../state/store";
import { Button, IconButton } from "../../ui/Button";
import { Field } from "../../ui/controls";
import { TableHead } from "../../ui/DataTable";
import { NodeSelect } from "../../ui/NodeSelect";
import { TryExample } from "../../ui/notes";
import { TextField } from "../../ui/TextField";
import { counted } from "../../ui/words";
import "./edges.css";

const PAGE = 50;

function nodeCalled(text: string): string {
  const name = text.trim();
  const labelled = doc.value.nodes.filter((node) => node.label === name).map((node) => node.id);
  if (labelled.length > 1)
    throw new Error(`“${name}” is ambiguous. Use one of the ids: ${labelled.join(", ")}.`);
  const id = labelled[0] ?? nodesById.value.get(name)?.id;
  if (id === undefined) throw new Error(`Unknown node “${name}”. Add it on the canvas first.`);
  return id;
}

function Row({ edge }: { edge: EdgeData }) {
  const only = new Set([edge.id]);
  const moveEnd = (end: "source" | "target") => (text: string) => {
    const moved = { ...edge, [end]: nodeCalled(text) };
    if (moved.source === moved.target)
      throw new Error("That would be a self-loop: a pair needs two different nodes.");
    edit((before) => changeEdges(before, only, moved));
  };
  const marked = lit.value.edges.has(edge.id) || selection.value.edges.has(edge.id);
  return (
    <tr class={marked ? "lit" : ""} {...pointsAt({ edge: edge.id })}>
      <th scope="row">
        {edge.id} {edge.fidelity <= ENTANGLED_ABOVE && <span title="Not entangled">⚠</span>}
      </th>
      <td>
        <TextField
          label={`First node of ${edge.id}`}
          value={nameOf(edge.source)}
          onCommit={moveEnd("source")}
        />
      </td>
      <td>
        <TextField
          label={`Second node of ${edge.id}`}
          value={nameOf(edge.target)}
          onCommit={moveEnd("target")}
        />
      </td>
      <td>
        <TextField
          label={`Fidelity of ${edge.id}`}
          numeric
          value={String(edge.fidelity)}
          onCommit={(text) => setFidelity(only, parseFidelity(text))}
        />
      </td>
      <td>
        <IconButton
          icon={Trash2}
          label={`Delete ${edge.id}`}
          onClick={() => edit((before) => remove(before, new Set(), only))}
        />
      </td>
    </tr>
  );
}

function NewEdge() {
  const [chosen, setChosen] = useState<(string | undefined)[]>([]);
  const [from, to] = [0, 1].map(
    (n) => (nodesById.value.get(chosen[n] ?? "") ?? doc.value.nodes[n])?.id,
  );
  if (from === undefined || to === undefined)
    return <TryExample name="house">Add two nodes on the canvas, then join them.</TryExample>;
  return (
    <div class="row new-edge">
      <NodeSelect
        label="First node of the new edge"
        value={from}
        onChange={(id) => setChosen([id, to])}
      />
      <NodeSelect
        label="Second node of the new edge"
        value={to}
        onChange={(id) => setChosen([from, id])}
      />
      <Button icon={Plus} onClick={() => connect(from, to)}>
        Add edge
      </Button>
    </div>
  );
}

function View() {
  const [query, setQuery] = useState("");
  const [limit, setLimit] = useState(PAGE);
  const { nodes, edges, graph } = doc.value;
  const wanted = query.trim().toLowerCase();
  const found = edges.filter((edge) =>
    `${edge.id} ${linkName(edge)}`.toLowerCase().includes(wanted),
  );
  const rename = (name: string) =>
    edit((before) => ({ ...before, graph: { ...before.graph, name: name.trim() } }));
  return (
    <>
      <div class="stack tight">
        <Field label="Network's name">
          <TextField label="Network's name" value={titleOf(doc.value)} onCommit={rename} />
        </Field>
        <p class="muted small">
          {counted(nodes.length, "node")}, {counted(edges.length, "edge")}.{" "}
          {typeof graph?.credit === "string" && graph.credit}
        </p>
      </div>
      <NewEdge />
      {(edges.length > 12 || query) && (
        <input
          type="search"
          aria-label="Find edges"
          placeholder="Find by node or edge"
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
        />
      )}
      {found.length > 0 && (
        <table class="table edge-table" aria-label="Edges">
          <TableHead
            columns={[
              "Edge",
              "Between",
              "and",
              "Fidelity",
              <span key="delete" class="visually-hidden">
                Delete
              </span>,
            ]}
          />
          <tbody>
            {found.slice(0, limit).map((edge) => (
              <Row key={edge.id} edge={edge} />
            ))}
          </tbody>
        </table>
      )}
      {found.length > limit && (
        <Button onClick={() => setLimit(limit + 4 * PAGE)}>
          Show more of the {found.length} edges
        </Button>
      )}
    </>
  );
}

export default {
  id: "edges",
  title: "Table of edges",
  about: "Name the network, and edit it as a table",
  order: 90,
  View,
} satisfies Panel;
