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

/** The opening example comes first. */
export const starts: (() => void)[] = [
  () => startWith(example(OPENING_EXAMPLE)),
  ...[...examples.keys()].map((name) => () => openExample(name)),
  ...lessons.flatMap((lesson) => lesson.steps.map((_, index) => () => enter(lesson, index))),
];

/** Give the page what it asks for, and what it asks for next, until it is content. */
export async function settle(answer: (inputs: string) => Promise<Outcome | null>): Promise<void> {
  for (;;) {
    render(<App />);
    // Requests that were replaced are dropped in a microtask.
    await Promise.resolve();
    const jobs = unanswered();
    if (!jobs.length) return;
    for (const job of jobs) {
      const outcome = await answer(inputsOf(job.request));
      job.update({ ...outcome, status: !outcome ? "paused" : outcome.error ? "failed" : "done" });
    }
  }
}
