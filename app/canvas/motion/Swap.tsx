/** A swap: the relay measures its two qubits together, and sends the result on to one end. */
import { consumedAt } from "../../model/frame";
import { between, blend, type Curve, halves, pathOf, reversed } from "../layout/geometry";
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

export function Swap(moment: Moment) {
  const { frame, t } = moment;
  const [first = 0, second = 0] = consumedAt(frame);
  const [one = [], other = []] = [first, second].map(
    (n) => frame.replay.pairs[n]?.ends as string[],
  );
  const relay = one.find((node) => other.includes(node)) ?? "";
  const far = other.find((node) => node !== relay) ?? "";
  const [a, b] = [curveTo(moment, first, relay), curveTo(moment, second, relay)];
  if (!a || !b) return null;
  const output = curveTo(moment, frame.step.made ?? -1, far);
  const centre = centreOf(moment, relay);

  const open = during(t, 0, 0.16) - during(t, 0.82, 1);
  const measuring = during(t, 0.18, 0.26) - during(t, 0.74, 0.82);
  const measured = during(t, 0.46, 0.52);
  const joined = during(t, 0.52, 0.84);
  const sent = during(t, 0.56, 0.88);
  const places = bench(centre, a[2], b[2], 19);
  const [p, q] = [between(a[2], places[0], open), between(b[2], places[1], open)];
  const [left, right] = output ? halves(output) : [];
  const half = (from: Curve, end: typeof p, to: Curve) =>
    pathOf(blend(pulled(from, from[0], between(end, centre, measured)), to, joined));
  const capsule = `M${p.x},${p.y}L${q.x},${q.y}`;
  const arrived = during(t, 0.86, 1);
  const told = output ? [b[0]] : [a[0], b[0]];

  return (
    <g class={output ? "swapping" : "swapping failing"}>
      <Lens moment={moment} node={relay} open={open} />
      <Input moment={moment} pair={first} curve={pulled(a, a[0], p)} opacity={1 - measured} />
      <Input moment={moment} pair={second} curve={pulled(b, b[0], q)} opacity={1 - measured} />
      {left && right && (
        <Fading opacity={measured}>
          <path class="swap" d={half(a, p, left) + half(b, q, reversed(right))} />
        </Fading>
      )}
      <Fading opacity={measuring}>
        <path class="capsule rim" d={capsule} />
        <path class="capsule" d={capsule} />
        <Dial at={centre} needle={swing(during(t, 0.24, 0.48), 0.7)} />
      </Fading>
      {[first, second].map((pair, side) => {
        const [before, after] = [stateOf(moment, pair), output ? "swap" : "lost"];
        const inner = measured > 0.5 ? (output ? "measured now" : "lost") : before;
        return (
          <g key={pair}>
            <Qubit moment={moment} at={side ? q : p} state={inner} grown={open} />
            <Qubit moment={moment} at={(side ? b : a)[0]} state={measured > 0.5 ? after : before} />
          </g>
        );
      })}
      {output && arrived > 0 && (
        <circle class="ripple" cx={b[0].x} cy={b[0].y} r={6 + 14 * arrived} opacity={1 - arrived} />
      )}
      <Doing
        moment={moment}
        node={relay}
        toward={[a[1], b[1]]}
        text={!output && measured ? "the measurement fails" : "Bell measurement"}
        opacity={during(t, 0.08, 0.18) - during(t, 0.76, 0.86)}
      />
      {told.map((end, index) => (
        <Tag
          key={index}
          at={between(centre, end, 0.2 + 0.8 * sent)}
          kind="bits"
          opacity={during(t, 0.52, 0.58) - during(t, 0.84, 0.9)}
          text={output ? "2 bits" : "✕"}
        />
      ))}
    </g>
  );
}
