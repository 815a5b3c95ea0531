import { ENTANGLED_ABOVE } from "../../model/core";
import { lengthOf } from "../../model/document";
import { shortFidelity } from "../../model/fidelity-text";
import { consumedAt } from "../../model/frame";
import { kilometres } from "../../model/hardware-text";
import { distance } from "../layout/geometry";
import { ALWAYS } from "../layout/labels";
import {
  bandColor,
  classes,
  colorOfRequest,
  type Draft,
  type Line,
  recalled,
  remembered,
  SHORTEST_LABELLED,
  type Snapshot,
  spotsAlong,
} from "./shapes";

/** On a larger network, lengths that change no result would only crowd the fidelities out. */
const MOST_WITH_IDLE_LENGTHS = 24;

export function addEdges(snapshot: Snapshot, draft: Draft): void {
  const { doc, layout, frame, stage, selection, lit } = snapshot;
  const { step, replay } = frame ?? {};
  const edgesOf = (pairs: number[] = []) => new Set(pairs.map((n) => replay?.pairs[n]?.edge));
  const [candidate, detour] = [new Set(step?.candidate), new Set(step?.detour)];
  const [segment, consumed] = [edgesOf(step?.segment), edgesOf(frame ? consumedAt(frame) : [])];
  const crossed = new Set(step?.kind === "refuse" ? (step.blocked ?? step.detour) : []);
  const planned = new Set(snapshot.planned);
  const withLengths = doc.version === 2 || doc.edges.length <= MOST_WITH_IDLE_LENGTHS;
  const named = [candidate, detour, segment, consumed, planned, selection.edges, lit.edges];
  const marked = [frame?.claimed.keys(), frame?.spent, stage.marks?.keys()];
  const special = new Set([...named, ...marked].flatMap((ids) => [...(ids ?? [])]));
  const backdrop = { className: frame?.claimed.size ? "idle" : "" };
  const unlabelled = layout.spacing <= SHORTEST_LABELLED;
  for (const edge of doc.edges) {
    // Most of a large map is backdrop, which a step leaves as it was.
    const plain = unlabelled && !special.has(edge.id) && recalled<Line>(snapshot, edge, backdrop);
    if (plain) {
      draft.edges.push(plain);
      continue;
    }
    const { id, source, target, fidelity } = edge;
    const curve = layout.edges.get(id);
    if (!curve) continue;
    const [spent, claimed] = [frame?.spent.has(id), frame?.claimed.has(id)];
    const [selected, weak] = [selection.edges.has(id), fidelity <= ENTANGLED_ABOVE];
    const weighed = detour.has(id) || (step?.kind === "candidate" && candidate.has(id));
    const attended = selected || lit.edges.has(id);
    const className = classes({
      spent,
      claimed: claimed && !spent,
      idle: !claimed && !weighed && frame?.claimed.size,
      refused: step?.kind === "refuse" && detour.has(id),
      weak,
      // The animation draws an operation's inputs itself, labels and all.
      arriving: snapshot.moving && layout.seats && consumed.has(id),
      // Once a replay is under way, a line's colour tells what has become of the edge.
      selected: selected && !frame?.index,
    });
    const color = spent ? undefined : colorOfRequest(doc, frame?.claimed.get(id));
    const km = lengthOf(edge);
    const line = remembered<Line>(snapshot, edge, { className, color }, () => {
      const link = `Edge ${layout.names.get(source)}–${layout.names.get(target)}`;
      const facts = [`fidelity ${fidelity}`, km && kilometres(km), weak && "not entangled"];
      const description = [link, ...facts, spent && "spent"].filter(Boolean).join(", ");
      return { key: `edge:${id}`, path: layout.paths.get(id) ?? "", description };
    });
    draft.edges.push(line);

    const [{ key, path }, mark] = [line, stage.marks?.get(id)];
    const band = (className: string, more?: Partial<Line>) =>
      draft.bands.push({ key: `${className} ${key}`, path, className, ...more });
    if (mark?.blur) band("blur", { width: 3 + 30 * mark.blur });
    if (mark?.band !== undefined) band("marked", { color: bandColor(mark.band) });
    if (lit.edges.has(id) || (selected && !spent)) band("lit");
    else if (weighed) band("detour");
    else if (segment.has(id)) band("segment");
    else if (planned.has(id) && lit.edges.size < 2) band("planned");
    else if (spent && snapshot.inPrint && step?.result !== undefined) band("planned");

    const inStep = weighed || segment.has(id) || consumed.has(id);
    const legible = (!spent || snapshot.inPrint) && (!unlabelled || claimed);
    const ordinary = legible && distance(curve[0], curve[2]) > SHORTEST_LABELLED - 2 * layout.inset;
    if (!(ordinary || attended || inStep)) continue;
    const sole = attended && selection.edges.size + lit.edges.size <= 2;
    draft.wishes.push({
      key,
      pick: key,
      text: [crossed.has(id) && "✕", weak && "⚠", shortFidelity(fidelity), mark?.note]
        .filter(Boolean)
        .join(" "),
      aside: km && (withLengths || attended) ? kilometres(km) : undefined,
      className: `fidelity ${className} ${classes({ weighed, attended })}`,
      spots: spotsAlong(curve),
      priority: sole ? ALWAYS : inStep ? 2 : claimed ? 1 : 0,
    });
  }
}
