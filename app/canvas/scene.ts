/** What the canvas shows, as plain shapes, from a snapshot of the state. */

import type { Replay } from "../model/core";
import { ENTANGLED_ABOVE } from "../model/core";
import { type NetworkDocument, nodeName, type Point, requestColor } from "../model/document";
import { shortFidelity } from "../model/fidelity-text";
import type { Frame } from "../model/frame";
import type { Lit } from "../state/pointing";
import type { EdgeMark, Stage } from "../state/stage";
import { type Layout, pairCurve } from "./layout/curves";
import { along, type Box, type Curve, distance, pathOf } from "./layout/geometry";
import { ALWAYS, type Label, type LabelWish, placeLabels, spotsAround } from "./layout/labels";
import type { Selection } from "./tools";

export interface Snapshot {
  doc: NetworkDocument;
  layout: Layout;
  view: Box;
  frame: Frame | null;
  /** Edges that the result is going to spend, shown before the replay begins. */
  planned: readonly string[];
  stage: Stage;
  selection: Selection;
  lit: Lit;
  /** Whether Tab stops at each shape. */
  tabbable: boolean;
}

/** `key` is "node:A", "edge:e1" or "pair:3", which is also what a tap on the shape picks. */
export interface Shape {
  key: string;
  className: string;
  color?: string;
  description?: string;
  tabbable?: boolean;
}

export type Line = Shape & { path: string; width?: number };
export type Disc = Shape & Point & { radius: number; text: string };

export interface Scene {
  bands: Line[];
  edges: Line[];
  pairs: Line[];
  nodes: Disc[];
  labels: Label[];
}

type Draft = Omit<Scene, "labels"> & { wishes: LabelWish[] };

const SHORTEST_LABELLED = 64;
const SMALLEST_LETTERED = 12;

function classes(flags: Record<string, unknown>): string {
  let names = "";
  for (const name in flags) if (flags[name]) names += names ? ` ${name}` : name;
  return names;
}

export function bandColor(band: NonNullable<EdgeMark["band"]>): string {
  return typeof band === "number" ? `var(--request-${band})` : `var(--${band})`;
}

function colorOfRequest(doc: NetworkDocument, request: number | undefined): string | undefined {
  return request === undefined ? undefined : bandColor(requestColor(doc, request));
}

const spotsAlong = (curve: Curve) => () =>
  [0.5, 0.4, 0.6, 0.31, 0.69, 0.23, 0.77].map((t) => along(curve, t));

export function buildScene(snapshot: Snapshot): Scene {
  const draft: Draft = { bands: [], edges: [], pairs: [], nodes: [], wishes: [] };
  addEdges(snapshot, draft);
  addPairs(snapshot, draft);
  addNodes(snapshot, draft);
  const { wishes, ...shapes } = draft;
  return {
    ...shapes,
    labels: placeLabels(wishes, draft.nodes, snapshot.layout.radius, snapshot.view),
  };
}

function addEdges(snapshot: Snapshot, draft: Draft): void {
  const { doc, layout, frame, stage, selection, lit, tabbable } = snapshot;
  const { step, replay } = frame ?? {};
  const edgesOf = (pairs: number[] = []) => new Set(pairs.map((n) => replay?.pairs[n]?.edge));
  const [candidate, detour] = [new Set(step?.candidate), new Set(step?.detour)];
  const [segment, consumed] = [
    edgesOf(step?.segment),
    edgesOf(replay?.pairs[step?.made ?? -1]?.inputs),
  ];
  const crossed = new Set(step?.kind === "refuse" ? (step.blocked ?? step.detour) : []);
  const planned = new Set(snapshot.planned);
  const { names } = layout;
  for (const { id, source, target, fidelity } of doc.edges) {
    const curve = layout.edges.get(id);
    if (!curve) continue;
    const [key, path, mark] = [`edge:${id}`, layout.paths.get(id) ?? "", stage.marks?.get(id)];
    const [spent, claimed] = [frame?.spent.has(id), frame?.claimed.has(id)];
    const weighed = detour.has(id) || (step?.kind === "candidate" && candidate.has(id));
    const attended = selection.edges.has(id) || lit.edges.has(id);
    const className = classes({
      spent,
      claimed: claimed && !spent,
      idle: !claimed && !weighed && frame?.claimed.size,
      refused: step?.kind === "refuse" && detour.has(id),
      weak: fidelity <= ENTANGLED_ABOVE,
      selected: selection.edges.has(id),
    });
    const color = spent ? undefined : colorOfRequest(doc, frame?.claimed.get(id));
    const weak = fidelity <= ENTANGLED_ABOVE ? ", not entangled" : "";
    const link = `${names.get(source)}–${names.get(target)}`;
    const description = `Edge ${link}, fidelity ${fidelity}${weak}${spent ? ", spent" : ""}`;
    draft.edges.push({ key, path, className, color, description, tabbable });

    const band = (className: string, more?: Partial<Line>) =>
      draft.bands.push({ key: `${className} ${key}`, path, className, ...more });
    if (mark?.blur) band("blur", { width: 3 + 30 * mark.blur });
    if (mark?.band !== undefined) band("marked", { color: bandColor(mark.band) });
    if (attended) band("lit");
    else if (weighed) band("detour");
    else if (segment.has(id)) band("segment");
    else if (planned.has(id) && lit.edges.size < 2) band("planned");

    const inStep = weighed || segment.has(id) || consumed.has(id);
    const sole = attended && selection.edges.size + lit.edges.size <= 2;
    const roomy = distance(curve[0], curve[2]) > SHORTEST_LABELLED;
    const ordinary = !spent && roomy && (layout.spacing > SHORTEST_LABELLED || claimed);
    if (!(ordinary || attended || inStep)) continue;
    draft.wishes.push({
      key,
      pick: key,
      text: [crossed.has(id) && "✕", weak && "⚠", shortFidelity(fidelity), mark?.note]
        .filter(Boolean)
        .join(" "),
      className: `fidelity ${className} ${classes({ weighed, attended })}`,
      spots: spotsAlong(curve),
      priority: sole ? ALWAYS : inStep ? 2 : claimed ? 1 : 0,
    });
  }
}

