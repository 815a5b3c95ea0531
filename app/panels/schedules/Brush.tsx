/** A rectangle that the user drags out over a plot. It shows `range`, and holds no state. */
import { brush, brushX, type D3BrushEvent } from "d3-brush";
import { pointer, select } from "d3-selection";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Area } from "../../charts/Plot";

export type Span = [low: number, high: number];

export interface Range {
  x: Span;
  /** Left out for a brush that spans the plot's height. */
  y?: Span;
}

interface Props {
  area: Area;
  both?: boolean;
  range: Range | null;
  onBrush(range: Range): void;
  /** At this place in the area, in pixels. */
  onTap(x: number, y: number): void;
}

const LEAST_DRAG = 4;

export function Brush(props: Props) {
  const group = useRef<SVGGElement>(null);
  const latest = useRef(props);
  latest.current = props;
  const dragging = useRef(false);
  const { area, both } = props;
  const behaviour = useRef(both ? brush() : brushX()).current;

  const show = () => {
    const { area: now, range: wanted } = latest.current;
    if (!group.current || dragging.current) return;
    const inside = (value: number, size: number) => Math.max(0, Math.min(size, value));
    const [left = 0, right = 0] = (wanted?.x ?? []).map((at) => inside(now.x(at), now.width));
    const [bottom = 0, top = 0] = (wanted?.y ?? []).map((at) => inside(now.y(at), now.height));
    const corners: [Span, Span] = [
      [left, top],
      [right, bottom],
    ];
    behaviour.move(select(group.current), wanted && (both ? corners : [left, right]));
  };

  useLayoutEffect(() => {
    const node = group.current;
    if (!node) return;
    let [start, moved] = [[0, 0] as Span, false];
    const place = (event: Event) =>
      pointer((event as TouchEvent).changedTouches?.[0] ?? event, node);
    behaviour
      .extent([
        [0, 0],
        [area.width, area.height],
      ])
      .on("start brush end", ({ type, selection, sourceEvent }: D3BrushEvent<unknown>) => {
        if (!sourceEvent) return;
        const { area: now, onBrush, onTap } = latest.current;
        const [x, y] = place(sourceEvent);
        if (type === "start") [start, moved] = [[x, y], false];
        moved ||= Math.hypot(x - start[0], y - start[1]) > LEAST_DRAG;
        dragging.current = type !== "end";
        if (moved && selection) onBrush(rangeOf(selection.flat(), now));
        if (type !== "end") return;
        if (!moved) onTap(x, y);
        queueMicrotask(show);
      });
    select(node).call(behaviour);
  }, [area.width, area.height]);

  useLayoutEffect(show);
  return <g ref={group} class="brush" />;
}

function rangeOf(pixels: number[], { x, y }: Area): Range {
  const [a = 0, b = 0, right, bottom] = pixels;
  if (right === undefined || bottom === undefined) return { x: [x.invert(a), x.invert(b)] };
  return { x: [x.invert(a), x.invert(right)], y: [y.invert(bottom), y.invert(b)] };
}
