/** The draws as a cloud on the purifiable region, one distillation at a time. */

import { RegionPlot } from "../../charts/RegionPlot";
import type { Merge } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { useJob } from "../../solver/jobs";
import { pointsAt } from "../../state/pointing";
import { result } from "../../state/result";
import { network } from "../../state/store";
import { TableHead } from "../../ui/DataTable";
import { JobStatus, TryExample } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { draws, merge, seed, useBand, useLast } from "./state";

function MergeList({ merges, shown }: { merges: Merge[]; shown: Merge }) {
  return (
    <section class="noise-table" aria-label="Distillations" tabindex={0}>
      <table class="table">
        <TableHead columns={["Distillation", "Inputs on the means", "Draws outside"]} />
        <tbody>
          {merges.map((each, index) => (
            <tr
              key={index}
              class={each === shown ? "chosen" : ""}
              {...pointsAt({ edges: each.edges })}
            >
              <th scope="row">
                <button
                  type="button"
                  aria-pressed={each === shown}
                  onClick={() => (merge.value = index)}
                  {...pointsAt({ edges: each.edges })}
                >
                  {index + 1}. {each.link}
                </button>
              </th>
              <td>
                {each.point.f1.toFixed(3)} and {each.point.f2.toFixed(3)}
              </td>
              <td>{percent(each.outside)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

export function Merges() {
  const program = result.value.value?.program;
  const args = program && { network: network.value, program, draws: draws.value, seed: seed.value };
  const job = useJob(args ? { job: "noise.merges", args } : null);
  const merges = useLast(job.latest);
  const shown = merges?.[merge.value] ?? merges?.[0];
  useBand(shown?.edges, "spent on this distillation");
  return (
    <>
      {merges && shown && (
        <div class={`stack ${job.value ? "" : "stale"}`}>
          <p data-testid="noise-summary">
            The schedule <Term name="distill">distills</Term> {shown.link} whatever the true
            fidelities are. In <strong>{percent(shown.outside)}</strong> of the draws they lie
            outside the region, where the better pair alone would have done more.
          </p>
          <RegionPlot
            current={{ ...shown.point, name: `${shown.link}, on the means` }}
            cloud={shown.cloud.map(([f1, f2, inside]) => ({ f1, f2, inside }))}
            note={`Each speck is one of the first ${shown.cloud.length} draws.`}
          />
          <MergeList merges={merges} shown={shown} />
        </div>
      )}
      {merges && !shown && (
        <TryExample name="house">
          This schedule distills nothing, so no draw can slip out of the purifiable region. A chain
          of swaps delivers its promise on average, at any σ.
        </TryExample>
      )}
      <JobStatus job={job} doing="Drawing" />
    </>
  );
}
