/** Hardware as people type and read it. */
import type { NetworkDocument } from "./document";
import { parseDecimal } from "./fidelity-text";
import { hardwareOf, hasHardware, type NodeHardware, ownHardware, PERFECT } from "./hardware";

export type Parameter = keyof NodeHardware;

const rounded = (value: number) => Number(value.toPrecision(3));
const UNITS = { s: 1, ms: 1e-3, µs: 1e-6, ns: 1e-9 };

export const share = (value: number): string => `${rounded(100 * value)}%`;

/** 0.25 ms reads as 250 µs. */
export function duration(seconds: number): string {
  const fits = ([, size]: [string, number]) => rounded(seconds / size) >= 1 || !seconds;
  const [unit, size] = Object.entries(UNITS).find(fits) ?? ["ns", UNITS.ns];
  return `${rounded(seconds / size)} ${unit}`;
}

export const kilometres = (km: number): string =>
  `${(km >= 100 ? Math.round(km) : rounded(km)).toLocaleString("en", { maximumFractionDigits: 6 })} km`;

function parseAmount(text: string, units: Record<string, number>, example: string): number {
  const [, digits = "", unit = ""] = /^(.*?)\s*([a-zµμ]*)$/is.exec(text.trim()) ?? [];
  const size = unit ? units[unit.toLowerCase().replace(/^[uμ]/, "µ")] : 1;
  let value = Number.NaN;
  try {
    if (!digits.endsWith("%")) value = parseDecimal(digits) * (size ?? Number.NaN);
  } catch {
    // The message below has an example of the right kind.
  }
  if (!(value >= 0 && value <= 1e12)) throw new Error(`“${text.trim()}” is not ${example}.`);
  return Number(value.toPrecision(15));
}

/** Nothing typed means no length. Throws an Error that says what is wrong. */
export const parseLength = (text: string): number | undefined =>
  text.trim() ? parseAmount(text, { km: 1, m: 1e-3 }, "a length. Try 40 km or 500 m") : undefined;

const parseTime = (text: string) => parseAmount(text, UNITS, "a time. Try 0.5 s, 20 ms or 100 us");

const chanceUpTo = (most: number) => (text: string) => {
  const value = parseDecimal(text);
  if (value >= 0 && value <= most) return value;
  const hint = value > 0 && value <= 100 * most ? ` For a percentage, write ${value}%.` : "";
  throw new Error(`This lies between 0 and ${share(most)}; ${text.trim()} does not.${hint}`);
};

const aboveZero = (value: number) => {
  if (value > 0) return value;
  throw new Error("This must be more than 0.");
};

interface Wording {
  label: string;
  /** Stands before the value where room is short. */
  short: string;
  format(value: number | null): string;
  /** Throws an Error that says what is wrong. */
  parse(text: string): number | null;
}

export const PARAMETERS: Record<Parameter, Wording> = {
  gate_error: { label: "Gate error", short: "gate", format: share, parse: chanceUpTo(1) },
  readout_error: {
    label: "Readout error",
    short: "readout",
    format: share,
    parse: chanceUpTo(0.5),
  },
  swap_success: {
    label: "Swap success",
    short: "swaps",
    format: share,
    parse: (text) => aboveZero(chanceUpTo(1)(text)),
  },
  coherence_time: {
    label: "Coherence time",
    short: "memory",
    format: (seconds) => (seconds === null ? "∞" : duration(seconds)),
    parse: (text) => (/^\s*(∞|inf\w*|none)\s*$/i.test(text) ? null : aboveZero(parseTime(text))),
  },
  gate_time: { label: "Gate time", short: "gate time", format: duration, parse: parseTime },
};

export const PARAMETER_NAMES = Object.keys(PARAMETERS) as Parameter[];

/** ["gate 3%", "memory 20 ms"], or with `long` ["gate error 3%", "coherence time 20 ms"]. */
export function valuesText(values: NodeHardware, long = false): string[] {
  return PARAMETER_NAMES.flatMap((name) => {
    const [{ label, short, format }, value] = [PARAMETERS[name], values[name]];
    return value === undefined ? [] : `${long ? label.toLowerCase() : short} ${format(value)}`;
  });
}

/** What a figure must say of itself: "Hardware: gate error 1%, DEJMPS; 2 nodes have their own values." */
export function hardwareSentence(doc: NetworkDocument): string {
  if (!hasHardware(doc)) return "Hardware: ideal.";
  const all = hardwareOf(doc);
  const changed = PARAMETER_NAMES.filter((name) => all[name] !== PERFECT[name]);
  const values = valuesText(Object.fromEntries(changed.map((name) => [name, all[name]])), true);
  const own = doc.nodes.filter((node) => valuesText(ownHardware(doc, node)).length).length;
  const others = own === 1 ? "; 1 node has its own values" : `; ${own} nodes have their own values`;
  return `Hardware: ${values.join(", ") || "ideal"}, ${all.protocol.toUpperCase()}${own ? others : ""}.`;
}
