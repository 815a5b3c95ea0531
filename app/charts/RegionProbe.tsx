/** A crosshair that a pointer or the arrow keys move over the region. */
import type { RegionPoint } from "../model/core";
import type { Area } from "./Plot";

export type Place = Pick<RegionPoint, "f1" | "f2">;

export function Probe(props: {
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
