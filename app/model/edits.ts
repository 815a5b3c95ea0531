/** Changes to a document. Each returns a new one. */
import type { EdgeData, NetworkDocument, NodeData, Point } from "./document";
import { inLowestVersion } from "./hardware";

type Ids = ReadonlySet<string>;

/** A, B, … Z, A2, B2, … */
export function freeNodeId(doc: NetworkDocument): string {
  const taken = new Set(doc.nodes.flatMap((node) => [node.id, node.label]));
  for (let n = 0; ; n++) {
    const id = String.fromCharCode(65 + (n % 26)) + (n < 26 ? "" : Math.floor(n / 26) + 1);
    if (!taken.has(id)) return id;
  }
}

export function freeEdgeId(doc: NetworkDocument): string {
  const taken = new Set(doc.edges.map((edge) => edge.id));
  let n = doc.edges.length + 1;
  while (taken.has(`e${n}`)) n++;
  return `e${n}`;
}

/** The first two nodes of a drawing become its source and target, so a result comes at once. */
export function addNode(doc: NetworkDocument, node: NodeData): NetworkDocument {
  const [only] = doc.nodes.length === 1 ? doc.nodes : [];
  const requests = only ? [{ source: only.id, target: node.id }] : doc.requests;
  return { ...doc, nodes: [...doc.nodes, node], requests };
}

export function addEdge(doc: NetworkDocument, edge: EdgeData): NetworkDocument {
  return { ...doc, edges: [...doc.edges, edge] };
}

export function placeNodes(doc: NetworkDocument, places: Map<string, Point>): NetworkDocument {
  const nodes = doc.nodes.map((node) => {
    const place = places.get(node.id);
    return place ? { ...node, x: place.x, y: place.y } : node;
  });
  return { ...doc, nodes };
}

export function renameNode(doc: NetworkDocument, id: string, name: string): NetworkDocument {
  const label = name && name !== id ? name : undefined;
  return { ...doc, nodes: doc.nodes.map((node) => (node.id === id ? { ...node, label } : node)) };
}

export function changeEdges(
  doc: NetworkDocument,
  ids: Ids,
  change: Partial<EdgeData>,
): NetworkDocument {
  return {
    ...doc,
    edges: doc.edges.map((edge) => (ids.has(edge.id) ? { ...edge, ...change } : edge)),
  };
}

/** A node takes its edges and its requests with it. */
export function remove(doc: NetworkDocument, nodes: Ids, edges: Ids): NetworkDocument {
  const survives = (item: { source: string; target: string }) =>
    !nodes.has(item.source) && !nodes.has(item.target);
  return inLowestVersion({
    ...doc,
    nodes: doc.nodes.filter((node) => !nodes.has(node.id)),
    edges: doc.edges.filter((edge) => !edges.has(edge.id) && survives(edge)),
    requests: doc.requests.filter(survives),
  });
}

export function setEnds(doc: NetworkDocument, source: string, target: string): NetworkDocument {
  const [first, ...others] = doc.requests;
  return { ...doc, requests: [{ ...first, source, target }, ...others] };
}
