/** What can be turned: each parameter of the hardware, and the two errors together. */
import { computed } from "@preact/signals";
import { range } from "d3-array";
import { lengthOf } from "../../model/document";
import { type Hardware, hardwareOf, ownHardware, setHardware } from "../../model/hardware";
import { PARAMETERS, type Parameter } from "../../model/hardware-text";
import { oneOf, setting } from "../../state/settings";
import { doc, edit } from "../../state/store";

export type DialName = Parameter | "error";

const evenly = (low: number, high: number, parts: number) =>
  range(low, high + 1).map((n) => n / parts);

const decades = (low: number, high: number) =>
  range(low, high).flatMap((power) => [1, 1.5, 2, 3, 5, 7].map((m) => Number(`${m}e${power}`)));

/** The `stops` are the slider's. Any other value can be typed. */
export const DIALS = {
  error: {
    ...PARAMETERS.readout_error,
    label: "Gate and readout error",
    stops: evenly(0, 40, 1000),
  },
  gate_error: { ...PARAMETERS.gate_error, stops: evenly(0, 60, 1000) },
  readout_error: { ...PARAMETERS.readout_error, stops: evenly(0, 160, 1000) },
  swap_success: { ...PARAMETERS.swap_success, stops: evenly(10, 100, 100) },
  coherence_time: { ...PARAMETERS.coherence_time, stops: [...decades(-4, 2), null] },
  gate_time: { ...PARAMETERS.gate_time, stops: [0, ...decades(-6, 0)] },
};

export const DIAL_NAMES = Object.keys(DIALS) as DialName[];

export const varied = setting<DialName>("hardware.varied", "error", { accept: oneOf(DIAL_NAMES) });

export const hardware = computed(() => hardwareOf(doc.value));

export const fieldsOf = (name: DialName): Parameter[] =>
  name === "error" ? ["gate_error", "readout_error"] : [name];

/** Undefined while the two errors differ. */
export function readingOf(name: DialName): number | null | undefined {
  const values = new Set(fieldsOf(name).map((field) => hardware.value[field]));
  return values.size === 1 ? [...values][0] : undefined;
}

export const turned = (name: DialName, value: number | null | undefined): Partial<Hardware> =>
  Object.fromEntries(fieldsOf(name).map((field) => [field, value]));

export function change(values: Partial<Hardware>, gesture?: string): void {
  edit((before) => setHardware(before, values), gesture);
}

const anywhere = (name: Parameter) =>
  doc.value.nodes.some((node) => ({ ...hardware.value, ...ownHardware(doc.value, node) })[name]);

export const takesTime = computed(() => anywhere("gate_time") || doc.value.edges.some(lengthOf));
export const forgets = computed(() => anywhere("coherence_time"));
