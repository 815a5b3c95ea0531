/** Fidelity against the chance of success, for every schedule. */
import { least } from "d3-array";
import { curveStepBefore, line } from "d3-shape";
import { Figure } from "../../charts/Figure";
import { type Area, Plot, padded } from "../../charts/Plot";
import { percent } from "../../model/fidelity-text";
import { Term } from "../../ui/Term";
import { Brush, type Span } from "./Brush";
import { Count } from "./Count";
import { useStrategyMarks } from "./marks";
import { EVERYTHING, rounded, selection } from "./selection";
import { type Dot, useSurvey } from "./survey";

const TITLE = "Fidelity against success";
/** Half the side of the box that a tap selects, in pixels. */
const TAP_REACH = 4;

const place = ({ x, y }: Area, [fidelity, success]: Dot): Span => [x(fidelity), y(success)];

function choose({ x, y }: Area, fidelity: Span, success: Span): void {
  selection.value = {
    fidelity: rounded(fidelity, x.invert(2) - x.invert(0)),
    success: rounded(success, y.invert(0) - y.invert(2)),
  };
}

function chooseNearest(area: Area, dots: Dot[], tapX: number, tapY: number): void {
  const places = dots.map((dot) => place(area, dot));
  const [x, y] = least(places, ([a, b]) => Math.hypot(a - tapX, b - tapY)) ?? [tapX, tapY];
  const fidelity: Span = [area.x.invert(x - TAP_REACH), area.x.invert(x + TAP_REACH)];
  choose(area, fidelity, [area.y.invert(y + TAP_REACH), area.y.invert(y - TAP_REACH)]);
}

export function TradeOff() {
  const job = useSurvey();
  const charts = job.latest?.charts;
  const { marks, stale } = useStrategyMarks(!!charts);
  if (!charts) return <Count job={job} />;
  const { front, thinned } = charts;
  const dots = [...charts.dots, ...front];
  const [lowest] = padded(
    dots.map(([, success]) => success),
    0.05,
    0.2,
  );
  const { fidelity, success } = selection.value;
  const table = () => ({
    columns: ["Fidelity", "Success", "Pareto front"],
    rows: [
      ...front.map(([f, p]) => [f.toFixed(4), percent(p), "yes"]),
      ...charts.dots
        .filter(([f, p]) => !front.some((dot) => dot[0] === f && dot[1] === p))
        .map(([f, p]) => [f.toFixed(4), percent(p), "no"]),
    ],
  });
  const note = (
    <>
      On the <Term name="pareto">Pareto front</Term>, more fidelity costs chance of success. Drag a
      box, or tap a dot, to list those schedules.
      {thinned && " Dots that would overlap are drawn once."}
    </>
  );
  return (
    <>
      <Count job={job} />
      <Figure title={TITLE} table={table} stale={job.stale} note={note}>
        <Plot
          name={TITLE}
          x={{
            label: "Fidelity",
            domain: padded(
              dots.map(([f]) => f),
              0.04,
            ),
          }}
          y={{ label: "Chance of success", domain: [Math.max(0, lowest), 1], format: percent }}
          height={230}
          margin={{ top: 12 }}
          legend={[
            { label: "Pareto front", color: "var(--ink)" },
            ...marks.map(({ label, color = "" }) => ({ label, color, mark: "ring" as const })),
          ]}
        >
          {(area) => (
            <g class="census">
              <path class="dots" d={dots.map((dot) => `M${place(area, dot)}h0`).join("")} />
              <path
                class="front"
                d={
                  line().curve(curveStepBefore)(
                    front.toReversed().map((dot) => place(area, dot)),
                  ) ?? ""
                }
              />
              <path
                class="dots on-front"
                d={front.map((dot) => `M${place(area, dot)}h0`).join("")}
              />
              {marks.map(({ label, color, fidelity: f, success: p = 1 }) => (
                <circle
                  key={label}
                  class={`ring ${stale ? "stale" : ""}`}
                  cx={area.x(f)}
                  cy={area.y(p)}
                  r={5.5}
                  stroke={color}
                />
              ))}
              <Brush
                both
                area={area}
                range={selection.value === EVERYTHING ? null : { x: fidelity, y: success }}
                onBrush={({ x, y = EVERYTHING.success }) => choose(area, x, y)}
                onTap={(x, y) => chooseNearest(area, dots, x, y)}
              />
            </g>
          )}
        </Plot>
      </Figure>
    </>
  );
}
