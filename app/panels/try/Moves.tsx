/** Choosing the next move. */

import { Flag, Lightbulb, RotateCcw } from "lucide-preact";
import { RegionPlot } from "../../charts/RegionPlot";
import type { AttemptState } from "../../model/core";
import { shortFidelity } from "../../model/fidelity-text";
import type { Frame } from "../../model/frame";
import { dotsOf } from "../../replay/ReplayRegion";
import type { JobState } from "../../solver/jobs";
import { shows } from "../../state/parts";
import { frame } from "../../state/stage";
import { doc, linkName } from "../../state/store";
import { Button } from "../../ui/Button";
import { type Choice, Select } from "../../ui/controls";
import { Details, Note } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { endsName } from "../../ui/words";
import { finish, hinting, movesSoFar, pairName, picks, setMoves } from "./attempt";
import { Hint } from "./Hint";
import { LosingMove } from "./LosingMove";

export const perform = (): void => setMoves([...movesSoFar(), ...picks.value]);

export function livePairs(now: Frame): Choice<string>[] {
  const made = [...now.live.keys()].flatMap((index) => {
    const pair = now.replay.pairs[index];
    const label = pair && `${endsName(pair.ends)} ${pair.fidelity.toFixed(3)} (made)`;
    return label ? { value: pairName(now, index), label } : [];
  });
  const edges = doc.value.edges
    .filter(({ id }) => !now.spent.has(id))
    .map((edge) => ({
      value: `#${edge.id}`,
      label: `${linkName(edge)} ${shortFidelity(edge.fidelity)}`,
    }));
  return [...made, ...edges];
}

function PairMenus() {
  const pairs = frame.value ? livePairs(frame.value) : [];
  const choose = (slot: number, name: string) => {
    const next = [...picks.value];
    next[slot] = name;
    picks.value = [...new Set(next.filter(Boolean))];
  };
  return (
    <div class="pair-menus">
      {["First pair", "Second pair"].map((label, slot) => (
        <Select
          key={label}
          label={label}
          value={picks.value[slot] ?? ""}
          choices={[{ value: "", label: `${label} …` }, ...pairs]}
          onChange={(name) => choose(slot, name)}
        />
      ))}
    </div>
  );
}

export function Moves({
  state,
  preview,
  offersFinish,
}: {
  state: AttemptState;
  preview: JobState<AttemptState>;
  /** After the last move the button over the canvas does that. */
  offersFinish: boolean;
}) {
  const planned = preview.value?.replay.steps.at(-1);
  const none = !movesSoFar().length;
  const dots = dotsOf(state.replay);
  const current = planned
    ? planned.point && { ...planned.point, name: planned.title }
    : dots.at(-1);
  return (
    <>
      <div class="stack tight">
        <div class="move-preview" role="status" data-testid="preview">
          {preview.error && <Note error>{preview.error.message}</Note>}
          {planned && (
            <p class={`note ${preview.value?.harmful || preview.value?.stuck ? "error" : ""}`}>
              {planned.caption}{" "}
              {preview.value?.stuck &&
                !state.stuck &&
                "It would cut the source off from the target."}
            </p>
          )}
          {!planned &&
            !preview.error &&
            (state.stuck ? (
              <Note error>
                What is left no longer connects the source to the target. Undo a move.
              </Note>
            ) : (
              <p class="note">
                Pick two pairs on the canvas. If they share one node you can{" "}
                <Term name="swap">swap</Term> them; if they share both you can{" "}
                <Term name="distill">distill</Term> them. You see the result before you commit.
              </p>
            ))}
        </div>
        <div class="row" hidden={!shows("try.hint")}>
          <Button icon={RotateCcw} disabled={none} onClick={() => setMoves([])}>
            Restart
          </Button>
          <Button
            icon={Lightbulb}
            disabled={state.stuck}
            aria-pressed={hinting.value}
            onClick={() => (hinting.value = !hinting.value)}
          >
            Hint
          </Button>
          {state.answer && offersFinish && (
            <Button kind={planned || none ? "plain" : "primary"} icon={Flag} onClick={finish}>
              Finish at {state.answer.fidelity.toFixed(3)}
            </Button>
          )}
        </div>
        {hinting.value && <Hint />}
        {state.stuck && shows("try.finish") && <LosingMove replay={state.replay} />}
        {shows("try.list") && (
          <Details summary="Pick from a list">
            <PairMenus />
          </Details>
        )}
      </div>
      {shows("try.region") && (
        <RegionPlot current={current} trail={dots.filter((dot) => dot !== current)} />
      )}
    </>
  );
}
