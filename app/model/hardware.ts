/** A document's hardware. It is version 2 only while it has some: in version 1 the key is ordinary. */
import { PERFECT_HARDWARE } from "./core";
import type { NetworkDocument, NodeData } from "./document";

export interface Hardware {
  gate_error: number;
  readout_error: number;
  swap_success: number;
  /** Null never decays. */
  coherence_time: number | null;
  gate_time: number;
  protocol: "bbpssw" | "dejmps";
}

/** What a node may override. */
export type NodeHardware = Partial<Omit<Hardware, "protocol">>;

export const PERFECT: Hardware = PERFECT_HARDWARE;

const valuesIn = (doc: NetworkDocument, owner: { hardware?: unknown }): object =>
  (doc.version === 2 && owner.hardware) || {};

/** The network's values, with the defaults filled in. */
export const hardwareOf = (doc: NetworkDocument): Hardware => ({
  ...PERFECT,
  ...valuesIn(doc, doc),
});

/** The values that a node has of its own. */
export const ownHardware = (doc: NetworkDocument, node: NodeData): NodeHardware =>
  valuesIn(doc, node);

const kept = (values: object, keeps: (name: string, value: unknown) => boolean) =>
  Object.fromEntries(Object.entries(values).filter(([name, value]) => keeps(name, value)));

const unusual = (values: object) =>
  kept(values, (name, value) => value !== undefined && value !== PERFECT[name as keyof Hardware]);

const isEmpty = (values: object) => !Object.keys(values).length;

export const hasHardware = (doc: NetworkDocument): boolean =>
  !isEmpty(unusual(valuesIn(doc, doc))) || doc.nodes.some((node) => !isEmpty(valuesIn(doc, node)));

function withValues<T extends { hardware?: unknown }>(owner: T, values: object): T {
  const { hardware: _, ...rest } = owner;
  return (isEmpty(values) ? rest : { ...rest, hardware: values }) as T;
}

/** In version 2, a node's ordinary attribute of such a name has one more underscore. */
const RESERVED = /^hardware_*$/;

function renamed(node: NodeData, rename: (key: string) => string): NodeData {
  if (!Object.keys(node).some((key) => RESERVED.test(key))) return node;
  const entries = Object.entries(node).map(([key, value]) => [
    RESERVED.test(key) ? rename(key) : key,
    value,
  ]);
  return Object.fromEntries(entries);
}

function inVersion2(doc: NetworkDocument): NetworkDocument {
  if (doc.version === 2) return doc;
  const { hardware, ...rest } = doc;
  const nodes = doc.nodes.map((node) => renamed(node, (key) => `${key}_`));
  if (hardware === undefined) return { ...rest, version: 2, nodes };
  // The core, too, keeps a document's ordinary attributes under `graph`.
  let key = "hardware";
  while (doc.graph && key in doc.graph) key += "_";
  return { ...rest, version: 2, nodes, graph: { ...doc.graph, [key]: hardware } };
}

/** Back to version 1 once the last value has gone, so that an older Oneshot opens it again. */
export function inLowestVersion(doc: NetworkDocument): NetworkDocument {
  if (doc.version === 1 || hasHardware(doc)) return doc;
  const nodes = doc.nodes.map((node) => renamed(withValues(node, {}), (key) => key.slice(0, -1)));
  return { ...withValues(doc, {}), version: 1, nodes };
}

/** Change some of the network's values. `undefined` puts one back to its default. */
export function setHardware(doc: NetworkDocument, change: Partial<Hardware>): NetworkDocument {
  const before = unusual(valuesIn(doc, doc));
  const values = unusual({ ...before, ...change });
  if (JSON.stringify(values) === JSON.stringify(before)) return doc;
  return inLowestVersion(withValues(inVersion2(doc), values));
}

/** Change some nodes' own values. `undefined` makes one follow the network again. */
export function setNodeHardware(
  doc: NetworkDocument,
  ids: ReadonlySet<string>,
  change: NodeHardware,
): NetworkDocument {
  const able = inVersion2(doc);
  const nodes = able.nodes.map((node) => {
    if (!ids.has(node.id)) return node;
    const before = ownHardware(able, node);
    const values = kept({ ...before, ...change }, (_, value) => value !== undefined);
    return JSON.stringify(values) === JSON.stringify(before) ? node : withValues(node, values);
  });
  const changed = nodes.some((node, index) => node !== able.nodes[index]);
  return changed ? inLowestVersion({ ...able, nodes }) : doc;
}

/** Perfect hardware everywhere. The edges keep their lengths. */
export function withoutHardware(doc: NetworkDocument): NetworkDocument {
  if (doc.version === 1) return doc;
  const nodes = doc.nodes.map((node) => withValues(node, {}));
  return inLowestVersion({ ...withValues(doc, {}), nodes });
}
