import {
  Atom,
  CirclePlus,
  Focus,
  Maximize,
  MousePointer2,
  Spline,
  SquareDashedMousePointer,
  Waypoints,
  ZoomIn,
  ZoomOut,
} from "lucide-preact";
import { mode } from "../state/mode";
import { result } from "../state/result";
import { doc, edgesById, nodesById } from "../state/store";
import { IconButton } from "../ui/Button";
import { autoLayout } from "./actions";
import { takeTool, tool } from "./tools";
import { fit, layout, showQubits, zoomBy, zoomTo } from "./viewport";

const TOOLS = [
  { id: "move", icon: MousePointer2, label: "Select and move", short: "Move", key: "V" },
  {
    id: "several",
    icon: SquareDashedMousePointer,
    label: "Select several",
    short: "Several",
    key: "M",
  },
  { id: "node", icon: CirclePlus, label: "Add nodes", short: "Node", key: "N" },
  { id: "edge", icon: Spline, label: "Add edges", short: "Edge", key: "E" },
] as const;

export function Toolbox() {
  return (
    <div class="floating toolbox" role="toolbar" aria-label="Drawing tools">
      {TOOLS.map(({ id, icon: Icon, label, short, key }) => (
        <button
          key={id}
          type="button"
          title={`${label} (${key})`}
          aria-pressed={tool.value === id}
          onClick={() => takeTool(id)}
        >
          <Icon size={19} aria-hidden />
          {short}
        </button>
      ))}
      <button type="button" title="Lay the network out (L)" onClick={autoLayout}>
        <Waypoints size={19} aria-hidden />
        Layout
      </button>
    </div>
  );
}

function zoomToRoute(): void {
  const edges = result.value.value?.edges.flatMap((id) => edgesById.value.get(id) ?? []) ?? [];
  const ends = new Set(edges.flatMap(({ source, target }) => [source, target]));
  if (ends.size) zoomTo([...ends].flatMap((id) => nodesById.value.get(id) ?? []));
}

export function ViewControls() {
  return (
    <div class="floating view-controls" hidden={mode.value === "present"}>
      {layout.value.hasRoomForQubits && doc.value.edges.length > 0 && (
        <IconButton
          icon={Atom}
          label="Show the qubits"
          aria-pressed={showQubits.value}
          onClick={() => (showQubits.value = !showQubits.value)}
        />
      )}
      {doc.value.nodes.length > 15 && (
        <IconButton icon={Focus} label="Zoom to the route" onClick={zoomToRoute} />
      )}
      <IconButton
        icon={ZoomOut}
        label="Zoom out"
        class="pointer-only"
        onClick={() => zoomBy(1 / 1.4)}
      />
      <IconButton icon={ZoomIn} label="Zoom in" class="pointer-only" onClick={() => zoomBy(1.4)} />
      <IconButton icon={Maximize} label="Fit the network" onClick={fit} />
    </div>
  );
}
