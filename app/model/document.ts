/** The native document. Attributes that the page does not know ride along untouched. */

export interface Point {
  x: number;
  y: number;
}

export interface NodeData extends Point {
  id: string;
  label?: string;
  /** Read it with `ownHardware`: in version 1 it is an ordinary attribute. */
  hardware?: unknown;
}

export interface EdgeData {
  id: string;
  source: string;
  target: string;
  fidelity: number;
  sigma?: number;
  /** Read it with `lengthOf`: an imported file may have anything here. */
  km?: unknown;
}

export interface RequestData {
  source: string;
  target: string;
  /** An index into the palette of requests. */
  color?: number;
}

export interface NetworkDocument {
  format: "oneshot";
  /** 2 only while there is hardware. */
  version: 1 | 2;
  directed: false;
  multigraph: true;
  graph?: { name?: string; sigma?: number; description?: string; credit?: string };
  /** Read it with `hardwareOf`: in version 1 it is an ordinary attribute. */
  hardware?: unknown;
  nodes: NodeData[];
  edges: EdgeData[];
  requests: RequestData[];
}

const NEWEST_VERSION = 2;
export const MAX_NODES = 5000;
export const MAX_EDGES = 20_000;
export const REQUEST_COLORS = 6;

export const emptyDocument: NetworkDocument = {
  format: "oneshot",
  version: 1,
  directed: false,
  multigraph: true,
  nodes: [],
  edges: [],
  requests: [],
};

export const nodeName = (node: NodeData): string => node.label || node.id;

/** In km, if the edge has one. */
export const lengthOf = ({ km }: EdgeData): number | undefined =>
  typeof km === "number" && km >= 0 ? km : undefined;

export const titleOf = (doc: NetworkDocument): string => doc.graph?.name || "Untitled network";

/** A request's place in the palette: `var(--request-N)`. */
export function requestColor(doc: NetworkDocument, index: number): number {
  const chosen = doc.requests[index]?.color;
  return Math.abs(Number.isInteger(chosen) ? (chosen as number) : index) % REQUEST_COLORS;
}

/** All that a result depends on: the document without its looks. */
export function routingOf(doc: NetworkDocument): object {
  const hardware = (owner: { hardware?: unknown }) =>
    doc.version === 2 ? owner.hardware : undefined;
  return {
    version: doc.version === 2 ? 2 : undefined,
    hardware: hardware(doc),
    graph: { sigma: doc.graph?.sigma },
    nodes: doc.nodes.map((node) => ({ id: node.id, label: node.label, hardware: hardware(node) })),
    edges: doc.edges.map((edge) => {
      const { id, source, target, fidelity, sigma } = edge;
      return { id, source, target, fidelity, sigma, km: lengthOf(edge) };
    }),
    requests: doc.requests.map(({ source, target }) => ({ source, target })),
  };
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/**
 * A document from storage or a link, which has to be drawn before Python can look at it.
 * This checks what drawing relies on; the core checks the rest. Throws an Error with the cause.
 */
export function drawable(data: unknown): NetworkDocument {
  if (!isObject(data)) throw new Error("it holds no network");
  if (typeof data.version === "number" && data.version > NEWEST_VERSION) {
    throw new Error("it comes from a newer Oneshot");
  }
  const list = (key: string, limit: number) => {
    const items = data[key] ?? [];
    if (!Array.isArray(items) || !items.every(isObject)) throw new Error(`its ${key} are damaged`);
    if (items.length > limit) throw new Error(`it has more than ${limit} ${key}`);
    return items;
  };
  const [nodes, edges] = [list("nodes", MAX_NODES), list("edges", MAX_EDGES)];
  const requests = list("requests", MAX_NODES);
  const idsOf = (items: typeof nodes) => new Set(items.map((item) => item.id));
  const nodeIds = idsOf(nodes);
  const isText = (value: unknown) => value === undefined || typeof value === "string";
  const joinsNodes = (item: (typeof edges)[number]) =>
    nodeIds.has(item.source) && nodeIds.has(item.target);
  const graph = data.graph ?? {};
  const sound =
    nodeIds.size === nodes.length &&
    idsOf(edges).size === edges.length &&
    [...nodes, ...edges].every((item) => typeof item.id === "string") &&
    nodes.every((node) => isText(node.label) && [node.x, node.y].every(Number.isFinite)) &&
    edges.every((edge) => joinsNodes(edge) && Number.isFinite(edge.fidelity)) &&
    requests.every(joinsNodes) &&
    isObject(graph) &&
    isText(graph.name);
  if (!sound) throw new Error("its nodes and edges do not fit together");
  const hasValues = ({ hardware }: Record<string, unknown>) =>
    isObject(hardware ?? {}) &&
    Object.entries(hardware ?? {}).every(([name, value]) =>
      name === "protocol"
        ? isText(value)
        : Number.isFinite(value) || (name === "coherence_time" && value === null),
    );
  if (data.version === 2 && ![data, ...nodes].every(hasValues)) {
    throw new Error("its hardware is damaged");
  }
  const version = data.version === 2 ? 2 : 1;
  return {
    ...emptyDocument,
    ...data,
    version,
    nodes,
    edges,
    requests,
  } as unknown as NetworkDocument;
}
