/** Answers that the build got from the core, so that the page can play before Python has come. */
import type { AnyRequest, Progress } from "./job";

export type Outcome = Pick<Progress<unknown>, "value" | "error">;

export interface Shipped {
  /** The core's folder, which is named by its hash. */
  core: string;
  /** By `inputsOf` their requests. */
  answers: Record<string, Outcome>;
  /** Where the answers beyond those of the opening example are. */
  more?: string;
}

export const inputsOf = ({ job, args }: AnyRequest): string => JSON.stringify({ job, args });

let opening: Shipped | null | undefined;
let others: Promise<Shipped | undefined> | undefined;

/** The answer to a request, if the build had it from this `core`. */
export async function shippedAnswer(
  request: AnyRequest,
  core: string,
  stillWanted: () => boolean,
): Promise<Outcome | undefined> {
  const inputs = inputsOf(request);
  const within = (shipped?: Shipped | null) =>
    shipped?.core === core ? shipped.answers[inputs] : undefined;
  opening ??= JSON.parse(document.getElementById("answers")?.textContent ?? "null");
  if (within(opening) || !opening?.more) return within(opening);
  // Some requests last only until the page has set itself up, and are worth no download.
  if (!others) await new Promise((resolve) => setTimeout(resolve));
  if (!stillWanted()) return undefined;
  others ??= fetch(opening.more, { priority: "high" })
    .then((response) => response.json())
    .catch(() => undefined);
  return within(await others);
}
