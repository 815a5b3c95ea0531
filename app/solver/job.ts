/** One piece of work for Python, and what has become of it. */
import { signal } from "@preact/signals";
import type { Jobs } from "../model/core";

/** "module.name", as in oneshot_core/bridge/jobs. */
export type JobName = keyof Jobs;
export type Args<N extends JobName> = Jobs[N]["args"];
export type Answer<N extends JobName> = Jobs[N]["answer"];

/** Python refuses an argument that it does not know, which TypeScript would let pass. */
export type Exactly<A, N extends JobName> = A & {
  [Unknown in Exclude<keyof A, keyof Args<N>>]: never;
};

export interface JobRequest<N extends JobName = JobName, A = Args<N>> {
  job: N;
  args: Exactly<A, N>;
  /** Pause after this much of Python's time, until told to keep going. */
  seconds?: number;
  /** Goes ahead of other work at first. For what the user is waiting to see. */
  urgent?: boolean;
}

/** A request once it has been checked. */
export type AnyRequest = Omit<JobRequest, "args"> & { args: object };

export interface JobError {
  /** The class of the Python error, such as "NoPathError". */
  kind: string;
  message: string;
}

export interface Progress<T> {
  status: "running" | "paused" | "done" | "failed";
  /** The latest answer to this very request. */
  value?: T;
  error?: JobError;
  /** Python's time so far. */
  seconds: number;
}

let lastId = 0;

export class Job<T = unknown> {
  readonly id = ++lastId;
  readonly progress = signal<Progress<T>>({ status: "running", seconds: 0 });
  /** Whether the present worker holds this job's generator. */
  started = false;
  allowance: number;

  constructor(readonly request: AnyRequest) {
    this.allowance = request.seconds ?? Infinity;
  }

  update(change: Partial<Progress<T>>): void {
    this.progress.value = { ...this.progress.peek(), ...change };
  }
}
