/** How views share jobs. The scheduler is a stand-in, so the tests give the answers. */
import { signal } from "@preact/signals";
import { beforeEach, expect, test, vi } from "vitest";
import type { Job } from "../../app/solver/job";
import { runJob, watchJob } from "../../app/solver/jobs";

const { asked, dropped } = vi.hoisted(() => ({ asked: [] as Job[], dropped: [] as Job[] }));
vi.mock("../../app/solver/scheduler", () => ({
  schedule: (job: Job) => asked.push(job),
  cancel: (job: Job) => dropped.push(job),
}));

beforeEach(() => {
  asked.length = dropped.length = 0;
});

function view(first: object) {
  const network = signal<object | null>(first);
  const state = watchJob(
    () => network.value && { job: "layout.arrange", args: { network: network.value }, seconds: 2 },
  );
  // A job is let go in a microtask.
  const show = async (next: object | null) => {
    network.value = next;
  };
  return { state, show };
}

const ANSWER = { A: [0, 0] };
const finish = () => asked.at(-1)?.update({ status: "done", value: ANSWER });

test("equal requests share one job, which is dropped when its last view leaves", async () => {
  const network = {};
  const [one, other] = [view(network), view(network)];
  expect(asked).toHaveLength(1);
  await one.show(null);
  expect(dropped).toEqual([]);
  await other.show(null);
  expect(dropped).toEqual(asked);
  await one.show(network);
  expect(asked).toHaveLength(2);
});

test("an answer for an earlier network is shown only as outdated, and is kept", async () => {
  const network = {};
  const { state, show } = view(network);
  finish();
  expect(state.value).toMatchObject({ value: ANSWER, stale: false });
  await show({});
  expect(state.value.value).toBeUndefined();
  expect(state.value).toMatchObject({ latest: ANSWER, stale: true });
  await show(network);
  expect(state.value).toMatchObject({ value: ANSWER, stale: false });
  expect(asked).toHaveLength(2);
});

test("old answers are forgotten", async () => {
  const networks = Array.from({ length: 50 }, () => ({}));
  const { show } = view({});
  for (const network of networks) {
    await show(network);
    finish();
  }
  asked.length = 0;
  await show(networks[0] ?? null);
  expect(asked).toHaveLength(1);
});

test("Keep going gives a stopped job as long again", () => {
  const { state } = view({});
  asked[0]?.update({ seconds: 3 });
  state.value.stop();
  expect(state.value.status).toBe("paused");
  state.value.keepGoing();
  expect([state.value.status, asked[0]?.allowance]).toEqual(["running", 6]);
});

test("a single question is refused with the kind of Python's error", async () => {
  const answer = runJob("layout.arrange", { network: {} });
  asked[0]?.update({ status: "failed", error: { kind: "NoPathError", message: "No path." } });
  await expect(answer).rejects.toMatchObject({ name: "NoPathError", message: "No path." });
});
