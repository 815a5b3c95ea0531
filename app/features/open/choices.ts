/** What the user has chosen for edges that have no fidelity. */

import type { FidelityChoices, Question } from "../../model/core";
export interface Choices {
  way: "band" | "constant" | "attribute" | "length";
  low: number;
  high: number;
  seed: number;
  constant: number;
  attribute: string;
  werner: boolean;
  /** The Werner parameter is `atZero`·exp(−km/`scale`). */
  atZero: number;
  scale: number;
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
  atZero: 0.98,
  scale: 2000,
  pairs: 1,
};

/** Choices that were made for another file, or another reading of it, as far as they apply. */
export function fitted(choices: Choices, { candidates, with_length }: Question): Choices {
  const usable = candidates.filter((each) => each.usable).map(({ name }) => name);
  const attribute = usable.includes(choices.attribute) ? choices.attribute : (usable[0] ?? "");
  const lacks = { attribute: !attribute, length: !with_length, band: false, constant: false };
  return { ...choices, attribute, way: lacks[choices.way] ? initialChoices.way : choices.way };
}

/** How many of the edges in question lack the chosen attribute, or a length, too. */
export function uncovered({ way, attribute }: Choices, question?: Question): number {
  if (question && way === "length") return question.missing - question.with_length;
  const chosen = question?.candidates.find(({ name }) => name === attribute);
  return question && chosen ? question.missing - chosen.count : 0;
}

/** The keyword arguments of `load`. */
export function argumentsOf(choices: Choices, question?: Question): FidelityChoices {
  const { way, low, high, seed, constant, attribute, werner, atZero, scale, pairs } = choices;
  const rest = { fidelity: uncovered(choices, question) ? constant : null };
  const own = {
    band: { fidelity: [low, high] },
    constant: { fidelity: constant },
    attribute: {
      ...(werner ? { werner_from: attribute } : { fidelity_from: attribute }),
      ...rest,
    },
    length: { fidelity_from_length: [atZero, scale], ...rest },
  };
  return { ...own[way], pairs_per_link: pairs, seed };
}
