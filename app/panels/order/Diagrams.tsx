import { linkHorizontal } from "d3-shape";
import { arrangeTrees } from "../../charts/tree-layout";
import { shortFidelity } from "../../model/fidelity-text";
import { edgesUnder } from "../../model/frame";
import { lit, pointsAt } from "../../state/pointing";
import type { TableData } from "../../ui/DataTable";
import { useStageRoom } from "../../ui/OnStage";
import { useWidth } from "../../ui/use-width";
import { ORDERS, type Order, type Replays, replayed, titleOf } from "./state";

const ROW = { least: 21, most: 48 };
const HEADING = 28;
const GAP = 6;
const LEAF_TEXT = 43;
const RESULT_WIDTH = 42;

const curve = linkHorizontal();

type Drawn = Replays[Order];

function arrange({ replay: { pairs }, left }: Drawn, width: number, rowHeight: number) {
  const { places, columns } = arrangeTrees(pairs, left);
  const stride = (width - LEAF_TEXT - RESULT_WIDTH - 4) / columns;
  return new Map(
    [...places].map(([index, { column, row }]) => [
      index,
      [LEAF_TEXT + column * stride, HEADING + rowHeight * (row + 0.5)] as const,
    ]),
  );
}

function Diagram({ drawn, width, row }: { drawn: Drawn; width: number; row: number }) {
  const { pairs } = drawn.replay;
  const places = arrange(drawn, width, row);
  const at = (index: number): [number, number] => [...(places.get(index) ?? [0, 0])];
  return (
    <>
      {[...places.keys()].flatMap((index) =>
        pairs[index]?.inputs.map((input) => (
          <path
            key={input}
            class="branch"
            d={curve({ source: at(input), target: at(index) }) ?? ""}
          />
        )),
      )}
      {[...places.keys()].map((index) => {
        const { edge, fidelity = 0 } = pairs[index] ?? {};
        const [rank, text] = [drawn.left.indexOf(index), fidelity.toFixed(3)];
        return (
          <g
            key={index}
            class={`pair ${rank === 0 ? "kept" : ""} ${edge && lit.value.edges.has(edge) ? "lit" : ""}`}
            transform={`translate(${at(index)})`}
            {...pointsAt({ edges: edgesUnder(pairs, index) })}
          >
            <title>{`${edge ? "Edge" : "Distilled pair"} of fidelity ${text}`}</title>
            <circle class={edge ? "edge" : ""} r={2.6} />
            {edge && (
              <text x={-6} dy="0.35em" text-anchor="end">
                {shortFidelity(fidelity).slice(0, 5)}
              </text>
            )}
            {(rank === 0 || (rank > 0 && !edge)) && (
              <g class="result">
                <rect y={-9} width={RESULT_WIDTH} height={18} rx={9} />
                <text x={RESULT_WIDTH / 2} dy="0.35em" text-anchor="middle">
                  {text}
                </text>
              </g>
            )}
          </g>
        );
      })}
    </>
  );
}

export function diagramTable(replays: Replays): TableData {
  return {
    columns: ["Distillation", "First input", "Second input", "Output"],
    rows: ORDERS.flatMap((order) => {
      const { pairs } = replays[order].replay;
      return pairs
        .filter(({ inputs }) => inputs.length)
        .map(({ inputs, fidelity }, n) => [
          `${titleOf(order)} ${n + 1}`,
          ...inputs.map((input) => pairs[input]?.fidelity.toFixed(4)),
          fidelity.toFixed(4),
        ]);
    }),
  };
}

export function Diagrams({ replays }: { replays: Replays }) {
  const [box, room] = useWidth<HTMLDivElement>();
  const width = (room - 2 * GAP) / ORDERS.length;
  const edges = replays.parallel.replay.pairs.filter(({ edge }) => edge).length;
  const tallest = ((useStageRoom()?.height ?? 0) - HEADING) / edges;
  const row = Math.max(ROW.least, Math.min(ROW.most, tallest));
  const [name, height] = ["Three distillation orders", HEADING + edges * row + 6];
  return (
    <div ref={box} class="order-diagrams">
      {room > 0 && (
        <svg width={room} height={height} role="img" aria-label={name} data-figure={name}>
          {ORDERS.map((order, column) => (
            <g key={order} transform={`translate(${column * (width + GAP)},0)`}>
              <rect
                class={`card ${order === replayed.value ? "chosen" : ""}`}
                x={0.5}
                y={0.5}
                width={width - 1}
                height={height - 1}
                rx={8}
              />
              <text class="heading" x={width / 2} y={18}>
                {titleOf(order)}
              </text>
              <Diagram drawn={replays[order]} width={width} row={row} />
            </g>
          ))}
        </svg>
      )}
    </div>
  );
}
