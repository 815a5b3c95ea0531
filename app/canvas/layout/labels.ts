/** Places labels so that none covers another or a node. The ones that find no room are left out. */
import type { Point } from "../../model/document";
import { textWidth } from "../../ui/text-width";
import { type Box, contains, distance } from "./geometry";

export interface LabelWish {
  key: string;
  text: string;
  /** Follows the text, in smaller type. */
  aside?: string;
  className: string;
  /** Centres to try, best first, for a label of this width. */
  spots: (width: number) => Point[];
  /** Higher goes first. From `ALWAYS` up a label is shown even where there is no room. */
  priority: number;
  /** What a tap on it picks. */
  pick?: string;
  color?: string;
}

export type Label = Omit<LabelWish, "spots"> & Point & { width: number };

export const ALWAYS = 3;
export const LABEL_HEIGHT = 21;
export const ASIDE_FONT = 12;
const CELL = 64;
/** Labels this far out of view are placed too, so that they are there when panned to. */
const PAN_MARGIN = 180;

class Occupancy {
  private readonly cells = new Map<number, Box[]>();

  private *keys(box: Box): Generator<number> {
    for (let i = Math.floor(box.x / CELL); i * CELL <= box.x + box.width; i++) {
      for (let j = Math.floor(box.y / CELL); j * CELL <= box.y + box.height; j++) {
        yield i * 65_537 + j;
      }
    }
  }

  add(box: Box): void {
    for (const key of this.keys(box)) {
      const cell = this.cells.get(key) ?? [];
      cell.push(box);
      this.cells.set(key, cell);
    }
  }

  isFree(box: Box): boolean {
    const overlaps = (other: Box) =>
      box.x < other.x + other.width &&
      other.x < box.x + box.width &&
      box.y < other.y + other.height &&
      other.y < box.y + box.height;
    return [...this.keys(box)].every((key) => !this.cells.get(key)?.some(overlaps));
  }
}

const around = ({ x, y }: Point, width: number, height: number): Box => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

export const labelWidth = ({ text, aside }: Pick<LabelWish, "text" | "aside">): number =>
  textWidth(text, 14) + (aside ? textWidth(` · ${aside}`, ASIDE_FONT) : 0) + 10;

const takenByNodes = new WeakMap<object, Occupancy>();

/** It is the same at every step of a replay. */
function occupancyOf(nodes: Map<string, Point>, radius: number): Occupancy {
  let taken = takenByNodes.get(nodes);
  if (!taken) {
    taken = new Occupancy();
    for (const node of nodes.values()) taken.add(around(node, 2 * radius, 2 * radius));
    takenByNodes.set(nodes, taken);
  }
  return taken;
}

/** `clear` is the part of the scene that is in view and under no toolbar. */
export function placeLabels(
  wishes: LabelWish[],
  nodes: Map<string, Point>,
  radius: number,
  clear: Box,
): Label[] {
  const centre = { x: clear.x + clear.width / 2, y: clear.y + clear.height / 2 };
  const nearby = around(centre, clear.width + 2 * PAN_MARGIN, clear.height + 2 * PAN_MARGIN);
  const [taken, underNodes] = [new Occupancy(), occupancyOf(nodes, radius)];
  const placed = wishes
    .toSorted((a, b) => b.priority - a.priority)
    .flatMap(({ spots, ...wish }) => {
      const width = labelWidth(wish);
      const boxAt = (spot: Point) => around(spot, width + 2, LABEL_HEIGHT + 1);
      const unclipped = around(centre, clear.width - width, clear.height - LABEL_HEIGHT);
      const choices = spots(width)
        .filter((spot) => contains(nearby, spot))
        .sort((a, b) => Number(contains(unclipped, b)) - Number(contains(unclipped, a)));
      // Where no side of a thing in view fits, its label slides along the edge of the canvas.
      const [first] = choices;
      if (first && wish.priority >= ALWAYS && contains(clear, first)) {
        const x = Math.max(unclipped.x, Math.min(unclipped.x + unclipped.width, first.x));
        choices[0] = { x, y: first.y };
      }
      const free = choices.find((spot) =>
        [taken, underNodes].every((by) => by.isFree(boxAt(spot))),
      );
      const spot = free ?? (wish.priority >= ALWAYS ? choices[0] : undefined);
      if (!spot) return [];
      taken.add(boxAt(spot));
      return { ...wish, ...spot, width };
    });
  // In an order that steps keep: Chromium does not restyle an element that moves as it changes class.
  return placed.sort((a, b) => (a.key < b.key ? -1 : 1));
}

/** Below, above, right and left of a node, the sides that its edges leave free first. */
export function spotsAround(node: Point, radius: number, width: number, exits: Point[]): Point[] {
  const crowding = (x: number, y: number) =>
    Math.max(
      0.3,
      ...exits.map((to) => (x * (to.x - node.x) + y * (to.y - node.y)) / distance(node, to)),
    );
  return [
    [0, 1],
    [0, -1],
    [1, 0],
    [-1, 0],
  ]
    .map(([x = 0, y = 0]) => ({
      x: node.x + x * (radius + width / 2 + 2),
      y: node.y + y * (radius + LABEL_HEIGHT / 2 + 2),
      crowding: crowding(x, y),
    }))
    .sort((a, b) => a.crowding - b.crowding)
    .map(({ x, y }) => ({ x, y }));
}
