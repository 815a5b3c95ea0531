/** From a file's bytes to the canvas. Python reads them, so a file may wait here for it to start. */

import { batch, signal } from "@preact/signals";
import type { FidelityChoices, FileReading, ReadingOptions } from "../../model/core";
import type { NetworkDocument } from "../../model/document";
import { runJob } from "../../solver/jobs";
import { openDocument } from "../../state/store";
import { toast } from "../../ui/toasts";
import { dataUrl } from "./data-url";

/** oneshot_core.io.reading.limits.MAX_BYTES. Checked here too, to spare sending the file. */
const MAX_BYTES = 20 * 2 ** 20;

/** A file, how the user wants it read, and what came of reading it last. */
export interface OpenedFile extends Omit<FileReading, "network"> {
  name: string;
  data: Promise<string>;
  options: ReadingOptions;
  choices?: FidelityChoices;
  busy: boolean;
}

/** The file on its way in. A later file, or null, takes its place and its reply is dropped. */
export const opening = signal<OpenedFile | null>(null);

/** The file that was opened last, and its document. */
export const report = signal<{ network: NetworkDocument; file: OpenedFile } | null>(null);

async function base64(content: Blob): Promise<string> {
  if (content.size > MAX_BYTES) {
    throw new Error(`The file is larger than ${MAX_BYTES / 2 ** 20} MB, which is the limit.`);
  }
  return (await dataUrl(content)).split(",")[1] ?? "";
}

export function openContent(name: string, content: Blob | Promise<Blob>): void {
  const data = Promise.resolve(content).then(base64);
  void read({ name, data, options: {}, notices: [], busy: true });
}

export const openText = (text: string): void => openContent("Pasted network", new Blob([text]));

export function openFiles(files: ArrayLike<File>): void {
  const first = files[0];
  if (!first) return;
  if (files.length > 1) toast(`One network opens at a time, so this is ${first.name}.`);
  openContent(first.name, first);
}

/** Without `choices`, edges that have no fidelity are asked about again. */
export function readAgain(file: OpenedFile, changed: ReadingOptions, choices?: FidelityChoices) {
  const options = { ...file.options, ...changed };
  void read({ ...file, options, choices, busy: true, refusal: undefined });
}

export function cancelOpening(): void {
  opening.value = null;
}

async function read(mine: OpenedFile): Promise<void> {
  opening.value = mine;
  const { name, data, options, choices } = mine;
  const { network: found, ...reading } = await data
    .then((content) => runJob("files.read", { data: content, choices, options }))
    .catch(({ message }: Error): FileReading => {
      return { notices: [], refusal: { text: message, remedies: [] } };
    });
  if (opening.peek() !== mine) return;
  // A choice that is refused leaves the table and the question, so that it can be put right.
  const question = reading.refusal ? mine.question : undefined;
  const file = { ...mine, question, ...reading, busy: false };
  if (!found) {
    opening.value = file;
    return;
  }
  const graph = { ...found.graph, name: found.graph?.name || name.replace(/\.\w+$/, "") };
  const network = { ...found, graph };
  batch(() => {
    opening.value = null;
    openDocument(network);
    report.value = { network, file };
  });
}
