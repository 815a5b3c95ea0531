import type { ComponentChildren } from "preact";
import type { Compared } from "../../model/core";
import type { Panel } from "../../state/panel";
import { shows } from "../../state/parts";
import { problem, result, strategies } from "../../state/result";
import { oneOf, setting } from "../../state/settings";
import { Details, NeedsPath } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { useComparison } from "./comparison";
import { Sweep } from "./Sweep";
import { Table } from "./Table";
import { Trees } from "./Trees";
import "./compare.css";

/** Which of the sections under the table is unfolded. "table" is neither. */
const view = setting("compare.view", "table", { accept: oneOf(["table", "trees", "sweep"]) });

function Fold(props: { id: string; summary: string; children: ComponentChildren }) {
  const { id, summary, children } = props;
  const onToggle = (open: boolean) => (view.value = open ? id : "table");
  return (
    shows(`compare.${id}`) && (
      <Details
        summary={summary}
        open={view.value === id}
        onToggle={onToggle}
        view={`compare/${id}`}
      >
        {children}
      </Details>
    )
  );
}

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
  const job = useComparison();
  if (
    !problem.value ||
    ["NoPathError", "UnreliableError"].includes(result.value.error?.kind ?? "")
  ) {
    return <NeedsPath>the strategies compete here.</NeedsPath>;
  }
  return (
    <>
      <Table job={job} />
      {job.latest && shows("compare.structure") && <Structure {...job.latest} stale={job.stale} />}
      <div class="stack tight">
        <Fold id="trees" summary="Two schedules side by side">
          <Trees rows={job.value?.rows ?? []} />
        </Fold>
        <Fold id="sweep" summary="Vary one edge">
          <Sweep />
        </Fold>
        {shows("compare.notes") && (
          <Details summary="What the strategies do">
            {strategies.value.map(({ name, title, summary }) => (
              <p key={name}>
                <b>{title}.</b> {summary}
              </p>
            ))}
          </Details>
        )}
      </div>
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
