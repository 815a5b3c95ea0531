/** Networks to choose from, each with a thumbnail. */
import { extent, group } from "d3-array";
import type { ComponentChildren } from "preact";
import type { NetworkDocument } from "../model/document";

const [WIDTH, HEIGHT] = [96, 56];
const MOST_DOTS = 40;
const FAN = 9;

/** SVG paths of a network, fitted into the box. Parallel edges fan out. */
function sketchOf({ nodes, edges, requests }: NetworkDocument) {
  const [left = 0, right = 0] = extent(nodes, ({ x }) => x);
  const [top = 0, bottom = 0] = extent(nodes, ({ y }) => y);
  const scale = Math.min(WIDTH / (right - left || 1), HEIGHT / (bottom - top || 1));
  const places = new Map(
    nodes.map(({ id, x, y }) => [
      id,
      [WIDTH / 2 + (x - (left + right) / 2) * scale, HEIGHT / 2 + (y - (top + bottom) / 2) * scale],
    ]),
  );
  const links = group(edges, ({ source, target }) => JSON.stringify([source, target].sort()));
  const lines = [...links].flatMap(([ends, { length }]) => {
    const [[x0, y0], [x1, y1]] = JSON.parse(ends).map((id: string) => places.get(id) ?? [0, 0]);
    const span = Math.hypot(x1 - x0, y1 - y0) || 1;
    const gap = Math.min(FAN, (0.8 * span) / length) / span;
    return Array.from({ length }, (_, n) => {
      const bend = (n - (length - 1) / 2) * gap;
      const control = [(x0 + x1) / 2 - (y1 - y0) * bend, (y0 + y1) / 2 + (x1 - x0) * bend];
      return `M${x0},${y0}Q${control} ${x1},${y1}`;
    });
  });
  const dots = (ids: string[]) => ids.map((id) => `M${places.get(id)}h0`).join("");
  return {
    lines: lines.join(""),
    dots: dots(nodes.length > MOST_DOTS ? [] : [...places.keys()]),
    ends: dots(requests.flatMap(({ source, target }) => [source, target])),
  };
}

interface Props {
  title: string;
  /** The network, or an SVG path of its edges in a box of 96 by 56. */
  picture: NetworkDocument | string;
  onOpen(): void;
  /** The lines under the title. */
  children: ComponentChildren;
  /** A second button, in the corner. */
  corner?: ComponentChildren;
}

/** An item of a `<ul class="cards">`. */
export function Card({ title, picture, onOpen, children, corner }: Props) {
  const sketch = typeof picture === "string" ? undefined : sketchOf(picture);
  return (
    <li>
      <button type="button" class="card" onClick={onOpen}>
        <svg viewBox={`-4 -4 ${WIDTH + 8} ${HEIGHT + 8}`} aria-hidden="true">
          <path d={sketch?.lines ?? String(picture)} />
          <path class="dots" d={sketch?.dots} />
          <path class="ends" d={sketch?.ends} />
        </svg>
        <strong>{title}</strong>
        {children}
      </button>
      {corner}
    </li>
  );
}
