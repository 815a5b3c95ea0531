import { nodeName } from "../../model/document";
import { ownHardware } from "../../model/hardware";
import { valuesText } from "../../model/hardware-text";
import { textWidth } from "../../ui/text-width";
import { ALWAYS, spotsAround } from "../layout/labels";
import {
  classes,
  colorOfRequest,
  type Disc,
  type Draft,
  remembered,
  SHORTEST_LABELLED,
  type Snapshot,
} from "./shapes";

const SMALLEST_LETTERED = 12;
const NO_ROLE = { role: undefined, color: undefined };

function rolesOf({ doc, stage }: Snapshot) {
  const roles = new Map<string, { role: string; color?: string }>();
  const requests = stage.ends ? [stage.ends] : doc.requests;
  for (const [index, request] of [...requests.entries()].reverse()) {
    for (const end of ["source", "target"] as const) {
      const role = requests.length > 1 ? `${end} ${index + 1}` : end;
      roles.set(request[end], { role, color: colorOfRequest(doc, index) });
    }
  }
  return roles;
}

/** The size at which a name is written in its node, or 0 where it has to stand beside it. */
function letterSize(name: string, radius: number, amongQubits: boolean): number {
  const letters = radius < SMALLEST_LETTERED ? Infinity : [...name].length;
  if (!amongQubits) return letters <= (radius > 16 ? 3 : 2) ? Math.min(16, radius * 0.92) : 0;
  const size = Math.min(17, radius * 0.62, (radius * 1.05) / textWidth(name, 1));
  return letters <= 3 && size >= 11 ? size : 0;
}

export function addNodes(snapshot: Snapshot, draft: Draft): void {
  const { doc, layout, frame, selection } = snapshot;
  const [roles, anchors] = [rolesOf(snapshot), new Set(frame?.step.anchors)];
  const named = layout.spacing > SHORTEST_LABELLED * 0.6;
  for (const node of doc.nodes) {
    const { role, color } = roles.get(node.id) ?? NO_ROLE;
    const name = nodeName(node);
    const selected = selection.nodes.has(node.id);
    const anchor = anchors.has(node.id);
    const own = node.hardware ? ownHardware(doc, node) : undefined;
    const values = own ? valuesText(own) : [];
    const wanted = role || selected || anchor;
    // The role is in the class because a shape is remembered for as long as its class stays.
    const kinds = wanted
      ? `${role ? `end ${role}` : ""} ${anchor ? `anchor ${frame?.step.kind}` : ""} `
      : "";
    const className =
      wanted || own ? (kinds + classes({ selected, own: values.length })).trim() : "";
    const disc = remembered<Disc>(snapshot, node, { className, color }, () => {
      const { x, y } = layout.nodes.get(node.id) ?? node;
      const radius = role ? Math.max(layout.radius, 8) : layout.radius;
      const fontSize = letterSize(name, radius, !!layout.seats);
      const facts = [`Node ${name}`, role, ...(own ? valuesText(own, true) : [])];
      const description = facts.filter(Boolean).join(", ");
      const text = fontSize ? name : "";
      return { key: `node:${node.id}`, x, y, radius, description, text, fontSize };
    });
    draft.nodes.push(disc);
    if (layout.seats) draft.rooms.push(disc);

    if (!wanted && !named) continue;
    const { key, radius } = disc;
    const exits = layout.exits.get(node.id) ?? [];
    const spots = (width: number) => spotsAround(disc, radius + 3, width, exits);
    const short = name.length > 20 ? `${name.slice(0, 19).trimEnd()}…` : name;
    const text = disc.text ? role : role ? `${short} (${role})` : short;
    const sole = selected && selection.nodes.size === 1;
    const priority = role || sole ? ALWAYS : wanted ? 2 : 0.5;
    // The animation magnifies the nodes that work, and names them itself.
    const arriving = anchor && snapshot.moving && layout.seats;
    if (text) {
      const className = `name ${classes({ role, arriving })}`;
      draft.wishes.push({ key, pick: key, text, color, className, spots, priority });
    }
    if (!values.length) continue;
    draft.wishes.push({
      key: `hardware:${node.id}`,
      pick: key,
      text: "",
      aside: values.length > 2 ? `${values[0]} + ${values.length - 1} more` : values.join(", "),
      className: classes({ values: true, arriving }),
      // Beside the node, or else a line farther out than its name.
      spots: (width) => [...spots(width), ...spotsAround(disc, radius + 25, width, exits)],
      priority: sole || layout.seats ? ALWAYS : 1,
    });
  }
}
