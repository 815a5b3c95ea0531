/** What the user has chosen for edges that have no fidelity. */

/** An attribute of the edges that holds numbers. It is `usable` if they lie from 0 to 1. */
export interface Candidate {
  name: string;
  count: number;
  low: number;
  high: number;
  usable: boolean;
}

/** What job files.read asks about a file. */
export interface Question {
  nodes: number;
  edges: number;
  missing: number;
  candidates: Candidate[];
}

export interface Choices {
  way: "band" | "constant" | "attribute";
  low: number;
  high: number;
  seed: number;
  constant: number;
  attribute: string;
  werner: boolean;
  pairs: number;
}

export const initialChoices: Choices = {
  way: "band",
  low: 0.9,
  high: 0.99,
  seed: 0,
  constant: 0.95,
  attribute: "",
  werner: false,
  pairs: 1,
};

/** How many of the edges in question lack the chosen attribute too. */
export function uncovered({ attribute }: Choices, question?: Question): number {
  const chosen = question?.candidates.find(({ name }) => name === attribute);
  return question && chosen ? question.missing - chosen.count : 0;
}

/** The keyword arguments of `load`. */
export function argumentsOf(choices: Choices, question?: Question): Record<string, unknown> {
  const { way, low, high, seed, constant, attribute, werner, pairs } = choices;
  const own = {
    band: { fidelity: [low, high] },
    constant: { fidelity: constant },
    attribute: {
      [werner ? "werner_from" : "fidelity_from"]: attribute,
      fidelity: uncovered(choices, question) ? constant : null,
    },
  };
  return { ...own[way], pairs_per_link: pairs, seed };
}
