import { signal } from "@preact/signals";
import { ClipboardPaste, FileUp } from "lucide-preact";
import { createRef } from "preact";
import type { Feature } from "../../state/feature";
import { mode } from "../../state/mode";
import { addShortcuts } from "../../state/shortcuts";
import { drawing } from "../../state/store";
import { Banner } from "./Banner";
import { FidelityDialog, PasteDialog } from "./dialogs";
import { cancelOpening, openFiles, opening, openText } from "./opening";
import "./open.css";

const picker = createRef<HTMLInputElement>();
const pasting = signal(false);
const hovering = signal(false);
const pickFile = () => picker.current?.click();

const openers = [
  {
    label: "A file …",
    icon: FileUp,
    about: "A table, a workbook, a graph file or a simulator's network. Or drop it here.",
    run: pickFile,
  },
  {
    label: "Pasted text …",
    icon: ClipboardPaste,
    about: "Such as cells from a spreadsheet, or a matrix.",
    run: () => (pasting.value = true),
  },
];

function Overlay() {
  const file = opening.value;
  return (
    <>
      <input
        ref={picker}
        type="file"
        hidden
        data-testid="open-file"
        onChange={({ currentTarget }) => {
          openFiles([...(currentTarget.files ?? [])]);
          // Or choosing the same file again would be no change.
          currentTarget.value = "";
        }}
      />
      {hovering.value && <div class="drop-target">Drop the file to open it</div>}
      {pasting.value && <PasteDialog onClose={() => (pasting.value = false)} />}
      {file?.question && <FidelityDialog key={file.data} file={file} question={file.question} />}
    </>
  );
}

function acceptDrops(): void {
  // Entering a child comes before leaving its parent, so only a count tells when the page is left.
  let entered = 0;
  const on = (type: `drag${"enter" | "over" | "leave"}` | "drop", count: () => number) =>
    window.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files") || mode.peek() === "embed") return;
      event.preventDefault();
      entered = Math.max(0, count());
      hovering.value = entered > 0;
      if (type === "drop") openFiles([...event.dataTransfer.files]);
    });
  on("dragenter", () => entered + 1);
  on("dragover", () => entered);
  on("dragleave", () => entered - 1);
  on("drop", () => 0);
}

function onPaste({ target, clipboardData }: ClipboardEvent): void {
  const inField = target instanceof Element && target.matches("input:not([type=radio]), textarea");
  if (inField || mode.peek() !== "full" || document.querySelector("dialog[open]")) return;
  const [text, files] = [clipboardData?.getData("text/plain"), [...(clipboardData?.files ?? [])]];
  // A spreadsheet copies its cells both as text and as a picture.
  if (files.some(({ type }) => !type.startsWith("image/"))) openFiles(files);
  else if (text?.trim()) openText(text);
}

export default {
  order: 30,
  openers,
  Overlay,
  Banner,
  start() {
    // Opening anything else settles a refusal, and overtakes a file that is still on its way.
    drawing.subscribe(cancelOpening);
    acceptDrops();
    document.addEventListener("paste", onPaste);
    addShortcuts({
      group: "General",
      keys: ["Mod+O"],
      description: "Open a file",
      inFields: true,
      when: () => mode.peek() !== "embed",
      run: pickFile,
    });
  },
} satisfies Feature;
