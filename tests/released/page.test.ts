/**
 * Every setting, value and form of link of release 0.1.0 is still taken. Never weaken this.
 * tests/ui/test_released_links.py checks what each setting then shows.
 */
import { expect, test, vi } from "vitest";
import released from "./page-settings.json";

const address = new URL("https://example.org/");
const page = new EventTarget();
vi.stubGlobal("window", page);
vi.stubGlobal("location", address);
vi.stubGlobal("navigator", { platform: "" });
vi.stubGlobal("history", {
  replaceState(_state: null, _title: string, url: string) {
    address.href = new URL(url, address).href;
  },
});
vi.stubGlobal("matchMedia", () => Object.assign(new EventTarget(), { matches: false }));
vi.mock("../../app/solver/scheduler", () => ({ schedule() {}, cancel() {} }));

// The shell brings in every panel, and with them their settings.
await import("../../app/shell/App");
const { example } = await import("../../app/state/examples");
const { mode } = await import("../../app/state/mode");
const { problem } = await import("../../app/state/result");
const { changedSettings } = await import("../../app/state/settings");
const { doc, drawing } = await import("../../app/state/store");
const { place } = await import("../../app/features/learn/tour");
await (await import("../../app/features/share/feature")).default.start();
await (await import("../../app/features/learn/feature")).default.start();

const network = example("house");

/** A version 1 link, written without the page's help. */
async function link(settings: object): Promise<string> {
  const json = new Blob([JSON.stringify({ network, settings })]);
  const packed = new Response(json.stream().pipeThrough(new CompressionStream("deflate")));
  const base64 = btoa(String.fromCharCode(...new Uint8Array(await packed.arrayBuffer())));
  return `#v=1&data=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

async function follow(fragment: string): Promise<void> {
  const before = drawing.value;
  address.hash = fragment;
  page.dispatchEvent(new Event("hashchange"));
  await vi.waitUntil(() => drawing.value !== before, { interval: 1, timeout: 20_000 });
}

const values = Object.entries(released).flatMap(([name, taken]) =>
  taken.map((value) => ({ [name]: value })),
);

test.each(values)("a link with %j sets that and nothing else", async (settings) => {
  await follow(await link(settings));
  expect(changedSettings()).toEqual(settings);
});

test("a link's options reach the solver", async () => {
  await follow(await link({ kMax: 3, weight: "negativity", swapOrder: "linear", risk: 2 }));
  const options = { k_max: 3, weight: "negativity", swap_order: "linear", risk: 2 };
  expect(problem.value).toMatchObject(options);
});

test.each([
  ["&embed=1", "embed"],
  ["", "full"],
])("#v=1&data=…%s opens its network as the %s page", async (ending, expected) => {
  await follow((await link({})) + ending);
  expect([doc.value, mode.value]).toEqual([network, expected]);
});

const LESSONS = "pair swap distill order fixed-orders fold misses uncertainty requests".split(" ");

test.each(LESSONS)("#lesson=%s opens that lesson, at the step given", async (id) => {
  await follow(`#lesson=${id}&step=2`);
  expect([place.value?.lesson.id, place.value?.index]).toEqual([id, 1]);
  await follow(`#lesson=${id}`);
  expect([place.value?.lesson.id, place.value?.index]).toEqual([id, 0]);
});
