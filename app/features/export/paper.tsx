/** Figures for one column of a paper. They are laid out again at its width, and not merely shrunk. */
import { render } from "preact";
import { Legend } from "../../canvas/CanvasLegend";
import { layOut } from "../../canvas/layout/curves";
import { boundsOf, contains } from "../../canvas/layout/geometry";
import { buildScene } from "../../canvas/scene";
import { Layers, sceneClass } from "../../canvas/shapes/Layers";
import { state } from "../../canvas/view";
import { canvasSize, showQubits, toCanvas } from "../../canvas/viewport";

export const COLUMN_CM = 8.6;
/** At this many pixels to the column, the smallest type of a chart, 11 px, is 7 pt. */
export const COLUMN_PX = 380;

/** The same for the network, whose smallest type is 12 px. */
export const NETWORK_PX = 410;

/** Greys that a screen can show vanish in print. */
export const PRINT_COLORS = {
  "--edge": "#3c3f49",
  "--edge-idle": "#62656e",
  "--edge-spent": "#a6a6a6",
  "--muted": "#3c3f49",
  "--rule": "#c4c4c4",
  "--rule-strong": "#707070",
};

const [SIDE, TOP, TALLEST] = [40, 52, 380];

/** The nodes in view, drawn out of sight at a column's width. `remove` it when done. */
export function networkForPaper(width: number): HTMLElement {
  const now = state.peek();
  const inView = now.doc.nodes.filter((node) =>
    contains({ x: 0, y: 0, ...canvasSize.peek() }, toCanvas(node)),
  );
  const nodes = inView.length > 1 ? inView : now.doc.nodes;
  const box = boundsOf(nodes.length ? nodes : [{ x: 0, y: 0 }]);
  const fitting = Math.min((width - 2 * SIDE) / box.width, TALLEST / box.height);
  const scale = Number.isFinite(fitting) ? fitting : 1;
  const layout = layOut(now.doc, scale, showQubits.peek());
  const view = {
    x: (box.x + box.width / 2) * scale - width / 2,
    y: box.y * scale - TOP,
    width,
    height: box.height * scale + 2 * TOP,
  };
  const none = new Set<string>();
  const unattended = { selection: { nodes: none, edges: none }, lit: { edges: none } };
  const scene = buildScene({ ...now, ...unattended, layout, view, moving: false, inPrint: true });
  const home = document.body.appendChild(document.createElement("div"));
  home.className = "out-of-sight";
  render(
    <>
      <svg class="network" data-figure="network" width={width} height={view.height} aria-hidden>
        <g class={sceneClass(layout)} transform={`translate(${-view.x},${-view.y})`}>
          <Layers scene={scene} large />
        </g>
      </svg>
      <Legend scene={scene} />
    </>,
    home,
  );
  return home;
}

/** Narrow the page's charts to a column, or let them go again. Resolves once they are redrawn. */
export async function narrowCharts(width: number | null): Promise<void> {
  const { style } = document.documentElement;
  if (width) style.setProperty("--widest-chart", `${width}px`);
  else style.removeProperty("--widest-chart");
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
}
