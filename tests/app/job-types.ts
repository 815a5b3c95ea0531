/** Never run. The type check fails if one of these mistakes stops being an error. */
import { runJob, useJob, watchJob } from "../../app/solver/jobs";

export async function mistakes(network: object) {
  const args = { network, strategy: "fold" };
  const solved = await runJob("solve.result", args);
  solved.success_probability satisfies number;
  // @ts-expect-error: a field under its old name
  solved.success;
  // @ts-expect-error: no such job
  useJob({ job: "solve.results", args });
  // @ts-expect-error: a missing argument
  useJob({ job: "solve.result", args: { network } });
  // @ts-expect-error: an argument of the wrong type
  watchJob(() => ({ job: "solve.result", args: { ...args, k_max: "16" } }));
  const misspelt = { ...args, kMax: 16 };
  // @ts-expect-error: an argument that the job does not take
  useJob({ job: "solve.result", args: misspelt });
}
