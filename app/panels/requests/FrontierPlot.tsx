/** The first request's fidelity against the second's. */
import { least } from "d3-array";
import { pointer } from "d3-selection";
import { useState } from "preact/hooks";
import { type Area, type LegendEntry, Plot, padded } from "../../charts/Plot";
import { pointed } from "../../state/pointing";
import { doc, linkName } from "../../state/store";
import { replaySpot, type Spot, type SpotKind, spotText } from "./spots";

const REACH = 24;

const STYLES: Record<SpotKind, LegendEntry> = {
  frontier: { label: "Frontier", color: "var(--ink)", mark: "dot" },
  interleaved: { label: "Interleaved", color: "var(--good)", mark: "ring" },
  block: { label: "Block", color: "var(--strategy-pts)", mark: "box" },
  independent: { label: "Independent", color: "var(--conflict)", mark: "dot" },
  compatible: { label: "Compatible pair", color: "var(--edge-idle)", mark: "dot" },
};

function Mark({ kind }: { kind: SpotKind }) {
  const { color } = STYLES[kind];
  if (kind === "block") {
    return <rect x={-7} y={-7} width={14} height={14} rx={2} fill={color} fill-opacity={0.55} />;
  }
  if (kind === "interleaved") return <circle r={6.5} fill="none" stroke={color} stroke-width={2} />;
  return <circle r={kind === "frontier" ? 3.5 : 5} fill={color} />;
}

interface Props {
  spots: Spot[];
  /** The fidelities that the canvas is replaying. */
  current: [number, number] | undefined;
  partial: boolean;
  zoomed: boolean;
}

function Marks({ spots, current, partial, area }: Omit<Props, "zoomed"> & { area: Area }) {
  const { x, y, width, height, clip } = area;
  const [near, setNear] = useState<Spot>();
  const at = ([a, b]: [number, number]) => `${x(a).toFixed(1)},${y(b).toFixed(1)}`;
  const ofKind = (wanted: SpotKind) => spots.filter(({ kind }) => kind === wanted);
  const corners = ofKind("frontier").map(({ fidelities: [a, b] }) => `V${y(b)}H${x(a)}`);
  const stairs = corners.length ? `M-9,${height + 9}${corners.join("")}V${height + 9}` : "";

  const nearest = (event: MouseEvent) => {
    const [across, down] = pointer(event, event.currentTarget);
    const gap = ({ fidelities: [a, b] }: Spot) =>
      Math.round(Math.hypot(x(a) - across, y(b) - down));
    const spot = least(spots, gap);
    return spot && gap(spot) <= REACH ? spot : undefined;
  };
  const point = (spot: Spot | undefined) => {
    if (spot === near) return;
    setNear(spot);
    const edges = spot?.program?.filter((word) => word[0] === "#").map((word) => word.slice(1));
    pointed.value = edges ? { edges } : null;
  };
  const pick = (spot: Spot | undefined) => {
    if (!spot) return;
    replaySpot(spot);
    // The canvas is about to show the two schedules in their own colours.
    pointed.value = null;
  };

  return (
    <>
      <g clip-path={clip}>
        <path class="reachable" d={stairs} />
        <path class="even" d={`M${at([0, 0])}L${at([1, 1])}`} />
        <path
          class="cloud"
          stroke={STYLES.compatible.color}
          d={ofKind("compatible")
            .map(({ fidelities }) => `M${at(fidelities)}h0`)
            .join("")}
        />
        <path class={`stairs ${partial ? "partial" : ""}`} d={stairs} />
      </g>
      {(["block", "interleaved", "independent", "frontier"] as const).flatMap((kind) =>
        ofKind(kind).map((spot, index) => (
          // biome-ignore lint/a11y/useSemanticElements: SVG has none
          <g
            key={`${kind} ${index}`}
            class="spot"
            role="button"
            tabindex={kind === "frontier" || kind === "independent" ? 0 : -1}
            aria-label={`Replay ${spotText(spot)}`}
            transform={`translate(${at(spot.fidelities)})`}
            onFocus={() => point(spot)}
            onBlur={() => point(undefined)}
            onClick={() => pick(spot)}
            onKeyDown={(event) => {
              if (event.key !== "Enter" && event.key !== " ") return;
              event.preventDefault();
              event.stopPropagation();
              pick(spot);
            }}
          >
            <Mark kind={kind} />
          </g>
        )),
      )}
      {current && <circle class="current" r={12} transform={`translate(${at(current)})`} />}
      {near && <circle class="near" r={10} transform={`translate(${at(near.fidelities)})`} />}
      <text x={width} y={-8} text-anchor="end">
        {near && spotText(near)}
      </text>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: the marks and the table take keys */}
      <rect
        class={`surface ${near ? "armed" : ""}`}
        width={width}
        height={height}
        onPointerMove={(event) => point(nearest(event))}
        onPointerLeave={() => point(undefined)}
        onClick={(event) => pick(nearest(event))}
      />
    </>
  );
}

export function FrontierPlot({ zoomed, ...shown }: Props) {
  const framed = shown.spots.filter(({ kind }) => !zoomed || kind !== "compatible");
  const all = [
    ...framed.map(({ fidelities }) => fidelities),
    ...(shown.current ? [shown.current] : []),
  ];
  const axis = (side: 0 | 1) => {
    const name = linkName(doc.value.requests[side] ?? { source: "", target: "" });
    return {
      label: `Fidelity of request ${side + 1}${name.length > 18 ? "" : `, ${name}`}`,
      domain: padded(all.map((fidelities) => fidelities[side])),
    };
  };
  const legend = Object.entries(STYLES)
    .filter(([style]) => shown.spots.some(({ kind }) => kind === style))
    .map(([, entry]) => entry);
  if (shown.current) legend.push({ label: "On the canvas", color: "var(--accent)", mark: "ring" });
  return (
    <div class="frontier-plot">
      <Plot
        name={`Frontier of two requests${shown.partial ? " (partial)" : ""}`}
        x={axis(0)}
        y={axis(1)}
        height={290}
        margin={{ top: 22, left: 58 }}
        legend={[
          ...legend,
          { label: "Equal fidelities", color: "var(--rule-strong)", dash: "2 4" },
        ]}
      >
        {(area) => <Marks {...shown} area={area} />}
      </Plot>
    </div>
  );
}
