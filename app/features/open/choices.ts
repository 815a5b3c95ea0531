/** What the user has chosen for edges that have no fidelity. */

import type { FidelityChoices, Question } from "../../model/core";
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
export function argumentsOf(choices: Choices, question?: Question): FidelityChoices {
  const { way, low, high, seed, constant, attribute, werner, pairs } = choices;
  const own = {
    band: { fidelity: [low, high] },
    constant: { fidelity: constant },
    attribute: {
      ...(werner ? { werner_from: attribute } : { fidelity_from: attribute }),
      fidelity: uncovered(choices, question) ? constant : null,
    },
  };
  return { ...own[way], pairs_per_link: pairs, seed };
}
