import { useComputed } from "@preact/signals";
import { stage } from "../state/stage";
import { bandColor } from "./scene";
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
export function CanvasLegend() {
  const inUse = useComputed(() => {
    const { bands, edges, pairs, qubits } = scene.value;
    return [
      ...new Set([...bands, ...edges, ...pairs, ...qubits].map((each) => each.className)),
    ].join(" ");
  }).value.split(" ");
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
