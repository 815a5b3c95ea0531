import type { Signal } from "@preact/signals";
import { Columns2 } from "lucide-preact";
import { Figure } from "../../charts/Figure";
import { Tree, treeTable } from "../../charts/Tree";
import type { ComparedRow } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { useJob } from "../../solver/jobs";
import { stagedFigure } from "../../state/panel";
import { problem, strategies } from "../../state/result";
import { setting } from "../../state/settings";
import { useStage } from "../../state/stage";
import { Button } from "../../ui/Button";
import { Select } from "../../ui/controls";
import { OnStage, useStageRoom } from "../../ui/OnStage";
import { strategyTitle } from "../../ui/words";

const BOTH = "Side by side";
const SIDES = [
  { label: "First tree", choice: setting("compare.first", "fold") },
  { label: "Second tree", choice: setting("compare.second", "best") },
];

function Side({
  label,
  choice,
  row,
}: {
  label: string;
  choice: Signal<string>;
  row?: ComparedRow;
}) {
  const args = row && problem.value && { ...problem.value, program: row.program };
  const { latest, stale } = useJob(args ? { job: "solve.schedule", args } : null);
  const name = `Tree of ${strategyTitle(choice.value)}`;
  return (
    <Figure
      title={name}
      heading={
        <Select
          label={label}
          value={choice.value}
          choices={strategies.value.map((each) => ({ value: each.name, label: each.title }))}
          onChange={(picked) => (choice.value = picked)}
        />
      }
      table={() => treeTable(latest?.replay ?? { pairs: [], steps: [], folds: [] })}
      stale={stale}
    >
      <p class="muted small">
        {row ? (
          <>
            Fidelity <b>{row.fidelity.toFixed(4)}</b>, success {percent(row.success_probability)}
            {row.status !== "heuristic" && `, ${row.status}`}
          </>
        ) : (
          "Working …"
        )}
      </p>
      {latest && <Tree name={name} replay={latest.replay} />}
    </Figure>
  );
}

function Both({ rows }: { rows: (ComparedRow | undefined)[] }) {
  const room = useStageRoom();
  return (
    <>
      <div class={`two-trees ${room ? "beside" : ""}`}>
        {SIDES.map((side, index) => (
          <Side key={side.label} {...side} row={rows[index]} />
        ))}
      </div>
      {!room && (
        <Button class="side-by-side" icon={Columns2} onClick={() => (stagedFigure.value = BOTH)}>
          Side by side, on the stage
        </Button>
      )}
    </>
  );
}

/** Two strategies' trees together. The canvas shows the edges that only one of them spends. */
export function Trees({ rows }: { rows: ComparedRow[] }) {
  const shown = SIDES.map(({ choice }) => rows.find((row) => row.strategy === choice.value));
  const spent = shown.map((row) => new Set(row?.edges));
  const differences = spent.flatMap((edges, side) =>
    [...edges]
      .filter((edge) => !spent[1 - side]?.has(edge))
      .map((edge) => [edge, { band: side + 1 }] as const),
  );
  useStage({
    marks: new Map(differences),
    legend: SIDES.flatMap(({ choice }, side) =>
      differences.some(([, { band }]) => band === side + 1)
        ? { band: side + 1, label: `only in ${strategyTitle(choice.value)}` }
        : [],
    ),
  });
  return (
    <OnStage name={BOTH}>
      <Both rows={shown} />
    </OnStage>
  );
}
