/** Animates an operation: its two inputs visibly become its output. */
import { computed, effect, signal, untracked } from "@preact/signals";
import { consumedAt, type Frame, operationOn } from "../../model/frame";
import { speed } from "../../replay/player";
import { prefersStill } from "../../state/mode";
import { frame } from "../../state/stage";
import { blend, halves, pathOf, reversed } from "../layout/geometry";
import { Distillation } from "./Distillation";
import { curveTo, during, type Moment } from "./parts";
import { Swap } from "./Swap";

const [LINES_MS, QUBITS_MS] = [800, 2800];

const progress = signal<{ frame: Frame; t: number } | null>(null);
export const moving = computed(() => !!progress.value && progress.value.frame === frame.value);

export function finishMotion(): void {
  progress.value = null;
}

/** Start an animation whenever the replay goes on by one operation. Returns how to stop that. */
export function followSteps(withQubits: () => boolean): () => void {
  let shown: Frame | null = null;
  return effect(() => {
    const [before, now] = [shown, frame.value];
    shown = now;
    const oneMore = now && before && now.operations === before.operations + 1;
    if (!oneMore || !consumedAt(now).length || prefersStill()) return;
    const lasts = untracked(() => (withQubits() ? QUBITS_MS : LINES_MS) / speed.value);
    const started = performance.now();
    const advance = () => {
      const t = (performance.now() - started) / lasts;
      progress.value = t < 1 && progress.peek() ? { frame: now, t } : null;
      if (progress.peek()) request = requestAnimationFrame(advance);
    };
    let request = requestAnimationFrame(advance);
    progress.value = { frame: now, t: 0 };
    return () => {
      cancelAnimationFrame(request);
      finishMotion();
    };
  });
}

/** Where there are no qubits to show, the lines alone move. Those of a failure fade. */
function Lines(moment: Moment) {
  const { replay, step } = moment.frame;
  const made = replay.pairs[step.made ?? -1];
  return consumedAt(moment.frame).map((input) => {
    const { ends = ["", ""] } = replay.pairs[input] ?? {};
    // The end that an input shares with the output stays where it is.
    const fixed = ends.find((end) => made?.ends.includes(end)) ?? ends[0];
    const [from, whole] = [curveTo(moment, input, fixed), curveTo(moment, step.made ?? -1, fixed)];
    if (!from) return null;
    if (!whole) return <path key={input} class="lost" d={pathOf(from)} opacity={1 - moment.t} />;
    const to = made?.op === "swap" ? halves(whole)[1] : whole;
    const d = pathOf(reversed(blend(from, to, during(moment.t, 0, 1))));
    return <path key={input} class={made?.op} d={d} />;
  });
}

export function Motion(stage: Omit<Moment, "frame" | "t">) {
  if (!moving.value || !progress.value) return null;
  const moment = { ...stage, ...progress.value };
  const operation = operationOn(moment.frame.replay.pairs, consumedAt(moment.frame));
  const Qubits = operation === "swap" ? Swap : Distillation;
  return (
    <g class="motion" aria-hidden>
      {stage.layout.seats ? <Qubits {...moment} /> : <Lines {...moment} />}
    </g>
  );
}
