/** The four Bell weights of pairs, as numbers and bars. */
import { max } from "d3-array";
import type { PairData } from "../model/core";
import { endsName } from "../ui/words";

export interface Weighed {
  label: string;
  pair: PairData;
  /** Whether it is the operation's output. */
  after?: boolean;
}

const STATES = [
  ["Φ⁺", "fidelity"],
  ["Ψ⁺", "X error"],
  ["Φ⁻", "Z error"],
  ["Ψ⁻", "Y error"],
];

/** An operation's inputs, as each was made, and its output. */
export function beforeAndAfter(pairs: PairData[], made: number): Weighed[] {
  const output = pairs[made];
  if (!output) return [];
  const inputs = output.inputs.flatMap((input, position) => {
    const pair = pairs[input];
    if (!pair) return [];
    const role = position === output.kept ? "Kept" : "Measured";
    return { label: output.op === "swap" ? endsName(pair.ends, 120) : role, pair };
  });
  return [...inputs, { label: "After", pair: output, after: true }];
}

/** An error's bar is full at the worst pair's whole error: on the fidelity's scale it would vanish. */
export function BellWeights({ pairs }: { pairs: Weighed[] }) {
  const worst = max(pairs, ({ pair }) => 1 - pair.fidelity) || 1;
  return (
    <table class="bell-weights" aria-label="Bell weights">
      <thead>
        <tr>
          <td style="width:auto" />
          {STATES.map(([state, meaning]) => (
            <th key={state} scope="col">
              <b>{state}</b> {meaning}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {pairs.map(({ label, pair, after }, row) => (
          <tr
            key={row}
            class={after ? "after" : ""}
            style={after ? `--color:var(--${pair.op})` : ""}
          >
            <th scope="row">{label}</th>
            {pair.bell.map((weight, index) => (
              <td key={index}>
                {weight.toFixed(3)}
                <span
                  class="weight"
                  style={`--share:${100 * (index ? weight / worst : weight)}%`}
                />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
