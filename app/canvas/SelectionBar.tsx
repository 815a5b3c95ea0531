/** What can be done with the selected nodes and edges. */
import { CircleDot, Cpu, Flag, type LucideIcon, Pencil, Trash2 } from "lucide-preact";
import { MIN_FIDELITY } from "../model/core";
import { lengthOf } from "../model/document";
import { changeEdges } from "../model/edits";
import { parseFidelity } from "../model/fidelity-text";
import { hardwareOf, ownHardware, setNodeHardware } from "../model/hardware";
import { PARAMETER_NAMES, PARAMETERS, parseLength } from "../model/hardware-text";
import { doc, edgesById, edit, endGesture, linkName, nameOf } from "../state/store";
import { Button, IconButton } from "../ui/Button";
import { TextField } from "../ui/TextField";
import { chooseEnd, connect, deleteSelection, setFidelity } from "./actions";
import { editing, editingHardware, selection } from "./tools";
import "./selection-bar.css";

type Ids = ReadonlySet<string>;

/** What a field shows of several values: the one that they share, or that they differ. */
function shared<T>(values: (T | undefined)[], format: (value: T) => string, otherwise: string) {
  const [first] = values;
  if (values.some((value) => value !== first)) return { value: "", placeholder: "mixed" };
  return { value: first === undefined ? "" : format(first), placeholder: otherwise };
}

function EdgeFields({ ids }: { ids: Ids }) {
  const edges = [...ids].flatMap((id) => edgesById.value.get(id) ?? []);
  const fidelities = edges.map((edge) => edge.fidelity);
  const setLength = (text: string) => {
    const km = parseLength(text);
    edit((before) => changeEdges(before, ids, { km }));
  };
  return (
    <>
      <input
        type="range"
        aria-label="Fidelity of the selection"
        min={MIN_FIDELITY}
        max={1}
        step={0.005}
        value={fidelities[0]}
        onInput={(event) => setFidelity(ids, event.currentTarget.valueAsNumber, "fidelity slider")}
        onChange={endGesture}
      />
      <TextField
        label="Fidelity"
        numeric
        {...shared(fidelities, String, "")}
        onCommit={(text) => setFidelity(ids, parseFidelity(text))}
      />
      <span class="with-unit" title="The length, which sets how long messages take">
        <TextField
          label="Length in km"
          numeric
          {...shared(edges.map(lengthOf), String, "0")}
          onCommit={setLength}
        />
        km
      </span>
    </>
  );
}

function HardwareFields({ ids }: { ids: Ids }) {
  const usual = hardwareOf(doc.value);
  const own = doc.value.nodes.flatMap((node) =>
    ids.has(node.id) ? ownHardware(doc.value, node) : [],
  );
  return (
    <fieldset class="node-hardware" aria-label="Hardware of the selected nodes">
      {PARAMETER_NAMES.map((name) => {
        const { label, format, parse } = PARAMETERS[name];
        const commit = (text: string) => {
          const value = text.trim() ? parse(text) : undefined;
          edit((before) => setNodeHardware(before, ids, { [name]: value }));
        };
        const values = own.map((each) => each[name]);
        return (
          <div key={name}>
            <span aria-hidden>{label}</span>
            <TextField
              label={`${label} here`}
              {...shared(values, format, format(usual[name]))}
              onCommit={commit}
            />
          </div>
        );
      })}
      <p class="muted small">An empty field follows the network.</p>
    </fieldset>
  );
}

/** On a narrow canvas only `short` shows, or else the icon. */
function Action(props: {
  label: string;
  icon: LucideIcon;
  short?: string;
  pressed?: boolean;
  onClick(): void;
}) {
  const { label, short, pressed, ...rest } = props;
  return (
    <Button
      kind="quiet"
      class={short && "worded"}
      aria-label={label}
      aria-pressed={pressed}
      {...rest}
    >
      <span class="long">{label}</span>
      {short && <span class="short">{short}</span>}
    </Button>
  );
}

export function SelectionBar() {
  const { nodes, edges } = selection.value;
  const [[node = "", otherNode = ""], [edgeId = ""]] = [nodes, edges];
  const [count, edge] = [nodes.size + edges.size, edgesById.value.get(edgeId)];
  const title = count > 1 ? `${count} selected` : edge ? linkName(edge) : nameOf(node);
  return (
    <div class="floating selection-bar" role="toolbar" aria-label="Selection">
      <div class="actions">
        <strong>{title}</strong>
        {edges.size > 0 && <EdgeFields ids={edges} />}
        {count === 1 && !edge && (
          <>
            <Action
              label="Make source"
              short="Source"
              icon={CircleDot}
              onClick={() => chooseEnd("source", node)}
            />
            <Action
              label="Make target"
              short="Target"
              icon={Flag}
              onClick={() => chooseEnd("target", node)}
            />
            <Action
              label="Rename"
              icon={Pencil}
              onClick={() => (editing.value = { kind: "node", id: node })}
            />
          </>
        )}
        {nodes.size === 2 && (
          <Button kind="quiet" onClick={() => connect(node, otherNode)}>
            Join
          </Button>
        )}
        {nodes.size > 0 && (
          <Action
            label="Own hardware"
            icon={Cpu}
            pressed={editingHardware.value}
            onClick={() => (editingHardware.value = !editingHardware.value)}
          />
        )}
        <IconButton icon={Trash2} label="Delete" class="delete" onClick={deleteSelection} />
      </div>
      {nodes.size > 0 && editingHardware.value && <HardwareFields key={node} ids={nodes} />}
    </div>
  );
}
