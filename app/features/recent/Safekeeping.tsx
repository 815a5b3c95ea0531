/** How far the browser can be trusted with the drawings, and a way to take them out of it. */
import { Download } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { titleOf } from "../../model/document";
import { runJob } from "../../solver/jobs";
import { download, fileNameOf } from "../../state/download";
import { Button } from "../../ui/Button";
import { Note } from "../../ui/notes";
import type { shelf } from "./shelf";

type Found = ReturnType<typeof shelf>;

async function downloadAll({ readable, unreadable }: Found): Promise<void> {
  const texts = [
    ...readable.map(([, { network }]) => [
      fileNameOf("json", titleOf(network)),
      JSON.stringify(network),
    ]),
    ...unreadable.map((key) => ["unreadable.txt", localStorage.getItem(key) ?? ""]),
  ];
  // Numbered, newest first, since titles repeat.
  const files = Object.fromEntries(texts.map(([name, text = ""], n) => [`${n + 1}-${name}`, text]));
  const archive = atob(await runJob("export.zipped", { files }));
  const bytes = Uint8Array.from(archive, (character) => character.charCodeAt(0));
  download("oneshot-networks.zip", new Blob([bytes], { type: "application/zip" }));
}

export function Safekeeping({ found }: { found: Found }) {
  const [persisted, setPersisted] = useState(false);
  const [state, setState] = useState<"idle" | "packing" | Error>("idle");
  useEffect(() => void navigator.storage?.persisted().then(setPersisted, () => {}), []);
  const pack = () => {
    setState("packing");
    downloadAll(found).then(() => setState("idle"), setState);
  };
  return (
    <>
      {state instanceof Error && <Note error>{state.message}</Note>}
      <div class="shelf-foot">
        <p class="muted small" data-testid="safekeeping">
          These are kept in this browser only.{" "}
          {persisted
            ? "It has agreed to keep what you have edited, unless you clear the site's data."
            : "It may clear them: Safari does after seven days without a visit, and others when space is short."}
        </p>
        {found.readable.length + found.unreadable.length > 0 && (
          <Button icon={Download} disabled={state === "packing"} onClick={pack}>
            {state === "packing" ? "Packing …" : "Download all"}
          </Button>
        )}
      </div>
    </>
  );
}
