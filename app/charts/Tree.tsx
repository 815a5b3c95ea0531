/** The operation tree: edges on the left, each operation to the right of its two inputs. */

import { linkHorizontal } from "d3-shape";
import { ZoomIn, ZoomOut } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Replay } from "../model/core";
import { shortFidelity } from "../model/fidelity-text";
import { edgesUnder, finalPairs } from "../model/frame";
import { lit, type Pointed, pointed } from "../state/pointing";
import { replay as onStage } from "../state/stage";
import { Button } from "../ui/Button";
import type { TableData } from "../ui/DataTable";
import { useStageRoom } from "../ui/OnStage";
import { textWidth } from "../ui/text-width";
import { useWidth } from "../ui/use-width";
import { endsName } from "../ui/words";
import { arrangeTrees, measureTree, NODE_WIDTH } from "./tree-layout";

interface Props {
  name: string;
  replay: Replay;
  /** The pairs made so far; the others are drawn in outline. All, when left out. */
  made?: ReadonlySet<number>;
  current?: number | undefined;
  onPick?(pair: number): void;
}

const LEAF_NAMES = 140;
const MOST_DRAWN = 1500;
const HEIGHT_IN_PANEL = 420;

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

function Key({ y }: { y: number }) {
  return (
    <g class="tree-key" transform={`translate(4,${y})`}>
      <path class="branch swap" d="M0,0h22" />
      <text x={28} dy="0.35em">
        swap
      </text>
      <path class="branch distill" d="M74,0h22" />
      <text x={102} dy="0.35em">
        distill
      </text>
    </g>
  );
}

/** A tree that is too large for its room is drawn in outline, until the user zooms in. */
export function Tree({ name, replay, made, current, onPick }: Props) {
  const [box, roomWidth] = useWidth<HTMLElement>();
  const stage = useStageRoom();
  const roomHeight = stage?.height ?? HEIGHT_IN_PANEL;
  const [zoomed, setZoomed] = useState(false);
  const staged = replay === onStage.value;
  // For the handlers of elements that were drawn in an earlier render.
  const latest = useRef({ onPick, staged });
  latest.current = { onPick, staged };
  const { pairs } = replay;
  const tree = useMemo(() => arrangeTrees(pairs, finalPairs(replay)), [replay]);
  const leafText = (index: number) => {
    const { ends = ["", ""], fidelity = 0 } = pairs[index] ?? {};
    return `${endsName(ends, LEAF_NAMES)}  ${shortFidelity(fidelity)}`;
  };
  const drawn = useMemo(() => {
    const leaves = [...tree.places].filter(([, { column }]) => !column);
    const names = leaves.reduce((most, [n]) => Math.max(most, textWidth(leafText(n), 12)), 0);
    const size = measureTree(
      tree,
      names,
      { width: roomWidth, height: roomHeight, largest: stage ? 1.6 : 1 },
      zoomed,
    );
    // Each pair's elements by their state. Preact skips those that a step leaves as they were.
    return { ...size, elements: new Map<string, VNode>() };
  }, [tree, roomWidth, roomHeight, zoomed]);
  useLayoutEffect(() => {
    if (zoomed) centreOn(box.current);
  }, [current, zoomed]);
  if (tree.places.size > MOST_DRAWN) {
    return (
      <p class="muted">
        This tree has {tree.rows} edges, too many to draw. Its table lists every operation.
      </p>
    );
  }
  const { at, left, width, height, scale, outline, fits, elements } = drawn;
  const once = (key: string, draw: () => VNode) => {
    if (!elements.has(key)) elements.set(key, draw());
    return elements.get(key);
  };
  const stateOf = (index: number) =>
    `${pairs[index]?.op} ${made && pairs[index]?.inputs.length && !made.has(index) ? "pending" : ""}`;
  const curve = linkHorizontal().digits(1);
  const branches = (index: number, state: string) => {
    const d = pairs[index]?.inputs.map((input) => curve({ source: at(input), target: at(index) }));
    return <path key={index} class={`branch ${state}`} d={d?.join("")} />;
  };
  const meant = (pair: number): Pointed => {
    const edge = pairs[pair]?.edge;
    return edge ? { edge } : latest.current.staged ? { pair } : { edges: edgesUnder(pairs, pair) };
  };
  const node = (index: number, state: string) => {
    const { edge, fidelity = 0, op, ends = ["", ""] } = pairs[index] ?? {};
    const [x, y] = at(index);
    const [wide, high] = outline ? [6, 6] : [NODE_WIDTH, 19];
    return (
      // biome-ignore lint/a11y/noStaticElementInteractions: the step list does the same by keyboard
      <g
        key={index}
        class={`tree-node ${state}`}
        onClick={() => latest.current.onPick?.(index)}
        onPointerEnter={() => (pointed.value = meant(index))}
        onPointerLeave={() => (pointed.value = null)}
      >
        <title>{`${op} ${endsName(ends)} ${fidelity.toFixed(3)}`}</title>
        {edge ? (
          <rect x={0} y={y - high / 2} width={left} height={high} rx={5} />
        ) : (
          <rect
            x={x - wide / 2}
            y={y - high / 2}
            width={wide}
            height={high}
            rx={high / (op === "swap" ? 6 : 2)}
          />
        )}
        {!outline && (
          <text x={edge ? x - 6 : x} y={y} dy="0.35em">
            {edge ? leafText(index) : fidelity.toFixed(3)}
          </text>
        )}
      </g>
    );
  };
  const indices = [...tree.places.keys()];
  return (
    <div class="tree-frame">
      <section
        ref={box}
        class="tree"
        style={{ maxHeight: `${roomHeight}px` }}
        aria-label={name}
        tabindex={0}
      >
        <svg
          class={outline ? "outline" : undefined}
          width={Math.floor(width * scale)}
          height={Math.floor(height * scale)}
          role="img"
          aria-label={name}
          data-figure={name}
        >
          <g transform={scale === 1 ? undefined : `scale(${scale})`}>
            {indices.flatMap((index) => {
              const state = stateOf(index);
              return pairs[index]?.edge
                ? []
                : once(`branch ${index} ${state}`, () => branches(index, state));
            })}
            {indices.map((index) => {
              const edge = pairs[index]?.edge;
              const isLit = edge ? lit.value.edges.has(edge) : staged && lit.value.pair === index;
              const state = `${stateOf(index)} ${index === current ? "current lit" : isLit ? "lit" : ""}`;
              return once(`node ${index} ${state}`, () => node(index, state));
            })}
            <Key y={height - 9} />
          </g>
        </svg>
      </section>
      {!fits && (
        <Button icon={zoomed ? ZoomOut : ZoomIn} onClick={() => setZoomed(!zoomed)}>
          {zoomed ? "Fit the tree" : "Read the tree"}
        </Button>
      )}
    </div>
  );
}
