import { batch } from "@preact/signals";
import { ChartColumn, Dices } from "lucide-preact";
import { useEffect, useRef } from "preact/hooks";
import type { Planned, Run } from "../../model/core";
import { NEAR_ENOUGH } from "../../model/fidelity-text";
import { playing, togglePlay } from "../../replay/player";
import { type Args, type JobState, useJob } from "../../solver/jobs";
import type { Panel } from "../../state/panel";
import { shows } from "../../state/parts";
import { problem, result } from "../../state/result";
import { useStage } from "../../state/stage";
import { Button } from "../../ui/Button";
import { JobStatus, NeedsPath, TryExample } from "../../ui/notes";
import { grouped } from "../../ui/words";
import { DecisionTree } from "./DecisionTree";
import { Headline } from "./Headline";
import { Rolls } from "./Rolls";
import { RunHistogram } from "./RunHistogram";
import { Subjects } from "./Subjects";
import * as state from "./state";
import "./recovery.css";

const MANY = 1000;

type Script = Omit<Args<"recovery.runs">, "count"> | null;

/** One run, on the canvas. While another outcome is worked out, the run before it stays there. */
function useRun(script: Script): JobState<Run> {
  const forced = [...state.forced.value].map((each) => (each === "-" ? null : each === "s"));
  const job = useJob(script && { job: "recovery.run", args: { ...script, forced }, urgent: true });
  const ranOn = useRef<object | undefined>(undefined);
  if (job.value) ranOn.current = script?.network;
  const replay = script && script.network === ranOn.current ? job.latest?.replay : undefined;
  useStage({ replay: replay ?? null });
  useEffect(() => {
    if (!job.value || !state.playWhenReady.peek()) return;
    state.playWhenReady.value = false;
    if (!playing.peek()) togglePlay();
  }, [job.value]);
  return job;
}

function Runs(props: { script: Script; run: JobState<Run>; onRun(): void }) {
  const { script, run, onRun } = props;
  const isMany = state.shown.value === "many";
  const args = script && isMany && { ...script, count: MANY };
  const many = useJob(args ? { job: "recovery.runs", args, urgent: true } : null);
  const throwDice = (shown: "once" | "many") =>
    batch(() => {
      onRun();
      state.startOver(() => (state.seed.value = (state.seed.value + 1) % 2 ** 31));
      state.shown.value = shown;
      state.playWhenReady.value = shown === "once";
    });
  return (
    <>
      <div class="row" hidden={!shows("recovery.once") && !shows("recovery.many")}>
        {shows("recovery.once") && (
          <Button kind="primary" icon={Dices} disabled={!script} onClick={() => throwDice("once")}>
            Run once
          </Button>
        )}
        {shows("recovery.many") && (
          <Button icon={ChartColumn} disabled={!script} onClick={() => throwDice("many")}>
            Run {grouped(MANY)}
          </Button>
        )}
      </div>
      <JobStatus job={isMany ? many : run} doing="Running" />
      {isMany
        ? many.latest && <RunHistogram histogram={many.latest} total={MANY} stale={many.stale} />
        : run.latest && shows("recovery.steps") && <Rolls run={run.latest} stale={run.stale} />}
    </>
  );
}

/** Why a plan has no decision to make, where that is so. */
function Undecided({ planned: { plan, tree } }: { planned: Planned }) {
  if (tree.some(({ failure }) => failure !== null)) return null;
  const reach = plan.proven_optimal ? "No plan reaches" : "No plan was found that reaches";
  return (
    <TryExample name="three-hops">
      {plan.delivery_probability
        ? "This plan does nothing that can fail. Ask for a higher fidelity, or add pairs to spare."
        : `${reach} ${plan.min_fidelity ?? "more than ½"}. Ask for less, or add pairs to distill.`}
    </TryExample>
  );
}

function View() {
  const [plan, fixed, goal] = [state.usePlan(), state.useFixed(), state.goalArguments()];
  const isTree = state.view.value === "tree";
  const what = {
    given: result.value.value && { program: result.value.value.program },
    fixed: fixed.value && { program: fixed.value.program },
    plan: plan.value && { steps: plan.value.plan.steps },
  }[isTree ? "plan" : state.subject.value];
  const script = goal && what ? { ...goal, ...what, seed: state.seed.value } : null;
  const run = useRun(script);
  if (!problem.value || result.value.error) {
    return <NeedsPath>you can run its schedule with dice, and plan for the failures.</NeedsPath>;
  }
  // What is being run must hold still.
  const stopSearching = () => [plan, fixed].forEach((job) => void job.stop());
  const lead = plan.value && fixed.value ? fixed.value.best - plan.value.plan.value : 0;
  const isBehind = !isTree && plan.status !== "running" && lead > NEAR_ENOUGH;
  return (
    <>
      {!isTree && shows("recovery.subjects") && (
        <Subjects fixed={fixed.latest} plan={plan.latest?.plan} stale={plan.stale} />
      )}
      {isBehind && (
        <p class="muted small">
          A plan does one operation at a time, so where pairs decay it can lose to a schedule.
          Otherwise a longer search catches up.
        </p>
      )}
      {plan.value && plan.status !== "running" && <Undecided planned={plan.value} />}
      {isTree ? (
        plan.latest && <DecisionTree planned={plan.latest} run={run.latest} stale={plan.stale} />
      ) : (
        <Runs script={script} run={run} onRun={stopSearching} />
      )}
    </>
  );
}

export default {
  id: "recovery",
  title: "When operations fail",
  about: "Run a schedule with dice, and plan the way round each failure",
  order: 35,
  views: { chosen: state.view, choices: state.VIEWS },
  hidesResult: true,
  Headline,
  View,
} satisfies Panel;
