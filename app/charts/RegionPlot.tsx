/** The purifiable region on the network's hardware, with a probe that reads it anywhere. */
import { line } from "d3-shape";
import { ScanSearch } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { RegionPoint } from "../model/core";
import { percent } from "../model/fidelity-text";
import { hardwareOf } from "../model/hardware";
import { useJob } from "../solver/jobs";
import { lit, pointsAt } from "../state/pointing";
import { doc, network } from "../state/store";
import { IconButton } from "../ui/Button";
import { useStageRoom } from "../ui/OnStage";
import { Term } from "../ui/Term";
import { BellWeights, type Weighed } from "./BellWeights";
import { Figure } from "./Figure";
import { type Area, type LegendEntry, Plot } from "./Plot";
import { type Place, Probe } from "./RegionProbe";
import { Reading, regionNote } from "./RegionReading";
import { useSteadyDomain } from "./region-axes";
import "./region.css";

export interface Dot extends RegionPoint {
  name: string;
  /** The step of the replay on stage that it stands for. */
  step?: number;
  /** The two nodes that would distill, on whose hardware the region depends. */
  ends?: [string, string];
  /** The two inputs and the output, where the step makes it. */
  pairs?: Weighed[];
}

interface Props {
  /** The dot to read out, drawn large. */
  current?: Dot | undefined;
  trail?: Dot[];
  /** Dots that are yet to come, which the axes leave room for. */
  coming?: Place[];
  /** Small dots, such as random draws. */
  cloud?: (Place & { inside: boolean })[];
  axes?: [string, string];
  note?: ComponentChildren;
}

const LEGEND: LegendEntry[] = [
  { label: "real", color: "var(--distill-wash)", mark: "box" },
  { label: "ideal", color: "var(--muted)", dash: "4 3" },
];

const within = (value: number, size: number) => Math.max(0, Math.min(size, value));

/** Inside the region a disc, outside it a cross. */
function Mark({ dot, area, current }: { dot: Dot; area: Area; current?: boolean }) {
  const r = current ? 6 : 3.5;
  // A dot beyond the axes waits at their edge.
  const [x, y] = [within(area.x(dot.f1), area.width), within(area.y(dot.f2), area.height)];
  const isLit = dot.step !== undefined && lit.value.step === dot.step;
  return (
    <g
      class={`dot ${dot.inside ? "inside" : "outside"} ${current ? "current" : ""} ${isLit ? "lit" : ""}`}
      {...(dot.step !== undefined && pointsAt({ step: dot.step }))}
    >
      <title>{dot.name}</title>
      <circle class="halo" cx={x} cy={y} r={r + 5} />
      {dot.inside ? (
        <circle cx={x} cy={y} r={r} />
      ) : (
        <path d={`M${x - r},${y - r}l${2 * r},${2 * r}m${-2 * r},0l${2 * r},${-2 * r}`} />
      )}
    </g>
  );
}

function Lens(props: { kind: string; points: [number, number][] | undefined; area: Area }) {
  const { kind, points, area } = props;
  const d = useMemo(
    () => line().digits(1)((points ?? []).map(([f1, f2]) => [area.x(f1), area.y(f2)])),
    [points, area.width, area.height, ...area.x.domain()],
  );
  return <path class={kind} d={d ?? ""} />;
}

/** On the stage the plot stays square, and `more` stands beside it and not under it. */
function Beside({ more, children }: { more: ComponentChildren; children: ComponentChildren }) {
  const room = useStageRoom();
  const wide = room && room.width > 520;
  const columns = wide && `minmax(0, ${room.height + 16}px) ${more ? "25em" : "12em"}`;
  return (
    <div class={`region ${wide ? "wide" : ""}`} style={{ gridTemplateColumns: columns || "" }}>
      {children}
      {more}
    </div>
  );
}

export function RegionPlot({ current, trail = [], coming = [], cloud = [], axes, note }: Props) {
  const [zoomings, setZoomings] = useState(0);
  const whole = zoomings % 2 === 1;
  // A probe belongs to the dot at which it was set, so the next step takes the reading back.
  const [probe, setProbe] = useState<{ at: Place | null; beside?: string }>({ at: null });
  const beside = `${current?.step} ${current?.f1} ${current?.f2}`;
  const at = probe.beside === beside ? probe.at : null;
  const where = doc.value.version === 2 ? { network: network.value, ends: current?.ends } : {};
  const region = useJob({ job: "region.outline", args: where }).latest;
  const probed = useJob(at && { job: "region.probe", args: { ...at, ...where }, urgent: true });
  const dots = current ? [...trail, current] : trail;
  const domain = useSteadyDomain([...dots, ...coming, ...cloud], whole, zoomings);
  const middle = (domain[0] + domain[1]) / 2;
  const untwirled = hardwareOf(doc.value).protocol === "dejmps";
  const meaning = region && regionNote(region, untwirled, current?.ends);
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
          icon={ScanSearch}
          label="Show the whole region"
          aria-pressed={whole}
          onClick={() => setZoomings(zoomings + 1)}
        />
      }
      table={table}
      note={
        meaning ? (
          <>
            {note} {meaning}
          </>
        ) : (
          note
        )
      }
    >
      <Beside more={untwirled && current?.pairs && <BellWeights pairs={current.pairs} />}>
        <Plot
          name="Purifiable region"
          height={204}
          margin={{ left: 48 }}
          x={{ label: axes?.[0] ?? "f₁, first pair", domain }}
          y={{ label: axes?.[1] ?? "f₂, second pair", domain }}
          legend={region?.ideal.length ? LEGEND : []}
        >
          {(area) => (
            <>
              <g clip-path={area.clip}>
                <Lens kind="ideal-lens" points={region?.ideal} area={area} />
                <Lens kind="lens" points={region?.outline} area={area} />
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
          <Reading
            point={at ? probed.latest : current}
            name={at ? "Probe" : current?.name}
            byOutcome={!at && !!region && !region.decisive}
          />
        </div>
      </Beside>
    </Figure>
  );
}
