import { expect, test } from "vitest";
import { drawable, type NetworkDocument, routingOf } from "../../app/model/document";
import { changeEdges, remove } from "../../app/model/edits";
import {
  hardwareOf,
  ownHardware,
  PERFECT,
  setHardware,
  setNodeHardware,
  withoutHardware,
} from "../../app/model/hardware";
import { hardwareSentence, PARAMETERS, parseLength } from "../../app/model/hardware-text";
import { example } from "../../app/state/examples";

const house = example("house");
const C = new Set(["C"]);
const sent = (doc: NetworkDocument) => JSON.parse(JSON.stringify(routingOf(doc)));

test("a document is version 2 only while it has hardware", () => {
  const noisy = setHardware(house, { gate_error: 0.01, swap_success: 1 });
  expect([noisy.version, noisy.hardware]).toEqual([2, { gate_error: 0.01 }]);
  expect(setHardware(noisy, { gate_error: 0 })).toEqual(house);
  expect(setHardware(house, PERFECT)).toBe(house);

  const uneven = setNodeHardware(house, C, { gate_error: 0, coherence_time: null });
  expect(uneven.version).toBe(2);
  expect(setNodeHardware(uneven, C, { gate_error: 0 })).toBe(uneven);
  const cleared = { gate_error: undefined, coherence_time: undefined };
  expect(setNodeHardware(uneven, C, cleared)).toEqual(house);
  expect(remove(uneven, C, new Set()).version).toBe(1);
  expect(withoutHardware(setHardware(uneven, { protocol: "dejmps" }))).toEqual(house);
});

test("jobs, links and storage get the hardware and the lengths", () => {
  const long = changeEdges(house, new Set(["e1"]), { km: 40 });
  const doc = setNodeHardware(setHardware(long, { protocol: "dejmps" }), C, { gate_time: 1e-4 });
  expect(sent(doc)).toMatchObject({ version: 2, hardware: { protocol: "dejmps" } });
  expect(sent(doc).nodes).toContainEqual({ id: "C", hardware: { gate_time: 1e-4 } });
  expect(sent(doc).edges[0].km).toBe(40);
  expect(drawable(JSON.parse(JSON.stringify(doc)))).toEqual(doc);
  expect(hardwareSentence(doc)).toBe("Hardware: ideal, DEJMPS; 1 node has its own values.");
  expect(() => drawable({ ...doc, hardware: { gate_error: "1%" } })).toThrow("hardware is damaged");
  expect(() => drawable({ ...doc, version: 3 })).toThrow("newer");
});

test("in version 1 a key called hardware is an ordinary attribute, and stays one", () => {
  const ordinary = { hardware: { gate_error: 0.5 }, hardware_: "Cisco" };
  const nodes = house.nodes.map((node) => ({ ...node, ...ordinary }));
  const old = drawable({ ...house, hardware: "racks", nodes });
  expect(hardwareOf(old)).toEqual(PERFECT);
  expect(sent(old)).toEqual(sent(house));

  const noisy = setHardware(old, { readout_error: 0.02 });
  expect(noisy.graph).toMatchObject({ hardware: "racks" });
  expect(noisy.nodes[0]).toMatchObject({ hardware_: ordinary.hardware, hardware__: "Cisco" });
  expect(noisy.nodes.map((node) => ownHardware(noisy, node))).toEqual(nodes.map(() => ({})));
  expect(withoutHardware(setNodeHardware(noisy, C, { gate_error: 0.1 })).nodes).toEqual(nodes);
});

test("values are read with their units, and refused with a cause", () => {
  const { gate_error, readout_error, coherence_time, swap_success } = PARAMETERS;
  const times = ["0,5", "20 ms", "100us", "1e-3", "none"].map(coherence_time.parse);
  expect(times).toEqual([0.5, 0.02, 1e-4, 1e-3, null]);
  expect(times.map(coherence_time.format)).toEqual(["500 ms", "20 ms", "100 µs", "1 ms", "∞"]);
  expect(["40", "500 m", " "].map(parseLength)).toEqual([40, 0.5, undefined]);
  expect(() => gate_error.parse("3")).toThrow("write 3%");
  expect(() => readout_error.parse("60%")).toThrow("between 0 and 50%");
  expect(() => swap_success.parse("0")).toThrow("more than 0");
  for (const text of ["-1", "5 years", "3%"]) expect(() => parseLength(text)).toThrow("a length");
});
