/** The purifiable region, zoomed to the dots on it, with a probe that reads it anywhere. */

import { line } from "d3-shape";
import { Expand } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { RegionPoint } from "../model/core";
import { MIN_FIDELITY } from "../model/core";
import { percent } from "../model/fidelity-text";
import { useJob } from "../solver/jobs";
import { lit, pointsAt } from "../state/pointing";
import { IconButton } from "../ui/Button";
import { Term } from "../ui/Term";
import { Figure } from "./Figure";
import { type Area, Plot, padded } from "./Plot";

type Place = Pick<RegionPoint, "f1" | "f2">;

export interface Dot extends RegionPoint {
  name: string;
  /** The step of the replay on stage that it stands for. */
  step?: number;
}

interface Props {
  /** The dot to read out, drawn large. */
  current?: Dot | undefined;
  trail?: Dot[];
  /** Small dots, such as random draws. */
  cloud?: (Place & { inside: boolean })[];
  axes?: [string, string];
  note?: ComponentChildren;
}

function domainAround(places: Place[], whole: boolean): [number, number] {
  const values = places.flatMap(({ f1, f2 }) => [f1, f2]);
  const [low, high] = whole || !values.length ? [0.5, 1] : padded(values, 0.2, 0.2);
  return [Math.max(MIN_FIDELITY, Math.min(low, ...values)), Math.min(1, high)];
}

function Probe(props: {
  area: Area;
  at: Place | null;
  start: Place;
  onMove(to: Place | null): void;
}) {
  const { area, at, start, onMove } = props;
  const [low = 0, high = 1] = area.x.domain();
  const moveTo = (f1: number, f2: number) => {
    const kept = (f: number) => Math.round(1000 * Math.max(low, Math.min(high, f))) / 1000;
    onMove({ f1: kept(f1), f2: kept(f2) });
  };
  const follow = (event: PointerEvent) => {
    const { left, top, width } = (event.currentTarget as Element).getBoundingClientRect();
    const zoom = width / area.width;
    if (event.type === "pointerdown")
      (event.currentTarget as Element).setPointerCapture(event.pointerId);
    if (event.buttons)
      moveTo(
        area.x.invert((event.clientX - left) / zoom),
        area.y.invert((event.clientY - top) / zoom),
      );
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const way = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] }[
      event.key
    ];
    if (event.key === "Escape") onMove(null);
    if (!way) return;
    event.preventDefault();
    const [{ f1, f2 }, [right = 0, up = 0]] = [at ?? start, way];
    moveTo(f1 + 0.005 * right, f2 + 0.005 * up);
  };
  return (
    <>
      <rect
        class="probe-surface"
        data-testid="region-probe"
        width={area.width}
        height={area.height}
        role="application"
        aria-label="Probe. The arrow keys move it."
        tabindex={0}
        onPointerDown={follow}
        onPointerMove={follow}
        onKeyDown={onKeyDown}
      />
      {at && (
        <g class="probe" clip-path={area.clip}>
          <path d={`M${area.x(at.f1)},0V${area.height}M0,${area.y(at.f2)}H${area.width}`} />
          <circle cx={area.x(at.f1)} cy={area.y(at.f2)} r={6} />
        </g>
      )}
    </>
  );
}

/** Inside the region a disc, outside it a cross. */
function Mark({ dot, area, current }: { dot: Dot; area: Area; current?: boolean }) {
  const r = current ? 6 : 3.5;
  const isLit = dot.step !== undefined && lit.value.step === dot.step;
  return (
    <g
      class={`dot ${dot.inside ? "inside" : "outside"} ${current ? "current" : ""} ${isLit ? "lit" : ""}`}
      transform={`translate(${area.x(dot.f1)},${area.y(dot.f2)})`}
      {...(dot.step !== undefined && pointsAt({ step: dot.step }))}
    >
      <title>{dot.name}</title>
      <circle class="halo" r={r + 5} />
      {dot.inside ? <circle r={r} /> : <path d={`M${-r},${-r}L${r},${r}M${-r},${r}L${r},${-r}`} />}
    </g>
  );
}

function Reading({ point, name }: { point: RegionPoint | undefined; name: string | undefined }) {
  if (!point) {
    return (
      <p class="muted">
        Distilling helps only inside the shaded lens. Drag over it to try any two pairs.
      </p>
    );
  }
  const rows = [
    ["f₁", point.f1.toFixed(3)],
    ["f₂", point.f2.toFixed(3)],
    ["Distilled", point.fidelity.toFixed(3)],
    ["Success", percent(point.success_probability)],
  ];
  return (
    <>
      <strong title={name}>{name}</strong>
      <dl>
        {rows.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <p class={point.inside ? "inside" : "outside"}>
        {point.inside ? "● Inside: better than both" : "✕ Outside: no gain"}
      </p>
    </>
  );
}

export function RegionPlot({ current, trail = [], cloud = [], axes, note }: Props) {
  const [whole, setWhole] = useState(false);
  // A probe belongs to the dot at which it was set, so the next step takes the reading back.
  const [probe, setProbe] = useState<{ at: Place | null; beside?: string }>({ at: null });
  const beside = `${current?.step} ${current?.f1} ${current?.f2}`;
  const at = probe.beside === beside ? probe.at : null;
  const outline = useJob({ job: "region.outline", args: {} }).value ?? [];
  const probed = useJob(at && { job: "region.probe", args: at, urgent: true });
  const dots = current ? [...trail, current] : trail;
  const domain = domainAround([...dots, ...cloud], whole);
  const middle = (domain[0] + domain[1]) / 2;
  const table = () => ({
    columns: ["Pairs", "f₁", "f₂", "Distilled", "Success", "Inside"],
    rows: dots.map(({ name, f1, f2, fidelity, success_probability, inside }) => [
      name,
      ...[f1, f2, fidelity].map((value) => value.toFixed(4)),
      percent(success_probability),
      inside ? "yes" : "no",
    ]),
  });
  return (
    <Figure
      title="Purifiable region"
      heading={<Term name="region">Purifiable region</Term>}
      actions={
        <IconButton
          icon={Expand}
          label="Show the whole region"
          aria-pressed={whole}
          onClick={() => setWhole(!whole)}
        />
      }
      table={table}
      note={note}
    >
      <div class="region">
        <Plot
          name="Purifiable region"
          height={204}
          margin={{ left: 48 }}
          x={{ label: axes?.[0] ?? "f₁, first pair", domain }}
          y={{ label: axes?.[1] ?? "f₂, second pair", domain }}
        >
          {(area) => (
            <>
              <g clip-path={area.clip}>
                <path
                  class="lens"
                  d={line()(outline.map(([f1, f2]) => [area.x(f1), area.y(f2)])) ?? ""}
                />
                <line class="diagonal" y1={area.height} x2={area.width} />
                {cloud.map(({ f1, f2, inside }, index) => (
                  <circle
                    key={index}
                    class={`speck ${inside ? "inside" : ""}`}
                    cx={area.x(f1)}
                    cy={area.y(f2)}
                    r={1.6}
                  />
                ))}
              </g>
              <Probe
                area={area}
                at={at}
                start={current ?? { f1: middle, f2: middle }}
                onMove={(to) => setProbe({ at: to, beside })}
              />
              {dots.map((dot, index) => (
                <Mark key={index} dot={dot} area={area} current={dot === current} />
              ))}
            </>
          )}
        </Plot>
        <div class="region-reading" data-testid="region-reading" aria-live={at ? "polite" : "off"}>
          <Reading point={at ? probed.latest : current} name={at ? "Probe" : current?.name} />
        </div>
      </div>
    </Figure>
  );
}
