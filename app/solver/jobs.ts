/** Asking Python: equal requests share one job, and a job that nobody wants any more is dropped. */
import { computed, effect, type ReadonlySignal, untracked } from "@preact/signals";
import { useLayoutEffect, useRef } from "preact/hooks";
import {
  type Answer,
  type AnyRequest,
  type Args,
  type Exactly,
  Job,
  type JobName,
  type JobRequest,
  type Progress,
} from "./job";
import { cancel, schedule } from "./scheduler";

export type { Answer, Args, JobRequest };

export interface JobState<T> extends Omit<Progress<T>, "status"> {
  status: Progress<T>["status"] | "idle";
  /** `value`, or while that is awaited the answer to the request before. Show it as outdated. */
  latest?: T;
  /** Whether `latest` belongs to an earlier request. */
  stale: boolean;
  stop(): void;
  keepGoing(): void;
}

interface Entry {
  key: string;
  job: Job;
  users: number;
}

const KEPT_ANSWERS = 40;
const shared = new Map<string, Entry>();
const networkNumbers = new WeakMap<object, number>();
let networksSeen = 0;

/** Networks are immutable, so a number can stand for one without writing it out. */
function keyOf({ job, args, seconds }: AnyRequest): string {
  const network = (args as { network?: object }).network;
  if (network && !networkNumbers.has(network)) networkNumbers.set(network, ++networksSeen);
  return JSON.stringify([
    job,
    seconds,
    { ...args, network: network && networkNumbers.get(network) },
  ]);
}

function entryFor(request: AnyRequest | null): Entry | undefined {
  if (!request) return undefined;
  const key = keyOf(request);
  const entry = shared.get(key) ?? { key, job: new Job(request), users: 0 };
  // The map's order is that of last use.
  shared.delete(key);
  shared.set(key, entry);
  return entry;
}

function hold(entry: Entry): () => void {
  const finished = () => ["done", "failed"].includes(entry.job.progress.peek().status);
  if (entry.users++ === 0 && !finished()) schedule(entry.job);
  return () =>
    // Another view may ask for the same job within this same change.
    queueMicrotask(() => {
      // A download that failed may well succeed when it is asked for again.
      const unlucky = entry.job.progress.peek().error?.kind === "DownloadError";
      if (--entry.users === 0 && (unlucky || !finished())) {
        shared.delete(entry.key);
        cancel(entry.job);
      }
      const unused = [...shared].filter(([, each]) => each.users === 0);
      for (const [old] of unused.slice(0, -KEPT_ANSWERS)) shared.delete(old);
    });
}

/** The jobs that views have asked for and still lack. */
export const unanswered = (): Job[] =>
  [...shared.values()]
    .map(({ job }) => job)
    .filter((job) => job.progress.peek().status === "running");

function stateOf<T>(job: Job | undefined, memory: { latest?: T }): JobState<T> {
  const progress = (job as Job<T> | undefined)?.progress.value;
  if (!progress || progress.error || progress.value !== undefined) memory.latest = progress?.value;
  return {
    status: "idle",
    seconds: 0,
    ...progress,
    latest: memory.latest,
    stale: progress?.value === undefined && memory.latest !== undefined,
    stop() {
      if (job?.progress.peek().status === "running") job.update({ status: "paused" });
    },
    keepGoing() {
      if (job?.progress.peek().status !== "paused") return;
      const { seconds } = job.progress.peek();
      job.allowance = seconds + Math.max(seconds, job.request.seconds ?? Infinity);
      job.update({ status: "running" });
      schedule(job);
    },
  };
}

/** A component's job. It follows the request from render to render; null asks for nothing. */
export function useJob<N extends JobName, A extends Args<N>>(
  request: JobRequest<N, A> | null,
): JobState<Answer<N>> {
  const entry = entryFor(request);
  useLayoutEffect(() => entry && hold(entry), [entry]);
  return stateOf(entry?.job, useRef<{ latest?: Answer<N> }>({}).current);
}

/** A job for the life of the page, which follows the signals that `request` reads. */
export function watchJob<N extends JobName, A extends Args<N>>(
  request: () => JobRequest<N, A> | null,
): ReadonlySignal<JobState<Answer<N>>> {
  const entry = computed(() => entryFor(request()));
  const memory: { latest?: Answer<N> } = {};
  effect(() => entry.value && hold(entry.value));
  return computed(() => stateOf(entry.value?.job, memory));
}

/** Ask once. Rejects with an Error whose `name` is the kind of the Python error. */
export function runJob<N extends JobName, A extends Args<N>>(
  job: N,
  args: Exactly<A, N>,
): Promise<Answer<N>> {
  const once = new Job<Answer<N>>({ job, args, urgent: true });
  untracked(() => schedule(once));
  return new Promise((resolve, reject) => {
    once.progress.subscribe(({ status, value, error }) => {
      if (error) reject(Object.assign(new Error(error.message), { name: error.kind }));
      else if (status === "done") resolve(value as Answer<N>);
    });
  });
}
