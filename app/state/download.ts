import { titleOf } from "../model/document";
import { doc } from "./store";

/** The network's title and any further words. */
export const fileName = (extension: string, ...words: string[]): string =>
  fileNameOf(extension, titleOf(doc.peek()), ...words);

/** Words as a file name, in characters that every file system takes. */
export function fileNameOf(extension: string, ...words: string[]): string {
  const parts = words.map((text) =>
    (text.match(/[\p{L}\p{M}\p{N}]+/gu) ?? []).join("-").slice(0, 40),
  );
  return `${parts.filter(Boolean).join("-").toLowerCase() || "network"}.${extension}`;
}

export function download(name: string, content: Blob | string): void {
  const link = document.createElement("a");
  // A type of text would make some browsers add ".txt" to the name.
  const type = typeof content === "string" ? "application/octet-stream" : content.type;
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
