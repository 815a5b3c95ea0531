/** A gate's symbol, and its meaning in words. */
import type { GateData } from "../model/core";
import { duration } from "../model/hardware-text";
import { textWidth } from "../ui/text-width";

const MEANINGS: Record<GateData["name"], string> = {
  pair: "Make a pair",
  wait: "Wait in memory",
  rx: "A quarter turn about X",
  cx: "CNOT",
  h: "Hadamard",
  measure: "Measure",
  x_if: "X, if the result was 1",
  z_if: "Z, if the result was 1",
  check: "Keep the pair if the results agree",
  herald: "Go on if the measurement worked",
  twirl: "A random twirl, which evens out the errors",
};

export const meaningOf = ({ name, seconds }: GateData) =>
  seconds ? `${MEANINGS[name]} for ${duration(seconds)}` : MEANINGS[name];

function Box({ x, y, text, height = 19 }: { x: number; y: number; text: string; height?: number }) {
  const width = Math.max(20, textWidth(text, 11) + 6);
  return (
    <>
      <rect x={x - width / 2} y={y - height / 2} width={width} height={height} rx={3} />
      <text x={x} y={y} dy="0.35em">
        {text}
      </text>
    </>
  );
}

/** A double line carries a classical bit. */
export const Bits = ({ d }: { d: string }) => (
  <>
    <path class="bits" d={d} />
    <path class="bits inside" d={d} />
  </>
);

export function Gate({ gate, x, ys }: { gate: GateData; x: number; ys: number[] }) {
  const [a = 0, b = a] = ys;
  switch (gate.name) {
    case "cx":
      return (
        <>
          <circle class="control" cx={x} cy={a} r={3.5} />
          <circle cx={x} cy={b} r={7.5} />
          <path d={`M${x},${a}V${b + 7.5 * Math.sign(b - a)}M${x - 7.5},${b}h15`} />
        </>
      );
    case "measure":
      return (
        <>
          <rect x={x - 11} y={a - 9.5} width={22} height={19} rx={3} />
          <path d={`M${x - 7},${a + 4}a7,7 0 0 1 14,0M${x},${a + 5}l6,-11`} />
        </>
      );
    case "x_if":
    case "z_if":
      return (
        <>
          <Bits d={`M${x},${a}V${b}`} />
          <circle class="control" cx={x} cy={a} r={3.5} />
          <Box x={x} y={b} text={gate.name === "x_if" ? "X" : "Z"} />
        </>
      );
    case "check":
      return (
        <>
          <Bits d={`M${x},${a}V${b}`} />
          {ys.map((y) => (
            <Box key={y} x={x} y={y} text="=?" />
          ))}
        </>
      );
    case "herald":
      return <Box x={x} y={(a + b) / 2} text="ok?" height={Math.abs(b - a) + 19} />;
    case "twirl":
      return ys.map((y, side) => <Box key={y} x={x} y={y} text={side ? "U*" : "U"} />);
    case "rx":
      return <Box x={x} y={a} text={gate.turns > 0 ? "√X" : "√X†"} />;
    default:
      return <Box x={x} y={a} text={gate.name === "h" ? "H" : gate.name} />;
  }
}
