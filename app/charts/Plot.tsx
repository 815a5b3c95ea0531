/** Axes, a grid and a legend, at the width that is there. The caller draws the marks. */

import { type ScaleContinuousNumeric, scaleLinear, scaleLog } from "d3-scale";
import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { useStageRoom } from "../ui/OnStage";
import { shortened, textWidth } from "../ui/text-width";
import { useWidth } from "../ui/use-width";

export interface Axis {
  label: string;
  domain: [number, number];
  log?: boolean;
  ticks?: number[];
  format?(value: number): string;
}

export interface LegendEntry {
  label: string;
  color: string;
  /** A line by default. */
  mark?: "dot" | "ring" | "box";
  dash?: string;
}

export type Scale = ScaleContinuousNumeric<number, number>;

/** The scales map to the plotting area, whose top left corner is (0, 0). */
export interface Area {
  x: Scale;
  y: Scale;
  width: number;
  height: number;
  /** A `clip-path` that keeps marks inside the area. */
  clip: string;
}

interface Props {
  /** Names the chart for screen readers, in the Export menu and in its file. */
  name: string;
  x: Axis;
  y: Axis;
  /** In the panel. On the stage a chart fills the room. */
  height?: number;
  /** Room for labels that the caller draws above or to the right of the area. */
  margin?: { top?: number; right?: number; left?: number };
  /** Drawn inside the SVG, so that an exported figure has it. */
  legend?: LegendEntry[];
  children(area: Area): ComponentChildren;
}

const LEGEND_ROW = 18;
const BOTTOM = 38;

/** Each strategy looks the same in every chart, and differs by more than its colour. */
export function strategyStyle(name: string): { color: string; dash: string | undefined } {
  const dashes: Record<string, string> = {
    sp: "2 3",
    lpr: "6 3",
    twopath: "8 3 2 3",
    recursive: "4 4",
    pts: "10 4",
    stp: "1 4",
  };
  return { color: `var(--strategy-${name}, var(--ink))`, dash: dashes[name] };
}

/** The range of some values, widened by a share of itself and to at least `least`. */
export function padded(values: number[], share = 0.08, least = 0.01): [number, number] {
  const low = values.reduce((a, b) => Math.min(a, b), Infinity);
  const high = values.reduce((a, b) => Math.max(a, b), -Infinity);
  const extra = Math.max((high - low) * share, (least - (high - low)) / 2);
  return values.length ? [low - extra, high + extra] : [0, 1];
}

function scaleOf(axis: Axis, range: [number, number], pixelsPerTick: number) {
  const scale: Scale = (axis.log ? scaleLog() : scaleLinear()).domain(axis.domain).range(range);
  const count = Math.max(2, Math.abs(range[1] - range[0]) / pixelsPerTick);
  const plain = scale.tickFormat(count, axis.log ? "~g" : undefined);
  const ticks = axis.ticks ?? scale.ticks(count).filter((tick) => plain(tick) !== "");
  return { scale, ticks, format: axis.format ?? plain };
}

/** Lay a legend's entries out in rows. */
export function flow<T extends { label: string }>(entries: T[], width: number) {
  let [x, row] = [0, 0];
  return entries.map((entry) => {
    const label = shortened(entry.label, width - 25, 12);
    const size = 38 + textWidth(label, 12);
    if (x && x + size > width + 12) [x, row] = [0, row + 1];
    x += size;
    return { ...entry, label, x: x - size, row };
  });
}

function Swatch({ mark, color, dash }: LegendEntry) {
  if (mark === "box") return <rect x={4} y={-5} width={14} height={10} rx={2} fill={color} />;
  if (mark)
    return (
      <circle
        cx={12}
        r={4}
        fill={mark === "dot" ? color : "none"}
        stroke={color}
        stroke-width={1.6}
      />
    );
  return <line x2={20} stroke={color} stroke-width={2.2} stroke-dasharray={dash} />;
}

export function Plot({ name, x, y, height: inPanel = 220, margin, legend = [], children }: Props) {
  const [box, outerWidth] = useWidth<HTMLDivElement>();
  const id = useId();
  const { top = 8, right = 14, left = 54 } = margin ?? {};
  const entries = flow(legend, outerWidth);
  const legendHeight = entries.length ? ((entries.at(-1)?.row ?? 0) + 1) * LEGEND_ROW + 4 : 0;
  const room = useStageRoom();
  const height = room ? Math.max(inPanel * 0.8, room.height - legendHeight) : inPanel;
  const outerHeight = height + legendHeight;
  const area = { width: Math.max(1, outerWidth - left - right), height: height - top - BOTTOM };
  const across = scaleOf(x, [0, area.width], 70);
  const up = scaleOf(y, [area.height, 0], 42);
  return (
    <div ref={box} class="plot" style={{ height: `${outerHeight}px` }}>
      {outerWidth > 0 && (
        // biome-ignore lint/a11y/useSemanticElements: SVG has none
        <svg
          width={outerWidth}
          height={outerHeight}
          role="group"
          aria-label={name}
          data-figure={name}
        >
          <g transform={`translate(${left},${top})`}>
            <clipPath id={id}>
              <rect {...area} />
            </clipPath>
            <g class="axes">
              {across.ticks.map((tick) => (
                <g key={tick}>
                  <path d={`M${across.scale(tick)},${area.height}v4`} />
                  <text x={across.scale(tick)} y={area.height + 17} text-anchor="middle">
                    {across.format(tick)}
                  </text>
                </g>
              ))}
              {up.ticks.map((tick) => (
                <g key={tick}>
                  <path class="grid" d={`M0,${up.scale(tick)}h${area.width}`} />
                  <text x={-7} y={up.scale(tick)} dy="0.35em" text-anchor="end">
                    {up.format(tick)}
                  </text>
                </g>
              ))}
              <path d={`M0,0V${area.height}H${area.width}`} />
              <text class="axis-label" x={area.width / 2} y={area.height + 34}>
                {shortened(x.label, area.width + 2 * right, 12)}
              </text>
              <text
                class="axis-label"
                transform={`translate(${11 - left},${area.height / 2}) rotate(-90)`}
              >
                {y.label}
              </text>
            </g>
            {children({ x: across.scale, y: up.scale, ...area, clip: `url(#${id})` })}
          </g>
          {entries.map((entry, index) => (
            <g
              key={index}
              transform={`translate(${entry.x},${height + 12 + entry.row * LEGEND_ROW})`}
            >
              <Swatch {...entry} />
              <text x={25} dy="0.35em">
                {entry.label}
              </text>
            </g>
          ))}
        </svg>
      )}
    </div>
  );
}
