/** What the region's plot says in words. */
import type { Region, RegionPoint } from "../model/core";
import { percent } from "../model/fidelity-text";
import { endsName } from "../ui/words";

interface Props {
  point: RegionPoint | undefined;
  name: string | undefined;
  /** Where the region is only a guide, a dot's place does not tell whether it gains. */
  byOutcome: boolean;
}

export function Reading({ point, name, byOutcome }: Props) {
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
  const [gain, none] = byOutcome
    ? ["● Better than both", "✕ No gain"]
    : ["● Inside: better than both", "✕ Outside: no gain"];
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
      <p class={point.inside ? "inside" : "outside"}>{point.inside ? gain : none}</p>
    </>
  );
}

/** What the hardware has made of the region, and for which pairs it holds. Empty when ideal. */
export function regionNote(region: Region, untwirled: boolean, ends?: string[]): string {
  const place = ends ? `At ${endsName(ends, 200)}` : "With the network's own values";
  const where = region.local ? place : "On this hardware";
  const [low, high] = region.window?.map((fidelity) => fidelity.toFixed(3)) ?? [];
  const size = region.window
    ? `${where}, two equal pairs gain only between ${low} and ${high}.`
    : `${where}, noise has closed the region: no two Werner pairs gain.`;
  const limit = untwirled
    ? "The region holds for Werner pairs that are ready together. DEJMPS keeps uneven Bell weights, so later pairs can gain outside it, or lose inside."
    : "The region holds for pairs that are ready together: one that waits for the other decays first.";
  return [region.ideal.length > 0 && size, !region.decisive && limit].filter(Boolean).join(" ");
}
