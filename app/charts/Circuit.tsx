/** One operation's circuit. Each node is a band, so every gate is seen to be local. */
import { group } from "d3-array";
import type { GateData, PairData, StepCircuit } from "../model/core";
import { share } from "../model/hardware-text";
import { nameOf } from "../state/store";
import type { TableData } from "../ui/DataTable";
import { shortened, textWidth } from "../ui/text-width";
import { useWidth } from "../ui/use-width";
import { Bits, Gate, meaningOf } from "./Gate";
import "./circuit.css";

interface Props {
  name: string;
  circuit: StepCircuit;
  inputs: (PairData | undefined)[];
  /** Left out where the operation failed. */
  output?: PairData | undefined;
  /** From one wire to the next. */
  row?: number;
}

const BAND_GAP = 5;
const [PAIRS_WIDTH, OUTPUT_WIDTH] = [30, 62];

export function circuitTable({ wires, gates }: StepCircuit): TableData {
  const nodesOf = (gate: GateData) => new Set(gate.wires.map((n) => nameOf(wires[n]?.node ?? "")));
  return {
    columns: ["Gate", "At", "Chance of an error"],
    rows: gates.map((gate) => [meaningOf(gate), [...nodesOf(gate)].join(", "), share(gate.error)]),
  };
}

/** Gates of one kind that follow each other act on different qubits, and so share a column. */
function columnsOf(gates: GateData[]): number[] {
  let column = -1;
  return gates.map((gate, index) => (gate.name === gates[index - 1]?.name ? column : ++column));
}

export function Circuit({ name, circuit: { wires, gates }, inputs, output, row = 25 }: Props) {
  const [box, room] = useWidth<HTMLDivElement>();
  const bands = [...group(wires.keys(), (wire) => wires[wire]?.node ?? "")];
  const yOf = (wire: number) =>
    (wire + 0.5) * row + BAND_GAP * bands.findIndex(([, held]) => held.includes(wire));
  const label = (node: string) => shortened(nameOf(node), 64, 13);
  const left = 14 + Math.max(...bands.map(([node]) => textWidth(label(node), 13))) + PAIRS_WIDTH;
  const columns = columnsOf(gates);
  const count = (columns.at(-1) ?? 0) + 1;
  const noisy = gates.some(({ error }) => error);
  const pitch = Math.max(
    noisy ? 50 : 30,
    Math.min(2.8 * row, (room - left - OUTPUT_WIDTH - 18) / count),
  );
  const xOf = (gate: number) => left + ((columns[gate] ?? 0) + (noisy ? 0.45 : 0.6)) * pitch;
  const right = left + count * pitch + (noisy ? 18 : 6);
  const [width, height] = [right + OUTPUT_WIDTH, yOf(wires.length - 1) + row / 2];
  const scale = Math.max(0.72, Math.min(1, room / width));
  const bracket = (held: number[], x: number, out: number) => {
    const [top = 0, bottom = 0] = held.map(yOf);
    return `M${x},${top}C${x + out},${top} ${x + out},${bottom} ${x},${bottom}`;
  };
  const wiresWhere = (test: (wire: StepCircuit["wires"][number]) => boolean) =>
    wires.flatMap((wire, index) => (test(wire) ? index : []));
  return (
    <div ref={box} class="circuit">
      <svg
        width={Math.floor(width * scale)}
        height={Math.ceil(height * scale)}
        role="img"
        aria-label={`${name}: ${gates.map(meaningOf).join("; ")}`}
        data-figure={name}
      >
        <g transform={`scale(${scale})`}>
          {bands.map(([node, held]) => {
            const [top, tall] = [yOf(held[0] ?? 0) - row / 2, held.length * row];
            return (
              <g key={node} class="band">
                <rect y={top} width={right + 8} height={tall} rx={8} />
                <text x={9} y={top + tall / 2} dy="0.35em">
                  {label(node)}
                </text>
              </g>
            );
          })}
          {inputs.map((pair, input) => (
            <path
              key={input}
              class={`pair ${pair?.op}`}
              d={bracket(
                wiresWhere((wire) => wire.input === input),
                left,
                -26,
              )}
            />
          ))}
          {output && (
            <g class={`output ${output.op}`}>
              <path
                class={`pair ${output.op}`}
                d={bracket(
                  wiresWhere(({ kept }) => kept),
                  right,
                  26,
                )}
              />
              <text x={right + 24} y={height / 2} dy="0.35em">
                {output.fidelity.toFixed(3)}
              </text>
            </g>
          )}
          {wires.map(({ kept }, wire) => {
            const uses = (gate: GateData) => gate.wires.includes(wire);
            const read = xOf(gates.findIndex((gate) => uses(gate) && gate.name === "measure"));
            const y = yOf(wire);
            return (
              <g key={wire} class="wire">
                <path d={`M${left},${y}H${kept ? right : read}`} />
                {!kept && <Bits d={`M${read},${y}H${xOf(gates.findLastIndex(uses))}`} />}
                <circle class="control" cx={left} cy={y} r={3.5} />
                {kept && output && <circle class={`qubit ${output.op}`} cx={right} cy={y} r={4} />}
              </g>
            );
          })}
          {gates.map((gate, index) => (
            <g key={index} class="gate" data-gate={gate.name}>
              <title>{meaningOf(gate)}</title>
              <Gate gate={gate} x={xOf(index)} ys={gate.wires.map(yOf)} />
              {gate.error > 0 && (
                <text
                  class="error"
                  x={xOf(index) + (gate.name === "cx" ? 5 : gate.name === "measure" ? 13 : 16)}
                  y={yOf(gate.wires[0] ?? 0) - 4}
                >
                  {share(Number(gate.error.toPrecision(2)))}
                </text>
              )}
            </g>
          ))}
        </g>
      </svg>
    </div>
  );
}
