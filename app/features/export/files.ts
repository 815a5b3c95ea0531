/** The exports that are text. Python writes all but the native file, which the page holds. */
import { runJob } from "../../solver/jobs";
import { pickedProgram, problem, result, strategy } from "../../state/result";
import { doc, network } from "../../state/store";
import { toast, toastError } from "../../ui/toasts";
import { download, fileName } from "./download";

const SILENT_MS = 700;

export function saveNative(): void {
  download(fileName("json"), `${JSON.stringify(doc.peek(), null, 2)}\n`);
}

function write(name: string, job: string, args: Record<string, unknown>): void {
  const waiting = setTimeout(() => toast(`Preparing ${name} …`), SILENT_MS);
  runJob<{ text: string; notice?: string }>(`export.${job}`, args)
    .then(({ text, notice }) => {
      download(name, text);
      if (notice) toast(notice);
    }, toastError)
    .finally(() => clearTimeout(waiting));
}

export function saveNetwork(format: string): void {
  write(fileName(format), "network", { network: doc.peek(), format });
}

export function saveResult(form: string, word: string, extension: string): void {
  const solved = result.peek().value;
  if (!solved) return;
  const { program, status, proven } = solved;
  const by = pickedProgram.peek() ? null : strategy.peek();
  const args = { ...problem.peek(), form, program, status, proven, strategy: by };
  write(fileName(extension, by ?? "picked", word), "result", args);
}

export function saveComparison(rows: object[]): void {
  write(fileName("csv", "comparison"), "comparison", { network: network.peek(), rows });
}