function addPairs({ doc, layout, frame, stage, lit, tabbable }: Snapshot, draft: Draft): void {
  if (!frame) return;
  const { replay, step } = frame;
  const add = (from: Replay, index: number, key: string, ghost: boolean) => {
    const [pair, curve] = [from.pairs[index], pairCurve(layout, from, index)];
    if (!pair?.inputs.length || !curve) return undefined;
    const className = `${pair.op} ${classes({ ghost, final: !ghost && step.result === index })}`;
    const [text, path] = [pair.fidelity.toFixed(3), pathOf(curve)];
    const ends = pair.ends.map((end) => layout.names.get(end)).join("–");
    const description = `Pair ${ends}, fidelity ${text}, made by ${pair.op}`;
    draft.pairs.push({ key, path, className, description, tabbable: tabbable && !ghost });
    const label = { key, text, className: `made ${className}`, pick: key };
    const inFocus = ghost || [step.made, step.result, lit.pair].includes(index);
    const priority = inFocus ? ALWAYS + 1 : ALWAYS - 0.5;
    draft.wishes.push({ ...label, spots: spotsAlong(curve), priority });
    return path;
  };
  for (const [index, request] of frame.live) {
    const key = `pair:${index}`;
    const [path, color] = [add(replay, index, key, false), colorOfRequest(doc, request)];
    if (!path) continue;
    const band = (className: string, color?: string) =>
      draft.bands.push({ key: `${className} ${key}`, path, className, color });
    if (stage.markedPairs?.includes(index)) band("marked", bandColor("accent"));
    else if (lit.pair === index) band("lit");
    else if (step.segment?.includes(index)) band("segment");
    else if (color) band("marked", color);
  }
  if (stage.preview) add(stage.preview, stage.preview.steps.at(-1)?.made ?? -1, "ghost:", true);
  else if (lit.pair !== undefined && !frame.live.has(lit.pair))
    add(replay, lit.pair, "ghost:", true);
}

function addNodes(
  { doc, layout, frame, stage, selection, tabbable }: Snapshot,
  draft: Draft,
): void {
  const roles = new Map<string, { role: string; color?: string }>();
  const requests = stage.ends ? [stage.ends] : doc.requests;
  for (const [index, request] of [...requests.entries()].reverse()) {
    for (const end of ["source", "target"] as const) {
      const role = requests.length > 1 ? `${end} ${index + 1}` : end;
      roles.set(request[end], { role, color: colorOfRequest(doc, index) });
    }
  }
  const anchors = new Set(frame?.step.anchors);
  for (const node of doc.nodes) {
    const { x, y } = layout.nodes.get(node.id) ?? node;
    const [key, name, { role, color }] = [
      `node:${node.id}`,
      nodeName(node),
      roles.get(node.id) ?? {},
    ];
    const [selected, anchor] = [selection.nodes.has(node.id), anchors.has(node.id)];
    const radius = role ? Math.max(layout.radius, 8) : layout.radius;
    const inside = radius >= SMALLEST_LETTERED && [...name].length <= (radius > 16 ? 3 : 2);
    const className =
      classes({ end: role, selected }) + (anchor ? ` anchor ${frame?.step.kind}` : "");
    const description = `Node ${name}${role ? `, ${role}` : ""}`;
    draft.nodes.push({
      key,
      x,
      y,
      radius,
      className,
      color,
      description,
      tabbable,
      text: inside ? name : "",
    });

    const wanted = role || selected || anchor;
    const short = name.length > 20 ? `${name.slice(0, 19).trimEnd()}…` : name;
    const text = inside ? role : role ? `${short} (${role})` : short;
    if (!text || !(wanted || layout.spacing > SHORTEST_LABELLED * 0.6)) continue;
    draft.wishes.push({
      key,
      pick: key,
      text,
      color,
      className: `name ${classes({ role })}`,
      spots: (width) => spotsAround({ x, y }, radius, width, layout.exits.get(node.id) ?? []),
      priority: role || (selected && selection.nodes.size === 1) ? ALWAYS : wanted ? 2 : 0.5,
    });
  }
}
