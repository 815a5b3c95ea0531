import type { Area } from "../../charts/Plot";
import { pointsAt } from "../../state/pointing";
import { shortened, textWidth } from "../../ui/text-width";
import type { Mark } from "./marks";

const ROW = 14;
const FONT = 11;
/** The plot's left margin, which labels may use. */
const MARGIN = 52;

export const roomFor = (marks: Mark[]): number => 10 + marks.length * ROW;

/** A line for each mark, lowest first. Their labels climb like stairs, so that none can collide. */
export function MarkLabels({ marks, area }: { marks: Mark[]; area: Area }) {
  return marks.map(({ label, fidelity, color = "var(--ink)", edges = [] }, row) => {
    const x = area.x(fidelity);
    const leftwards = x + MARGIN > Math.min(textWidth(label, FONT), area.width - x);
    const room = leftwards ? x + MARGIN : area.width - x;
    const y = -8 - row * ROW;
    return (
      <g key={row} class="mark" transform={`translate(${x},0)`} {...pointsAt({ edges })}>
        <title>{`${label}: ${fidelity.toFixed(4)}`}</title>
        <line y1={y - 7} y2={area.height} stroke={color} />
        <text
          x={leftwards ? -4 : 4}
          y={y + 2}
          text-anchor={leftwards ? "end" : "start"}
          fill={color}
        >
          {shortened(label, room, FONT)}
        </text>
      </g>
    );
  });
}
