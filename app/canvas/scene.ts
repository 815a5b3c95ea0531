/** What the canvas shows, as plain shapes, from a snapshot of the state. */
import { placeLabels } from "./layout/labels";
import { addEdges } from "./shapes/edges";
import { addNodes } from "./shapes/nodes";
import { addPairs, addQubits } from "./shapes/pairs";
import type { Draft, Scene, Snapshot } from "./shapes/shapes";

export { bandColor } from "./shapes/shapes";

export function buildScene(snapshot: Snapshot): Scene {
  const draft: Draft = {
    rooms: [],
    bands: [],
    edges: [],
    pairs: [],
    nodes: [],
    qubits: [],
    wishes: [],
  };
  for (const add of [addEdges, addPairs, addNodes, addQubits]) add(snapshot, draft);
  const { wishes, ...shapes } = draft;
  const { nodes, radius } = snapshot.layout;
  return { ...shapes, labels: placeLabels(wishes, nodes, radius, snapshot.view) };
}
