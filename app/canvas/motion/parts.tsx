/** The pieces of an animated operation. All are functions of its progress `t`, from 0 to 1. */
import { easeCubicInOut } from "d3-ease";
import type { ComponentChildren } from "preact";
import type { Point } from "../../model/document";
import { shortFidelity } from "../../model/fidelity-text";
import type { Frame } from "../../model/frame";
import { shortened, textWidth } from "../../ui/text-width";
import { type Layout, pairCurve } from "../layout/curves";
import {
  along,
  type Box,
  between,
  type Curve,
  distance,
  pathOf,
  reversed,
} from "../layout/geometry";
import { labelWidth } from "../layout/labels";
import { middleOf, qubitRadius } from "../layout/qubits";
import { labelShape } from "../shapes/Layers";
import type { Disc } from "../shapes/shapes";

export interface Moment {
  frame: Frame;
  layout: Layout;
  view: Box;
  /** The qubits that take no part. */
  bystanders: Disc[];
  t: number;
}

/** How far the part of the animation between two moments has come. */
export const during = (t: number, from: number, to: number): number =>
  easeCubicInOut(Math.max(0, Math.min(1, (t - from) / (to - from))));

export const centreOf = ({ layout }: Moment, node: string): Point =>
  layout.nodes.get(node) ?? { x: 0, y: 0 };

/** A pair's curve, turned so that it ends at `node`. */
export function curveTo(moment: Moment, pair: number, node: string): Curve | undefined {
  const [curve, end] = [
    pairCurve(moment.layout, moment.frame.replay, pair),
    centreOf(moment, node),
  ];
  return curve && (distance(curve[2], end) <= distance(curve[0], end) ? curve : reversed(curve));
}

/** The curve with its ends elsewhere, bent as it was. */
export function pulled([a, control, b]: Curve, start: Point, end: Point): Curve {
  const [before, after] = [between(a, b, 0.5), between(start, end, 0.5)];
  return [start, { x: control.x + after.x - before.x, y: control.y + after.y - before.y }, end];
}

/** Two places either side of a node's centre, in the order that keeps two qubits' lines apart. */
export function bench(centre: Point, first: Point, second: Point, half: number): [Point, Point] {
  const reach = half / (distance(first, second) || 1);
  const [x, y] = [(second.x - first.x) * reach, (second.y - first.y) * reach];
  return [
    { x: centre.x - x, y: centre.y - y },
    { x: centre.x + x, y: centre.y + y },
  ];
}

/** The node under a magnifying glass, while it works. */
export function Lens({ moment, node, open }: { moment: Moment; node: string; open: number }) {
  const [centre, { radius }] = [centreOf(moment, node), moment.layout];
  const r = radius + (lensRadius(radius) - radius) * open;
  const aside = moment.bystanders.filter((qubit) => distance(qubit, centre) < radius);
  return (
    <g opacity={Math.min(1, 4 * open)}>
      <circle class="lens" cx={centre.x} cy={centre.y} r={r} />
      {aside.map((qubit) => {
        const { x, y } = between(
          centre,
          qubit,
          1 + (open * (r - 6)) / distance(centre, qubit) - open,
        );
        const size = qubit.radius + (2.6 - qubit.radius) * open;
        return <circle key={qubit.key} class={qubit.className} cx={x} cy={y} r={size} />;
      })}
    </g>
  );
}

const lensRadius = (radius: number) => Math.max(41, radius * 1.5);

/** What a node is doing, on the side of it that the lines `toward` leave free. */
export function Doing(props: {
  moment: Moment;
  node: string;
  toward: Point[];
  text: string;
  opacity: number;
}) {
  const { layout, view } = props.moment;
  const centre = centreOf(props.moment, props.node);
  const text = `${shortened(layout.names.get(props.node) ?? "", 90, 14)}: ${props.text}`;
  const [half, gap] = [textWidth(text, 14) / 2 + 12, lensRadius(layout.radius) + 16];
  const wanted = middleOf(props.toward).y > centre.y ? -gap : gap;
  // For a moment it may share the legend's line, which lies under the view.
  const fits = centre.y + wanted > view.y + 12 && centre.y + wanted < view.y + view.height + 14;
  const x = Math.max(view.x + half, Math.min(view.x + view.width - half, centre.x));
  const at = { x, y: centre.y + (fits ? wanted : -wanted) };
  return <Tag at={at} kind="doing" opacity={props.opacity} text={text} />;
}

export function Tag(props: { at: Point; kind: string; opacity: number; text: string }) {
  const { at, kind, opacity, text } = props;
  if (!opacity) return null;
  return (
    <g class="labels" opacity={opacity}>
      {labelShape({ key: kind, className: kind, text, ...at, width: labelWidth({ text }) + 4 })}
    </g>
  );
}

/** An input as it looked before the step: a line, and its fidelity. */
export function Input(props: { moment: Moment; pair: number; curve: Curve; opacity: number }) {
  const { op = "edge", fidelity = 0 } = props.moment.frame.replay.pairs[props.pair] ?? {};
  return (
    <>
      <path class={op} d={pathOf(props.curve)} opacity={props.opacity} />
      <Tag
        at={along(props.curve, 0.5)}
        kind={op === "edge" ? "claimed" : `made ${op}`}
        opacity={Math.min(props.opacity, 1 - during(props.moment.t, 0.42, 0.52))}
        text={op === "edge" ? shortFidelity(fidelity) : fidelity.toFixed(3)}
      />
    </>
  );
}

export function Qubit(props: { moment: Moment; at: Point; state: string; grown?: number }) {
  const { moment, at, state, grown = 0 } = props;
  const usual = qubitRadius(moment.layout.radius);
  return <circle class={`qubit ${state}`} cx={at.x} cy={at.y} r={usual + (5.5 - usual) * grown} />;
}

export const stateOf = ({ frame }: Moment, pair: number): string =>
  frame.replay.pairs[pair]?.op.replace("edge", "claimed") ?? "";

/** A measurement's dial. `needle` runs from −1 to 1. */
export function Dial({ at: { x, y }, needle }: { at: Point; needle: number }) {
  const tip = `${12.5 * Math.sin(0.75 * needle)},${-12.5 * Math.cos(0.75 * needle)}`;
  return (
    <path class="dial" d={`M${x - 7.5},${y + 3.5}a7.5,7.5 0 0 1 15,0M${x},${y + 5.5}l${tip}`} />
  );
}

/** The needle swings, and comes to rest at `result`. */
export const swing = (progress: number, result: number): number =>
  result * progress + Math.sin(3 * Math.PI * progress) * (1 - progress);

export function Fading({ opacity, children }: { opacity: number; children: ComponentChildren }) {
  return opacity > 0 ? <g opacity={opacity}>{children}</g> : null;
}
