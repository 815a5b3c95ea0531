/** The files in static/lessons. docs/teaching.md describes their format. */
import { emptyDocument, type NetworkDocument, routingOf } from "../../model/document";
import { type Hardware, hardwareOf, setHardware } from "../../model/hardware";
import { example } from "../../state/examples";
import type { SettingValues } from "../../state/settings";
import type { Prose } from "./prose";

export type Goal = { holds: string } | { setting: string; is: unknown } | { reached: string };

export interface LessonStep {
  /** One of the lesson's own, or an example. */
  network: string;
  hardware?: Partial<Hardware>;
  settings?: SettingValues;
  /** Edges that are selected at the start, so that their slider is at hand. */
  select?: string[];
  /** The parts of the page that it uses, besides the canvas. */
  shows: string[];
  /** A claim without which its words would be false, or its task impossible. */
  needs?: string;
  text: Prose;
  task: Prose;
  until: Goal;
  /** Said once the task is done. */
  outcome: Prose;
  /** What "Show me" changes, where the goal does not tell. */
  solution?: {
    settings?: SettingValues;
    fidelities?: Record<string, number>;
    join?: [string, string];
    sigma?: number;
    hardware?: Partial<Hardware>;
  };
}

interface Sketch {
  nodes: Record<string, [number, number]>;
  edges: [source: string, target: string, fidelity: number, km?: number][];
}

export interface Lesson {
  id: string;
  title: string;
  networks?: Record<string, Sketch>;
  steps: LessonStep[];
}

export const lessons = Object.values(
  import.meta.glob<Lesson>("../../../static/lessons/*.json", { eager: true, import: "default" }),
);

/** A sketch's request goes from its first node to its last. */
function drawn(lesson: Lesson, name: string): NetworkDocument {
  const sketch = lesson.networks?.[name];
  if (!sketch) return example(name);
  const nodes = Object.entries(sketch.nodes).map(([id, [x, y]]) => ({ id, x, y }));
  return {
    ...emptyDocument,
    graph: { name: `Lesson: ${lesson.title}` },
    nodes,
    edges: sketch.edges.map(([source, target, fidelity, km], n) => ({
      id: `e${n + 1}`,
      source,
      target,
      fidelity,
      ...(km && { km }),
    })),
    requests: [{ source: nodes[0]?.id ?? "", target: nodes.at(-1)?.id ?? "" }],
  };
}

export const networkOf = (lesson: Lesson, step: LessonStep): NetworkDocument =>
  setHardware(drawn(lesson, step.network), step.hardware ?? {});

/**
 * What a step's words take for granted: all but the fidelities, σ, and what its task is to change.
 * Its claims cover those.
 */
export function premiseOf({ solution }: LessonStep, network: NetworkDocument): string {
  const varied = Object.keys(solution?.hardware ?? {});
  const edges = solution?.join ? network.edges.slice(0, 1) : network.edges;
  const routing = { ...routingOf({ ...network, edges }), hardware: hardwareOf(network) };
  const free = ["fidelity", "sigma", "version", ...varied];
  return JSON.stringify(routing, (key, value) => (free.includes(key) ? undefined : value));
}
