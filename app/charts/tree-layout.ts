import type { PairData } from "../model/core";
import { pairsUnder } from "../model/frame";

/** Each edge has a row in column 0, and each operation stands beyond and between its inputs. */
export function arrangeTrees(pairs: PairData[], roots: number[]) {
  const places = new Map<number, { column: number; row: number }>();
  let rows = 0;
  for (const index of roots.flatMap((root) => pairsUnder(pairs, root))) {
    const [a, b] = pairs[index]?.inputs.map((input) => places.get(input)) ?? [];
    const above = a && b && { column: Math.max(a.column, b.column) + 1, row: (a.row + b.row) / 2 };
    places.set(index, above || { column: 0, row: rows++ });
  }
  const columns = [...places.values()].reduce((most, { column }) => Math.max(most, column), 0);
  return { places, rows, columns };
}

export const NODE_WIDTH = 46;
const [ROW, KEY_ROW, KEY_WIDTH] = [23, 24, 150];
const [NARROWEST_COLUMN, WIDEST_COLUMN] = [53, 92];
/** Below this its numbers could not be read. */
const SMALLEST_SCALE = 0.75;
const LEAST_OUTLINE_ROW = 7;

/**
 * How a tree fills its room: as it is, a little smaller, or else in `outline`, without any text.
 * `zoomed` keeps the full size, to be scrolled.
 */
export function measureTree(
  { places, rows, columns }: ReturnType<typeof arrangeTrees>,
  namesWidth: number,
  room: { width: number; height: number; largest: number },
  zoomed: boolean,
) {
  const sized = (left: number, right: number, row: number, narrowest: number) => {
    const free = (room.width - left - right) / (columns || 1);
    const column = Math.max(narrowest, Math.min(WIDEST_COLUMN, free));
    const at = (index: number): [number, number] => {
      const place = places.get(index) ?? { column: 0, row: 0 };
      return [left + place.column * column, (place.row + 0.5) * row + 2];
    };
    const width = Math.max(KEY_WIDTH, left + columns * column + right);
    return { at, left, width, height: rows * row + KEY_ROW };
  };
  const full = sized(namesWidth + 10, NODE_WIDTH / 2 + 4, ROW, NARROWEST_COLUMN);
  const scale = Math.min(room.largest, room.width / full.width, room.height / full.height);
  const fits = scale >= SMALLEST_SCALE || !room.width;
  if (fits || zoomed)
    return { ...full, scale: fits && room.width ? scale : 1, outline: false, fits };
  const row = Math.min(Math.max(LEAST_OUTLINE_ROW, 200 / rows), (room.height - KEY_ROW - 8) / rows);
  const outline = sized(6, 8, row, 0);
  return { ...outline, height: outline.height + 8, scale: 1, outline: true, fits };
}
