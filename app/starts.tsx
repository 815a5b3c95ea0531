/**
 * The states that play before Python has come. The build renders the real page in each, without a
 * browser, to learn what it asks for (scripts/lib/answers.js). This is no part of the site.
 */
import { render } from "preact-render-to-string";
import { lessons } from "./features/learn/lessons";
import { enter } from "./features/learn/tour";
import { App } from "./shell/App";
import { unanswered } from "./solver/jobs";
import { inputsOf, type Outcome } from "./solver/shipped";
import { example, examples, OPENING_EXAMPLE, openExample } from "./state/examples";
import { startWith } from "./state/store";

const MOST_ROUNDS = 12;

/** The opening example comes first. */
export const starts: (() => void)[] = [
  () => startWith(example(OPENING_EXAMPLE)),
  ...[...examples.keys()].map((name) => () => openExample(name)),
  ...lessons.flatMap((lesson) => lesson.steps.map((_, index) => () => enter(lesson, index))),
];

/** Give the page what it asks for, and what it asks for next, until it is content. */
export async function settle(answer: (inputs: string) => Promise<Outcome | null>): Promise<void> {
  // A view that makes a network of its own asks anew in every rendering, so repeats do not count.
  const seen = new Set<string>();
  for (let round = 0, before = -1; seen.size > before; round++) {
    if (round === MOST_ROUNDS) throw new Error(`The page keeps asking, as for ${[...seen].pop()}`);
    before = seen.size;
    render(<App />);
    // Requests that were replaced are dropped in a microtask.
    await Promise.resolve();
    for (const job of unanswered()) {
      const inputs = inputsOf(job.request);
      seen.add(inputs);
      const outcome = await answer(inputs);
      job.update({ ...outcome, status: !outcome ? "paused" : outcome.error ? "failed" : "done" });
    }
  }
}
