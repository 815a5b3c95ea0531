/** Things that appear on the canvas at the place that they concern. */
import type { Point } from "../model/document";
import { renameNode } from "../model/edits";
import { parseFidelity } from "../model/fidelity-text";
import { edgesById, edit, nameOf, nodesById } from "../state/store";
import { TextField } from "../ui/TextField";
import { setFidelity } from "./actions";
import { along } from "./layout/geometry";
import { complaint, editing, type Item } from "./tools";
import { scene } from "./view";
import { canvasSize, layout, sceneScale, toCanvas } from "./viewport";

/** CSS that centres something on a point of the document, but keeps it inside the canvas. */
function centredOn(point: Point, halfWidth: number) {
  const [{ x, y }, { width, height }] = [toCanvas(point), canvasSize.value];
  const within = (value: number, margin: number, size: number) =>
    `${Math.max(margin, Math.min(size - margin, value))}px`;
  return { left: within(x, halfWidth, width), top: within(y, 24, height) };
}

function placeOf({ kind, id }: Item): Point | undefined {
  if (kind === "node") return nodesById.value.get(id);
  const curve = layout.value.edges.get(id);
  const spot =
    scene.value.labels.find(({ key }) => key === `edge:${id}`) ?? (curve && along(curve, 0.5));
  return spot && { x: spot.x / sceneScale.value, y: spot.y / sceneScale.value };
}

export function InlineEditor() {
  const item = editing.value;
  const place = item && placeOf(item);
  if (!item || !place) return null;
  const { kind, id } = item;
  const commit = (text: string) => {
    if (kind === "edge") setFidelity(new Set([id]), parseFidelity(text));
    else edit((before) => renameNode(before, id, text.trim()));
  };
  const close = (byKey: boolean) => {
    if (editing.value === item) editing.value = null;
    const shape = document.querySelector<SVGElement>(
      `[data-pick="${CSS.escape(`${kind}:${id}`)}"]`,
    );
    if (byKey) shape?.focus();
  };
  return (
    <div class="inline-editor" style={centredOn(place, 56)} key={`${kind}:${id}`}>
      <TextField
        label={kind === "edge" ? "Fidelity of this edge" : "Name of this node"}
        numeric={kind === "edge"}
        value={kind === "edge" ? String(edgesById.value.get(id)?.fidelity) : nameOf(id)}
        takesFocus
        onCommit={commit}
        onDone={close}
      />
    </div>
  );
}

export function Complaint() {
  if (!complaint.value) return null;
  return (
    <p class="complaint bubble" role="alert" style={centredOn(complaint.value.at, 120)}>
      {complaint.value.message}
    </p>
  );
}
