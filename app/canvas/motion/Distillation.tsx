/** A distillation: a CNOT and a measurement at each end, and then the two results are compared. */
import type { Point } from "../../model/document";
import { consumedAt } from "../../model/frame";
import { along, between, blend, distance, pathOf } from "../layout/geometry";
import {
  bench,
  centreOf,
  curveTo,
  Dial,
  Doing,
  during,
  Fading,
  Input,
  Lens,
  type Moment,
  pulled,
  Qubit,
  stateOf,
  swing,
  Tag,
} from "./parts";

const TARGET_RADIUS = 10;

/** From the control's dot to the target's ⊕, drawn as far as `drawn`. */
function Cnot({ control, target, drawn }: { control: Point; target: Point; drawn: number }) {
  const tip = between(control, target, drawn * (1 + TARGET_RADIUS / distance(control, target)));
  const reach = (drawn * TARGET_RADIUS) / distance(control, target);
  const [x, y] = [(target.y - control.y) * reach, (control.x - target.x) * reach];
  const d = `M${control.x},${control.y}L${tip.x},${tip.y}M${target.x - x},${target.y - y}l${2 * x},${2 * y}`;
  return (
    <g class="cnot">
      <circle cx={target.x} cy={target.y} r={TARGET_RADIUS * drawn} />
      <path d={d} />
    </g>
  );
}

export function Distillation(moment: Moment) {
  const { frame, t } = moment;
  const { made } = frame.step;
  const inputs = consumedAt(frame);
  const [kept = 0, spent = 0] = frame.replay.pairs[made ?? -1]?.kept ? inputs.toReversed() : inputs;
  const ends = frame.replay.pairs[kept]?.ends ?? ["", ""];
  const [a, b] = [curveTo(moment, kept, ends[1]), curveTo(moment, spent, ends[1])];
  if (!a || !b) return null;
  const output = curveTo(moment, made ?? -1, ends[1]);

  const open = during(t, 0, 0.14) - during(t, 0.84, 1);
  const gates = during(t, 0.14, 0.26);
  const dials = during(t, 0.36, 0.42);
  const measured = during(t, 0.5, 0.56);
  const sent = during(t, 0.56, 0.72);
  const settled = during(t, 0.76, 0.84);
  // Both results are as likely to be 0 as 1. What counts is whether they agree.
  const bit = frame.index % 2;
  const [near, far] = ([0, 2] as const).map((end, side) => {
    const node = ends[side] ?? "";
    const [left, right] = bench(centreOf(moment, node), a[end], b[end], 16);
    const [control, target] = [between(a[end], left, open), between(b[end], right, open)];
    return { node, control, target, result: side && !output ? 1 - bit : bit };
  });
  if (!near || !far) return null;
  const [keeping, spending] = [
    pulled(a, near.control, far.control),
    pulled(b, near.target, far.target),
  ];
  const becoming =
    output && blend(keeping, pulled(output, near.control, far.control), during(t, 0.8, 1));
  const agreed = during(t, 0.7, 0.73);

  return (
    <g class={output ? "distilling" : "distilling failing"}>
      {ends.map((node) => (
        <Lens key={node} moment={moment} node={node} open={open} />
      ))}
      <Input moment={moment} pair={spent} curve={spending} opacity={1 - measured} />
      <Input moment={moment} pair={kept} curve={keeping} opacity={1 - settled} />
      {becoming && <path class="distill" d={pathOf(becoming)} opacity={settled} />}
      {[near, far].map(({ node, control, target, result }, side) => (
        <g key={node}>
          <Qubit
            moment={moment}
            at={target}
            state={measured ? (output ? "measured now" : "lost") : stateOf(moment, spent)}
            grown={open}
          />
          <Fading opacity={gates && 1 - dials}>
            <Cnot control={control} target={target} drawn={gates} />
          </Fading>
          <Qubit
            moment={moment}
            at={control}
            state={settled > 0.5 ? (output ? "distill" : "lost") : stateOf(moment, kept)}
            grown={open}
          />
          <Fading opacity={dials - settled}>
            <rect class="meter" x={target.x - 13} y={target.y - 12} width={26} height={23} rx={5} />
            <Dial at={target} needle={swing(during(t, 0.4, 0.54), 2 * result - 1)} />
          </Fading>
          <Doing
            moment={moment}
            node={node}
            toward={[a[1], b[1]]}
            text={t < 0.38 ? "CNOT" : "measure"}
            opacity={during(t, 0.08, 0.16) - during(t, 0.58, 0.66)}
          />
          <Tag
            at={along(spending, side ? 0.88 - 0.34 * sent : 0.12 + 0.34 * sent)}
            kind="bits"
            opacity={during(t, 0.53, 0.57) - agreed}
            text={String(result)}
          />
        </g>
      ))}
      <Tag
        at={along(spending, 0.5)}
        kind={output ? "bits agree" : "bits differ"}
        opacity={agreed - during(t, 0.92, 1)}
        text={`${near.result} ${output ? "=" : "≠"} ${far.result}: ${output ? "keep" : "discard"}`}
      />
    </g>
  );
}
