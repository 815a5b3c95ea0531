/** The plan as a tree. Picking a step shows it on the canvas, and opens what lies below it. */
import { batch } from "@preact/signals";
import { ArrowUp, ArrowUpToLine, Download } from "lucide-preact";
import { Figure } from "../../charts/Figure";
import type { Planned, Run } from "../../model/core";
import { percent } from "../../model/fidelity-text";
import { runJob } from "../../solver/jobs";
import { download, fileName } from "../../state/download";
import { shows } from "../../state/parts";
import { stepIndex } from "../../state/stage";
import { Button, IconButton } from "../../ui/Button";
import { useStageRoom } from "../../ui/OnStage";
import { shortened, textWidth } from "../../ui/text-width";
import { toast } from "../../ui/toasts";
import { useWidth } from "../../ui/use-width";
import { counted, grouped } from "../../ui/words";
import { chanceText, force, top } from "./state";
import { type Box, treeWindow } from "./tree-window";

const TITLE = "Decision tree";
const [NARROWEST, WIDEST, HEIGHT, ROW, GAP] = [86, 240, 34, 62, 8];
const [ROWS_IN_PANEL, LONGEST_TABLE] = [5, 500];

const isCut = ({ decision, children }: Box) => decision.failure !== null && !children.length;

function pick(box: Box): void {
  batch(() => {
    if (isCut(box)) top.value = box.outcomes;
    force(box.outcomes, box.depth + 1);
  });
}

function words(box: Box): [string, string] {
  const { op, title, fidelity, delivers } = box.decision;
  if (op === "stop") return [title, ""];
  if (op === "deliver") return [box.swaps ? "Swap, deliver" : title, `F = ${fidelity?.toFixed(3)}`];
  return [title, `${percent(delivers)} ${isCut(box) ? "⋯" : "deliver"}`];
}

function Branch({ box, pitch, taken }: { box: Box; pitch: number; taken: boolean }) {
  if (!box.parent) return null;
  const failed = box.outcomes.endsWith("f");
  const [from, to] = [box.parent.column * pitch + pitch / 2, box.column * pitch + pitch / 2];
  const [y, chance] = [box.parent.row * ROW + HEIGHT, box.parent.decision.chance];
  const way = failed
    ? `M${from + pitch / 4},${y}v7H${to}V${box.row * ROW}`
    : `M${to},${y}V${box.row * ROW}`;
  return (
    <g class={`branch ${failed ? "failure" : ""} ${taken ? "taken" : ""}`}>
      <path d={way} />
      <text x={to - 5} y={box.row * ROW - 6} text-anchor="end">
        {failed ? `✕ ${percent(1 - chance)}` : `✓ ${percent(chance)}`}
      </text>
    </g>
  );
}

function Drawing({ planned, run }: { planned: Planned; run?: Run }) {
  const [holder, width] = useWidth<HTMLDivElement>();
  const room = useStageRoom();
  const rows = room ? Math.floor((room.height - HEIGHT) / ROW) + 1 : ROWS_IN_PANEL;
  // Long names get fewer and wider columns.
  const titles = planned.tree.slice(0, LONGEST_TABLE).map(({ title }) => textWidth(title, 11.5));
  const wanted = Math.min(WIDEST, Math.max(NARROWEST, ...titles.map((each) => each + 10))) + GAP;
  const fits = Math.max(2, Math.floor(width / wanted));
  const boxes = treeWindow(planned.tree, top.value, Math.max(2, rows), fits);
  const count = (part: "row" | "column") => Math.max(0, ...boxes.map((box) => box[part])) + 1;
  const pitch = Math.min(wanted + 40, (width - 4) / count("column"));
  const height = (count("row") - 1) * ROW + HEIGHT + 4;
  const thrown = run?.rolls.map(({ succeeded }) => (succeeded ? "s" : "f")).join("") ?? "";
  const isTaken = (box: Box) =>
    thrown.startsWith(box.outcomes) && box.depth - box.swaps < stepIndex.value;
  return (
    <div ref={holder} class="decision-tree">
      {width > 0 && (
        // biome-ignore lint/a11y/useSemanticElements: SVG has none
        <svg width={width} height={height} role="group" aria-label={TITLE} data-figure={TITLE}>
          <g transform={`translate(${(width - pitch * count("column")) / 2},2)`}>
            {boxes.map((box) => (
              <Branch key={box.outcomes} box={box} pitch={pitch} taken={isTaken(box)} />
            ))}
            {boxes.map((box) => {
              const [title, note] = words(box);
              const shown = shortened(title, pitch - GAP - 4, 11.5);
              const onKeyDown = (event: KeyboardEvent) => event.key === "Enter" && pick(box);
              return (
                // biome-ignore lint/a11y/useSemanticElements: SVG has none
                <g
                  key={box.outcomes}
                  class={`decision ${box.decision.op} ${isTaken(box) ? "taken" : ""}`}
                  transform={`translate(${(box.column + 0.5) * pitch},${box.row * ROW})`}
                  role="button"
                  tabindex={0}
                  aria-label={`${shown} ${note}`}
                  data-outcomes={box.outcomes}
                  onClick={() => pick(box)}
                  onKeyDown={onKeyDown}
                >
                  <title>
                    {box.swaps ? `${counted(box.swaps, "swap")}, then: ${title}` : title}
                  </title>
                  <rect x={(GAP - pitch) / 2} width={pitch - GAP} height={HEIGHT} rx={7} />
                  <text y={note ? 14.5 : 21}>{shown} </text>
                  <text y={28} class="figure-line">
                    {note}
                  </text>
                </g>
              );
            })}
          </g>
        </svg>
      )}
    </div>
  );
}

async function save(planned: Planned, form: "json" | "dot"): Promise<void> {
  try {
    download(fileName(form, "plan"), (await runJob("recovery.export", { planned, form })).text);
  } catch (error) {
    toast((error as Error).message, { error: true });
  }
}

export function DecisionTree(props: { planned: Planned; run?: Run; stale: boolean }) {
  const { planned, run, stale } = props;
  const climbs = top.value && (
    <>
      <IconButton
        icon={ArrowUp}
        label="One step up"
        onClick={() => (top.value = top.value.slice(0, -1))}
      />
      <IconButton icon={ArrowUpToLine} label="Top of the tree" onClick={() => (top.value = "")} />
    </>
  );
  return (
    <>
      <Figure
        title={TITLE}
        stale={stale}
        actions={climbs}
        note="Pick a step to see it on the network, or one with ⋯ to open it. Each gives its chance of ending in a delivery."
        table={() => ({
          columns: ["Step", "Do", "Reached", "Then", "If it fails"],
          rows: planned.tree
            .slice(0, LONGEST_TABLE)
            .map((step, n) => [
              n,
              step.title,
              chanceText(step.reached),
              step.success,
              step.failure,
            ]),
        })}
      >
        <Drawing planned={planned} run={run} />
      </Figure>
      {shows("recovery.export") && (
        <div class="row">
          <span class="muted">All {grouped(planned.tree.length)} steps</span>
          <Button icon={Download} disabled={stale} onClick={() => save(planned, "json")}>
            JSON
          </Button>
          <Button icon={Download} disabled={stale} onClick={() => save(planned, "dot")}>
            Graphviz
          </Button>
        </div>
      )}
    </>
  );
}
