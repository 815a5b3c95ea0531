/** The files in static/lessons. docs/teaching.md describes their format. */
import { emptyDocument, type NetworkDocument } from "../../model/document";
import { example } from "../../state/examples";
import type { SettingValues } from "../../state/settings";

/** A number from the core, such as "solve fold", or a plain one. */
type Quantity = string | number;

export type Goal =
  | { number: string; atLeast?: Quantity; below?: Quantity; above?: Quantity }
  | { setting: string; is?: unknown; isNot?: unknown }
  | { reached: string };

export interface LessonStep {
  /** One of the lesson's own, or an example. */
  network: string;
  settings?: SettingValues;
  /** An edge that is selected at the start, so that its slider is at hand. */
  select?: string;
  /** Opens the panel where it can be closed: on a phone, and when presenting. */
  showPanel?: boolean;
  text: string;
  task: string;
  until: Goal;
  /** Said once the task is done. */
  outcome: string;
  /** What "Show me" does. */
  solution: {
    settings?: SettingValues;
    fidelities?: Record<string, number>;
    join?: [string, string];
    sigma?: number;
  };
}

interface Sketch {
  nodes: Record<string, [number, number]>;
  edges: [string, string, number][];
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
export function networkOf(lesson: Lesson, name: string): NetworkDocument {
  const sketch = lesson.networks?.[name];
  if (!sketch) return example(name);
  const nodes = Object.entries(sketch.nodes).map(([id, [x, y]]) => ({ id, x, y }));
  return {
    ...emptyDocument,
    graph: { name: `Lesson: ${lesson.title}` },
    nodes,
    edges: sketch.edges.map(([source, target, fidelity], n) => ({
      id: `e${n + 1}`,
      source,
      target,
      fidelity,
    })),
    requests: [{ source: nodes[0]?.id ?? "", target: nodes.at(-1)?.id ?? "" }],
  };
}
