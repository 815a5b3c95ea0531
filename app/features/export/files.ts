/** The exports that are text. Python writes all but the native file, which the page holds. */
import type { ComparedRow, Exported } from "../../model/core";
import { runJob } from "../../solver/jobs";
import { download, fileName } from "../../state/download";
import { minSuccess, pickedProgram, problem, result, strategy } from "../../state/result";
import { doc, network } from "../../state/store";
import { toast, toastError } from "../../ui/toasts";

const SILENT_MS = 700;

export function saveNative(): void {
  download(fileName("json"), `${JSON.stringify(doc.peek(), null, 2)}\n`);
}

function write(name: string, exported: Promise<Exported>): void {
  const waiting = setTimeout(() => toast(`Preparing ${name} …`), SILENT_MS);
  exported
    .then(({ text, notice }) => {
      download(name, text);
      if (notice) toast(notice);
    }, toastError)
    .finally(() => clearTimeout(waiting));
}

export function saveNetwork(format: string, extension: string): void {
  write(fileName(extension), runJob("export.network", { network: doc.peek(), format }));
}

export function saveResult(form: string, word: string, extension: string): void {
  const [solved, posed] = [result.peek().value, problem.peek()];
  if (!solved || !posed) return;
  const { program, status, proven_optimal } = solved;
  const by = pickedProgram.peek() ? null : strategy.peek();
  // The route is drawn where the nodes are, which the problem's own network does not say.
  const network = form === "route" ? doc.peek() : posed.network;
  const args = { ...posed, network, form, program, status, proven_optimal, strategy: by };
  const exported =
    form === "stim" || form === "qasm3"
      ? runJob("circuit.text", { network, program, format: form })
      : runJob("export.result", args);
  write(fileName(extension, by ?? "picked", word), exported);
}

export function saveComparison(rows: ComparedRow[]): void {
  write(
    fileName("csv", "comparison"),
    runJob("export.comparison", { network: network.peek(), rows, min_success: minSuccess.peek() }),
  );
}
