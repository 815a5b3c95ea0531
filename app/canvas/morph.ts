/** Animates an operation: its two inputs visibly become its output. */
import { easeCubicInOut } from "d3-ease";
import { select } from "d3-selection";
import "d3-transition";
import type { Frame } from "../model/frame";
import { type Layout, pairCurve } from "./layout/curves";
import { blend, type Curve, distance, halves, pathOf, reversed } from "./layout/geometry";

export function stopMorph(root: SVGGElement): void {
  select(root).select(".morphs").selectAll("path").interrupt().remove();
}

export function morph(root: SVGGElement, layout: Layout, frame: Frame, duration: number): void {
  const { replay, step } = frame;
  const made = replay.pairs[step.made ?? -1];
  const output = pairCurve(layout, replay, step.made ?? -1);
  if (!made || !output) return;
  const goals = made.op === "swap" ? halves(output) : [output];
  const travel = (from: Curve, to: Curve) =>
    Math.min(distance(from[0], to[0]), distance(from[2], to[2])) * 1000 +
    distance(from[0], to[0]) +
    distance(from[2], to[2]);
  for (const input of made.inputs) {
    const from = pairCurve(layout, replay, input);
    if (!from) continue;
    // The end that an input shares with the output stays where it is.
    const [to = output] = [...goals, ...goals.map(reversed)].sort(
      (a, b) => travel(from, a) - travel(from, b),
    );
    select(root)
      .select(".morphs")
      .append("path")
      .attr("class", made.op)
      .attr("d", pathOf(from))
      .transition()
      .duration(duration)
      .ease(easeCubicInOut)
      .attrTween("d", () => (t) => pathOf(blend(from, to, t)))
      .remove();
  }
  const key = `pair:${step.made}`;
  for (const element of root.querySelectorAll(`[data-pick="${key}"], [data-label="${key}"]`)) {
    // Not a fade: that would give the element a layer of its own, which is slow on a large map.
    element.animate({ visibility: ["hidden", "hidden"] }, duration * 0.95);
  }
}
