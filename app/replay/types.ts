/** A trace, as oneshot_core/explain/trace.py writes it. Pairs are referred to by their index. */

export interface PairData {
  op: "edge" | "swap" | "distill";
  ends: [string, string];
  fidelity: number;
  inputs: number[];
  edge?: string;
}

/** Two fidelities, and what distilling them would give. */
export interface RegionPoint {
  f1: number;
  f2: number;
  fidelity: number;
  success: number;
  inside: boolean;
}

export interface Step {
  /** "start", "path", "candidate", "merge", "refuse", "swap", "distill", "done", or a note's own. */
  kind: string;
  title: string;
  caption: string;
  formula?: string;
  /** End to end, so far. */
  fidelity?: number;
  /** Edges that join the solution at this step. */
  claims?: string[];
  /** The path under consideration, and the stretch of it that is weighed against `segment`. */
  candidate?: string[];
  detour?: string[];
  segment?: number[];
  /** The detour's edges that are spent already. */
  blocked?: string[];
  /** Nodes at which the step happens. */
  anchors?: string[];
  made?: number;
  result?: number;
  point?: RegionPoint;
  /** The line of FOLD's pseudo-code. */
  line?: string;
  /** Whose step it is, when there are several requests. */
  request?: number;
}

export interface Replay {
  pairs: PairData[];
  steps: Step[];
}
