import type { Feature } from "../state/feature";

export const features = Object.values(
  import.meta.glob<Feature>("../features/*/feature.tsx", { eager: true, import: "default" }),
).sort((a, b) => a.order - b.order);

/** What every feature has for one place in the frame. */
export function Slot({ part }: { part: Exclude<keyof Feature, "order" | "openers" | "start"> }) {
  return features.map(({ [part]: Part }, index) => Part && <Part key={index} />);
}
