import type { Compared } from "../../model/core";
import type { Panel } from "../../state/panel";
import { problem, result } from "../../state/result";
import { oneOf, setting } from "../../state/settings";
import { Segmented } from "../../ui/controls";
import { NeedsPath } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { useComparison } from "./comparison";
import { Sweep } from "./Sweep";
import { Table } from "./Table";
import { Trees } from "./Trees";
import "./compare.css";

const VIEWS = [
  { value: "table", label: "Table" },
  { value: "trees", label: "Two trees" },
  { value: "sweep", label: "Sweep" },
];

const view = setting("compare.view", "table", { accept: oneOf(VIEWS.map(({ value }) => value)) });

function Structure({ rank, reducible, stale }: Compared & { stale: boolean }) {
  return (
    <p class={stale ? "stale" : ""} data-testid="structure">
      This network has <Term name="rank">circuit rank</Term> <b>{rank}</b>
      {reducible !== null && (
        <>
          {" "}
          and is {!reducible && <b>not </b>}
          <Term name="reducible">reducible</Term>
        </>
      )}
      .
    </p>
  );
}

function View() {
  const job = useComparison(view.value !== "sweep");
  if (!problem.value || result.value.error?.kind === "NoPathError") {
    return <NeedsPath>the strategies compete here.</NeedsPath>;
  }
  return (
    <>
      <Segmented
        label="View"
        value={view.value}
        choices={VIEWS}
        onChange={(picked) => (view.value = picked)}
      />
      {view.value === "table" && job.latest && <Structure {...job.latest} stale={job.stale} />}
      {view.value === "table" && <Table job={job} />}
      {view.value === "trees" && <Trees rows={job.value?.rows ?? []} />}
      {view.value === "sweep" && <Sweep />}
    </>
  );
}

export default {
  id: "compare",
  title: "Compare",
  about: "All strategies side by side",
  order: 20,
  View,
} satisfies Panel;
