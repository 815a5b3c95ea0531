import type { ComponentType } from "preact";
import { useMemo } from "preact/hooks";
import type { EdgeSpreads } from "../../model/core";
import { useJob } from "../../solver/jobs";
import type { Panel } from "../../state/panel";
import { shows } from "../../state/parts";
import { problem, result } from "../../state/result";
import { type EdgeMark, useStage } from "../../state/stage";
import { endGesture, network } from "../../state/store";
import { Button } from "../../ui/Button";
import { Slider } from "../../ui/controls";
import { NeedsPath, Note } from "../../ui/notes";
import { Term } from "../../ui/Term";
import { Curves } from "./Curves";
import { Capped, OwnSigmas } from "./EdgeSigmas";
import { Hindsight } from "./Hindsight";
import { Merges } from "./Merges";
import { OpenRiskExample, Risk } from "./Risk";
import { Sampling } from "./Sampling";
import { Spread } from "./Spread";
import { banded, isUncertain, setSigma, sigma, VIEWS, view } from "./state";
import "./noise.css";

const SLIDER_END = 0.15;
const FULL_BLUR_AT = 0.12;
/** With more, only the edges that differ from the slider spell their σ out. */
const FEW_EDGES = 16;
const SUGGESTED = 0.03;

const BODIES: Record<string, ComponentType> = {
  spread: Spread,
  merges: Merges,
  curves: Curves,
  hindsight: Hindsight,
  risk: Risk,
};

function marksOf(spreads: EdgeSpreads | undefined, accented: string[] = []) {
  const { sigmas = [], capped = [] } = spreads ?? {};
  const isCapped = new Set(capped);
  const marks = new Map<string, EdgeMark>();
  for (const [id, sd] of sigmas) {
    const star = isCapped.has(id) ? "*" : "";
    const worthNoting = sigmas.length <= FEW_EDGES || sd !== sigma.peek();
    const note = worthNoting ? { note: `± ${Number(sd.toPrecision(2))}${star}` } : {};
    if (sd || star) marks.set(id, { blur: Math.min(1, sd / FULL_BLUR_AT), ...note });
  }
  for (const id of accented) marks.set(id, { ...marks.get(id), band: "accent" });
  return marks;
}

function Certain() {
  return (
    <Note>
      <div class="stack tight">
        <p>
          So far every fidelity is known exactly. A real router knows only an estimate: it commits
          to a schedule, and gets whatever the true fidelities give. Raise σ to see what that costs.
        </p>
        <div class="row" hidden={!shows("noise.options")}>
          <Button kind="primary" onClick={() => setSigma(SUGGESTED)}>
            Try σ = {SUGGESTED}
          </Button>
          <OpenRiskExample />
        </div>
      </div>
    </Note>
  );
}

function Body() {
  const Chosen = BODIES[view.value] ?? Spread;
  if (!problem.value || result.value.error) {
    return (
      <NeedsPath>
        this shows what each strategy delivers when the fidelities are uncertain.
      </NeedsPath>
    );
  }
  return isUncertain.value || Chosen === Curves ? <Chosen /> : <Certain />;
}

function View() {
  const args = { network: network.value };
  const spreads = useJob({ job: "noise.edges", args, urgent: true }).latest;
  const band = banded.value;
  useStage({
    marks: useMemo(() => marksOf(spreads, band?.edges), [spreads, band]),
    legend: band ? [{ band: "accent", label: band.label }] : [],
  });
  return (
    <>
      {shows("noise.sigma") && (
        <Slider
          label={<Term name="sigma">Uncertainty, σ</Term>}
          data-testid="noise-sigma"
          value={sigma.value}
          min={0}
          max={Math.max(SLIDER_END, sigma.value)}
          step={0.001}
          format={(value) => value.toFixed(3)}
          onInput={(value) => setSigma(value, "sigma")}
          onRelease={endGesture}
        />
      )}
      {spreads && <Capped {...spreads} />}
      <Body />
      <div class="stack tight" hidden={!shows("noise.options")}>
        <OwnSigmas />
        <Sampling />
      </div>
    </>
  );
}

export default {
  id: "noise",
  title: "Uncertainty",
  about: "What is delivered when the fidelities are only estimates",
  order: 50,
  views: { chosen: view, choices: VIEWS },
  View,
} satisfies Panel;
