import { stage } from "../state/stage";
import { bandColor, type Scene } from "./shapes/shapes";
import { scene } from "./view";

const MEANINGS: [string, string][] = [
  ["qubit", "qubit"],
  ["measured", "measured"],
  ["lost", "lost"],
  ["planned", "edges that the result spends"],
  ["claimed", "solution"],
  ["detour", "on offer"],
  ["segment", "compared with"],
  ["swap", "swapped"],
  ["distill", "distilled"],
  ["spent", "spent"],
  ["weak", "⚠ not entangled"],
];

/** Explains only the marks that are on the canvas right now. */
export const CanvasLegend = () => <Legend scene={scene.value} />;

export function Legend({ scene: { bands, edges, pairs, qubits } }: { scene: Scene }) {
  const looks = new Set<string>();
  for (const layer of [bands, edges, pairs, qubits])
    for (const shape of layer) looks.add(shape.className);
  const inUse = [...looks].join(" ").split(" ");
  return (
    <ul class="canvas-legend" aria-label="Legend">
      {MEANINGS.filter(([name]) => inUse.includes(name)).map(([name, meaning]) => (
        <li key={name}>
          <i class={name} /> {meaning}
        </li>
      ))}
      {stage.value.legend?.map(({ band, label }) => (
        <li key={label}>
          <i class="marked" style={{ "--color": bandColor(band) }} /> {label}
        </li>
      ))}
    </ul>
  );
}
