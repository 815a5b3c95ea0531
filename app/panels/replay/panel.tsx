import { Figure } from "../../charts/Figure";
import { Tree, treeTable } from "../../charts/Tree";
import { goTo } from "../../replay/player";
import { ReplayRegion } from "../../replay/ReplayRegion";
import { StepList } from "../../replay/StepList";
import type { Panel } from "../../state/panel";
import { shows } from "../../state/parts";
import { pickedProgram, result, strategy } from "../../state/result";
import { frame } from "../../state/stage";
import { doc } from "../../state/store";
import { NeedsPath } from "../../ui/notes";
import { Timeline } from "../hardware/Timeline";
import { Options, PathBudget } from "./Options";
import { PseudoCode } from "./PseudoCode";

function View() {
  const { latest, stale } = result.value;
  if (!doc.value.requests.length || result.value.error) {
    return <NeedsPath>its steps appear here.</NeedsPath>;
  }
  const fold = strategy.value === "fold" && !pickedProgram.value;
  const onePath = strategy.value === "sp" && !pickedProgram.value;
  const replay = latest?.replay;
  const showMaking = (pair: number) => {
    const step = replay?.steps.findIndex(({ made }) => made === pair) ?? -1;
    if (step >= 0) goTo(step);
  };
  return (
    <>
      {fold && shows("replay.code") && <PseudoCode />}
      {!onePath && shows("replay.region") && <ReplayRegion replay={replay} />}
      {fold && shows("replay.budget") && <PathBudget />}
      {replay && shows("replay.steps") && <StepList replay={replay} stale={stale} />}
      {replay && shows("replay.timeline") && <Timeline replay={replay} stale={stale} />}
      {replay && shows("replay.tree") && (
        <Figure title="Operation tree" table={() => treeTable(replay)} stale={stale}>
          <Tree
            name="Operation tree"
            replay={replay}
            made={frame.value?.index ? frame.value.made : undefined}
            current={frame.value?.step.made}
            onPick={showMaking}
          />
        </Figure>
      )}
      {shows("replay.options") && <Options />}
    </>
  );
}

export default {
  id: "replay",
  title: "Replay",
  about: "Every step of the chosen strategy, with its reason",
  order: 10,
  View,
} satisfies Panel;
