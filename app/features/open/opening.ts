/** From a file's bytes to the canvas. Python reads them, so a file may wait here for it to start. */

import { batch, signal } from "@preact/signals";
import type { FidelityChoices, Question } from "../../model/core";
import type { NetworkDocument } from "../../model/document";
import { runJob } from "../../solver/jobs";
import { openDocument } from "../../state/store";
import { toast } from "../../ui/toasts";
import { dataUrl } from "./data-url";

/** oneshot_core.io.reading.limits.MAX_BYTES. Checked here too, to spare sending the file. */
const MAX_BYTES = 20 * 2 ** 20;

interface Source {
  name: string;
  data: Promise<string>;
}

export interface Opening extends Source {
  busy: boolean;
  question?: Question;
  /** Why the file, or the answer to its question, was refused. */
  refusal?: string;
}

/** The file on its way in. A later file, or null, takes its place and its reply is dropped. */
export const opening = signal<Opening | null>(null);

/** What was dropped or inferred in reading the document that was opened last. */
export const report = signal<{ network: NetworkDocument; notices: string[] } | null>(null);

async function base64(content: Blob): Promise<string> {
  if (content.size > MAX_BYTES) {
    throw new Error(`The file is larger than ${MAX_BYTES / 2 ** 20} MB, which is the limit.`);
  }
  return (await dataUrl(content)).split(",")[1] ?? "";
}

export function openContent(name: string, content: Blob | Promise<Blob>): void {
  void read({ name, data: Promise.resolve(content).then(base64), busy: true });
}

export const openText = (text: string): void => openContent("Pasted network", new Blob([text]));

export function openFiles(files: ArrayLike<File>): void {
  const first = files[0];
  if (!first) return;
  if (files.length > 1) toast(`One network opens at a time, so this is ${first.name}.`);
  openContent(first.name, first);
}

export function answer(choices: FidelityChoices): void {
  const asked = opening.peek();
  if (asked) void read({ ...asked, busy: true, refusal: undefined }, choices);
}

export function cancelOpening(): void {
  opening.value = null;
}

async function read(mine: Opening, choices?: FidelityChoices): Promise<void> {
  opening.value = mine;
  const reply = await mine.data
    .then((data) => runJob("files.read", { data, choices }))
    .catch((error: Error) => error);
  if (opening.peek() !== mine) return;
  if (reply instanceof Error) {
    opening.value = { ...mine, busy: false, refusal: reply.message };
  } else if ("question" in reply) {
    opening.value = { ...mine, busy: false, question: reply.question };
  } else {
    const { graph } = reply.network;
    const name = graph?.name || mine.name.replace(/\.\w+$/, "");
    const network = { ...reply.network, graph: { ...graph, name } };
    batch(() => {
      opening.value = null;
      openDocument(network);
      report.value = { network, notices: reply.notices };
    });
  }
}
