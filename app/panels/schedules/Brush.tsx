/** A span that the user drags out over a plot. It shows `span`, and holds no state. */
import { brushX, type D3BrushEvent } from "d3-brush";
import { pointer, select } from "d3-selection";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Area } from "../../charts/Plot";

export type Span = [low: number, high: number];

interface Props {
  area: Area;
  span: Span | null;
  onBrush(span: Span): void;
  /** This far across the area, in pixels. */
  onTap(x: number): void;
}

const LEAST_DRAG = 4;

export function Brush(props: Props) {
  const group = useRef<SVGGElement>(null);
  const latest = useRef(props);
  latest.current = props;
  const dragging = useRef(false);
  const { area } = props;
  const behaviour = useRef(brushX()).current;

  const show = () => {
    const { area: now, span } = latest.current;
    if (!group.current || dragging.current) return;
    const inside = (at: number) => Math.max(0, Math.min(now.width, now.x(at)));
    behaviour.move(select(group.current), span && [inside(span[0]), inside(span[1])]);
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
        if (moved && selection) onBrush((selection as Span).map(now.x.invert) as Span);
        if (type !== "end") return;
        if (!moved) onTap(x);
        queueMicrotask(show);
      });
    select(node).call(behaviour);
  }, [area.width, area.height]);

  useLayoutEffect(show);
  return <g ref={group} class="brush" />;
}
