/** Everything that the plot of two requests shows, as one list. */
import type { Allocations, FrontierData, JointPoint } from "../../model/core";
import { type Compatible, choose, type Method, method, methodLabel, pickedPoint } from "./state";

export type SpotKind = "compatible" | "frontier" | Method;

export interface Spot {
  kind: SpotKind;
  label: string;
  fidelities: [number, number];
  success_probabilities: [number, number];
  /** Left out for the independent point, which may not be deliverable. */
  program?: string[];
}

export function outcomeSpot(name: Method, answer: Allocations | undefined): Spot[] {
  const [a, b] = answer?.outcomes[name].assignments ?? [];
  if (!a?.fidelity || !b?.fidelity) return [];
  const success_probabilities: Spot["success_probabilities"] = [
    a.success_probability ?? 0,
    b.success_probability ?? 0,
  ];
  return [
    {
      kind: name,
      label: methodLabel(name),
      fidelities: [a.fidelity, b.fidelity],
      success_probabilities,
    },
  ];
}

/** The most notable first, which is also who wins a tap where several coincide. */
export function spotsOf(
  frontier: FrontierData,
  compatible: Compatible | undefined,
  answer: Allocations | undefined,
): Spot[] {
  const as = (kind: SpotKind, label: string) => (point: JointPoint) => ({ ...point, kind, label });
  return [
    ...frontier.points.map(as("frontier", "Frontier")),
    ...outcomeSpot("independent", answer),
    ...frontier.heuristics.map((point) =>
      as(point.method, `${methodLabel(point.method)} ${point.shares.join(" : ")}`)(point),
    ),
    ...(compatible?.points.map(as("compatible", "Compatible")) ?? []),
  ];
}

export function replaySpot({ program }: Spot): void {
  if (program) choose(pickedPoint, program);
  else choose(method, "independent");
}

export const spotText = ({ label, fidelities }: Spot): string =>
  `${label}: ${fidelities.map((value) => value.toFixed(3)).join(" and ")}`;
