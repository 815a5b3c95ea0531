/** The present step as a circuit with its Bell weights, and as a formula. */
import { BellWeights, beforeAndAfter } from "../charts/BellWeights";
import { Circuit, circuitTable } from "../charts/Circuit";
import { Figure } from "../charts/Figure";
import type { StepCircuit } from "../model/core";
import { consumedAt, type Frame, operationOn, programOf } from "../model/frame";
import { useJob } from "../solver/jobs";
import { stagedFigure } from "../state/panel";
import { setting } from "../state/settings";
import { network } from "../state/store";
import { useStageRoom } from "../ui/OnStage";
import { shownFrame } from "./stops";
import "./step-detail.css";

export const showFormula = setting("formula", false);
export const showCircuit = setting("circuit", false);

const TITLE = "Circuit";

type Operation = Pick<Frame, "replay" | "step" | "index">;

/** This step, if it has gates. Otherwise the next one that has, or else the last. */
function operationNear({ replay, index: now }: Frame): Operation | undefined {
  const operations = replay.steps
    .map((step, index) => ({ replay, step, index }))
    .filter((each) => consumedAt(each).length);
  return operations.find(({ index }) => index >= now) ?? operations.at(-1);
}

function programAt(operation: Operation): string[] {
  const [{ pairs }, inputs] = [operation.replay, consumedAt(operation)];
  return [...inputs.flatMap((input) => programOf(pairs, input)), operationOn(pairs, inputs)];
}

function Gates({ operation, circuit }: { operation: Operation; circuit: StepCircuit }) {
  const [{ pairs }, { made = -1 }, room] = [operation.replay, operation.step, useStageRoom()];
  return (
    <div class={`step-circuit ${room ? "large" : ""}`}>
      <Circuit
        name={TITLE}
        circuit={circuit}
        inputs={consumedAt(operation).map((input) => pairs[input])}
        output={pairs[made]}
        row={room ? Math.max(25, Math.min(44, (room.height - 110) / 4.3)) : undefined}
      />
      {made >= 0 && <BellWeights pairs={beforeAndAfter(pairs, made)} />}
    </div>
  );
}

function StepCircuitFigure({ frame }: { frame: Frame | null }) {
  const operation = frame && operationNear(frame);
  const args = operation && { network: network.value, program: programAt(operation) };
  const job = useJob(args ? { job: "circuit.step", args, urgent: true } : null);
  const { wires = [], gates = [] } = job.value ?? {};
  const ahead = frame && operation ? operation.index - frame.index : 0;
  const when = ahead ? `${ahead > 0 ? "Coming" : "Earlier"}, at step ${operation?.index}: ` : "";
  const heading = (
    <>
      {when}
      {operation?.step.title ?? TITLE}{" "}
      <span class="muted small">
        {gates.some(({ name }) => name === "twirl") && "U is a random twirl. "}
        {gates.some(({ error }) => error) && "Percentages are chances of an error."}
      </span>
    </>
  );
  return (
    <Figure title={TITLE} heading={heading} table={() => circuitTable({ wires, gates })}>
      {operation && job.value && <Gates operation={operation} circuit={job.value} />}
      {frame && !operation && (
        <p class="muted">Nothing is swapped or distilled, so there are no gates.</p>
      )}
      {job.error && <p role="alert">{job.error.message}</p>}
    </Figure>
  );
}

/** It keeps its height from step to step, so that the canvas above it holds still. */
export function StepDetail() {
  const frame = shownFrame.value;
  return (
    <>
      {(showCircuit.value || stagedFigure.value === TITLE) && (
        <div class="step-detail gates" data-testid="step-circuit">
          <StepCircuitFigure frame={frame} />
        </div>
      )}
      {showFormula.value && (
        <p class={`step-detail formula ${frame?.step.formula ? "" : "muted"}`}>
          {frame?.step.formula ?? "Nothing is computed at this step."}
        </p>
      )}
    </>
  );
}
