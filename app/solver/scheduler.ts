/** Shares the one Python worker between jobs, a slice at a time. */
import { signal } from "@preact/signals";
import { supply } from "./archives";
import { boot, type Python, RUNTIME_FOLDERS, startPython } from "./boot";
import type { Job, JobError } from "./job";
import { shippedAnswer } from "./shipped";

interface Reply {
  done: boolean;
  value?: unknown;
  error?: JobError;
  seconds?: number;
  /** An archive that the job imports from. The job is over, and must start again with it. */
  missing?: string;
}

const SLICE_SECONDS = 0.02;
const HEAD_START_SECONDS = 0.3;

const jobs = new Set<Job>();
let cancelled: number[] = [];
let python: Python | undefined;

/** Whether Python has work in hand. */
export const working = signal(false);
/** The jobs that can be answered only once Python is running. */
export const waiting = signal<readonly Job[]>([]);

/** Start Python, or start it again after a failure. Unfinished jobs begin anew. */
export async function connect(): Promise<void> {
  try {
    python = await startPython();
    for (const job of jobs) job.started = false;
    boot.value = { phase: "ready" };
    waiting.value = [];
    void pump();
  } catch (error) {
    giveUp(error);
  }
}

export function schedule(job: Job): void {
  jobs.add(job);
  if (!python) void answerWithoutPython(job);
  void pump();
}

export function cancel(job: Job): void {
  if (jobs.delete(job) && job.started) cancelled.push(job.id);
  if (waiting.peek().includes(job)) waiting.value = waiting.peek().filter((each) => each !== job);
  void pump();
}

async function answerWithoutPython(job: Job): Promise<void> {
  const wanted = () => jobs.has(job) && !python;
  const outcome = await shippedAnswer(job.request, RUNTIME_FOLDERS.core, wanted);
  if (!wanted()) return;
  if (!outcome) {
    waiting.value = [...waiting.peek(), job];
    return;
  }
  jobs.delete(job);
  job.update({ ...outcome, status: outcome.error ? "failed" : "done" });
}

function giveUp(error: unknown): void {
  python?.terminate();
  python = undefined;
  boot.value = { phase: "failed", reason: error instanceof Error ? error.message : String(error) };
}

/** The job that has had the least time goes next, so quick answers never wait for slow ones. */
function nextJob(): Job | undefined {
  const served = (job: Job) =>
    job.progress.peek().seconds - (job.request.urgent ? HEAD_START_SECONDS : 0);
  return [...jobs]
    .filter((job) => job.progress.peek().status === "running")
    .sort((a, b) => served(a) - served(b))[0];
}

async function pump(): Promise<void> {
  if (working.peek()) return;
  working.value = true;
  // Let the change that is under way finish asking for, and dropping, its jobs.
  await Promise.resolve();
  try {
    while (python && (nextJob() || cancelled.length)) await runSlice(python, nextJob());
  } catch (error) {
    giveUp(error);
  } finally {
    working.value = false;
  }
}

async function runSlice(worker: Python, job: Job | undefined): Promise<void> {
  const start = job && !job.started && { job: job.request.job, args: job.request.args };
  const message = { cancel: cancelled, id: job?.id, seconds: SLICE_SECONDS, ...start };
  cancelled = [];
  if (job) job.started = true;
  const reply: Reply = JSON.parse(await worker.handle(JSON.stringify(message)));
  if (job && reply.missing) {
    job.started = false;
    reply.error = await supply(worker, reply.missing);
    reply.done = !!reply.error;
  }
  if (!job || !jobs.has(job)) return;
  if (reply.done) jobs.delete(job);
  const before = job.progress.peek();
  const seconds = before.seconds + (reply.seconds ?? 0);
  const unfinished = seconds >= job.allowance ? "paused" : before.status;
  // Drawing the answer happens inside this call, and a fault there is not Python's.
  queueMicrotask(() =>
    job.update({
      status: reply.error ? "failed" : reply.done ? "done" : unfinished,
      value: reply.error ? undefined : (reply.value ?? before.value),
      error: reply.error,
      seconds,
    }),
  );
}
