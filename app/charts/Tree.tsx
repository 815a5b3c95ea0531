/** The operation tree: edges on the left, each operation to the right of its two inputs. */

import { linkHorizontal } from "d3-shape";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { Replay } from "../model/core";
import { shortFidelity } from "../model/fidelity-text";
import { edgesUnder, finalPairs } from "../model/frame";
import { lit, pointsAt } from "../state/pointing";
import { replay as onStage } from "../state/stage";
import type { TableData } from "../ui/DataTable";
import { textWidth } from "../ui/text-width";
import { useWidth } from "../ui/use-width";
import { endsName } from "../ui/words";
import { arrangeTrees } from "./tree-layout";

interface Props {
  name: string;
  replay: Replay;
  /** The pairs made so far; the others are drawn in outline. All, when left out. */
  made?: ReadonlySet<number>;
  current?: number | undefined;
  onPick?(pair: number): void;
}

const ROW = 23;
const NODE_WIDTH = 46;
const NARROWEST_COLUMN = 30;
const LEAF_NAMES = 140;
const MOST_DRAWN = 1500;

export function treeTable(replay: Replay): TableData {
  const made = replay.steps.flatMap((step) => replay.pairs[step.made ?? -1] ?? []);
  const input = (index: number) => {
    const pair = replay.pairs[index];
    return pair && `${endsName(pair.ends)} ${pair.fidelity.toFixed(3)}`;
  };
  return {
    columns: ["Operation", "First input", "Second input", "Output"],
    rows: made.map(({ op, inputs, ends, fidelity }, n) => [
      `${n + 1}. ${op}`,
      ...inputs.map(input),
      `${endsName(ends)} ${fidelity.toFixed(3)}`,
    ]),
  };
}

/** Scroll the tree's own box, and nothing around it, to the operation under way. */
function centreOn(box: HTMLElement | null): void {
  const node = box?.querySelector(".current")?.getBoundingClientRect();
  if (!box || !node) return;
  const { x, y, width, height } = box.getBoundingClientRect();
  // Sideways only as far as it takes, since the edges' names are the first thing to go.
  box.scrollLeft += node.right - x - width + 8;
  box.scrollTop += node.y - y - height * 0.3;
}

export function Tree({ name, replay, made, current, onPick }: Props) {
  const [box, room] = useWidth<HTMLElement>();
  const { places, rows, columns } = useMemo(
    () => arrangeTrees(replay.pairs, finalPairs(replay)),
    [replay],
  );
  useLayoutEffect(() => centreOn(box.current), [current]);
  if (places.size > MOST_DRAWN) {
    return (
      <p class="muted">
        This tree has {rows} edges, too many to draw. Its table lists every operation.
      </p>
    );
  }
  const { pairs } = replay;
  const leafText = (index: number) => {
    const { ends = ["", ""], fidelity = 0 } = pairs[index] ?? {};
    return `${endsName(ends, LEAF_NAMES)}  ${shortFidelity(fidelity)}`;
  };
  const leaves = [...places].filter(([, { column }]) => !column);
  const left = 10 + Math.max(0, ...leaves.map(([index]) => textWidth(leafText(index), 12)));
  const free = room - left - NODE_WIDTH / 2 - 4;
  const column = Math.max(NARROWEST_COLUMN + NODE_WIDTH / 2, Math.min(92, free / (columns || 1)));
  const at = (index: number): [number, number] => {
    const place = places.get(index) ?? { column: 0, row: 0 };
    return [left + place.column * column, (place.row + 0.5) * ROW];
  };
  const staged = replay === onStage.value;
  const stateOf = (index: number) =>
    `${pairs[index]?.op} ${made && pairs[index]?.inputs.length && !made.has(index) ? "pending" : ""}`;
  const curve = linkHorizontal();
  const [width, height] = [
    Math.max(230, left + columns * column + NODE_WIDTH / 2 + 4),
    rows * ROW + 24,
  ];
  return (
    <section ref={box} class="tree" aria-label={name} tabindex={0}>
      <svg width={width} height={height} role="img" aria-label={name} data-figure={name}>
        {[...places.keys()].flatMap((index) =>
          pairs[index]?.inputs.map((input) => (
            <path
              key={input}
              class={`branch ${stateOf(index)}`}
              d={curve({ source: at(input), target: at(index) }) ?? ""}
            />
          )),
        )}
        {[...places.keys()].map((index) => {
          const { edge, fidelity = 0, op, ends = ["", ""] } = pairs[index] ?? {};
          const isLit = edge ? lit.value.edges.has(edge) : staged && lit.value.pair === index;
          return (
            // biome-ignore lint/a11y/noStaticElementInteractions: the step list does the same by keyboard
            <g
              key={index}
              class={`tree-node ${stateOf(index)} ${index === current ? "current lit" : isLit ? "lit" : ""}`}
              transform={`translate(${at(index)})`}
              onClick={() => onPick?.(index)}
              {...pointsAt(
                edge ? { edge } : staged ? { pair: index } : { edges: edgesUnder(pairs, index) },
              )}
            >
              <title>{`${op} ${endsName(ends)}`}</title>
              {edge ? (
                <rect x={-left} y={-10} width={left} height={20} rx={5} />
              ) : (
                <rect
                  x={-NODE_WIDTH / 2}
                  y={-9.5}
                  width={NODE_WIDTH}
                  height={19}
                  rx={op === "swap" ? 3 : 9.5}
                />
              )}
              <text x={edge ? -6 : 0} dy="0.35em">
                {edge ? leafText(index) : fidelity.toFixed(3)}
              </text>
            </g>
          );
        })}
        <g class="tree-key" transform={`translate(4,${height - 9})`}>
          <path class="branch swap" d="M0,0h22" />
          <text x={28} dy="0.35em">
            swap
          </text>
          <path class="branch distill" d="M74,0h22" />
          <text x={102} dy="0.35em">
            distill
          </text>
        </g>
      </svg>
    </section>
  );
}
