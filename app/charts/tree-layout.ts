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
