/** Over the canvas: a file on its way in, and then what there is to know about it. */
import { X } from "lucide-preact";
import { boot } from "../../solver/boot";
import { runJob } from "../../solver/jobs";
import { mode } from "../../state/mode";
import { doc, drawing, edit } from "../../state/store";
import { Button, IconButton } from "../../ui/Button";
import { toastError } from "../../ui/toasts";
import { Notices } from "./Notices";
import { cancelOpening, type OpenedFile, opening, report } from "./opening";
import { TablePreview } from "./TablePreview";

async function suggestRequest(): Promise<void> {
  const network = doc.peek();
  const requests = await runJob("files.suggest", { network });
  edit((now) => (now === network ? { ...now, requests } : now));
}

function OnItsWay({ file }: { file: OpenedFile }) {
  if (file.refusal) {
    return (
      <div class="file-banner refused" role="alert">
        <p>
          {file.name} was not opened. <Notices file={file} notices={[file.refusal]} />
        </p>
        <IconButton icon={X} label="Dismiss" onClick={cancelOpening} />
      </div>
    );
  }
  const when = boot.value.phase === "ready" ? "" : " as soon as Python has started";
  return (
    <div class="file-banner" role="status">
      <p>
        Opening {file.name}
        {when} …
      </p>
      <Button onClick={cancelOpening}>Cancel</Button>
    </div>
  );
}

function About({ file, hasPreview }: { file: OpenedFile; hasPreview: boolean }) {
  const needsRequest = !doc.value.requests.length && doc.value.edges.length > 0;
  if (!file.notices.length && !needsRequest && !hasPreview) return null;
  return (
    <div class="file-banner" role="status" aria-label="About this file">
      <p>
        {hasPreview && `${file.name} was read as shown. `}
        <Notices file={file} notices={file.notices} />
        {needsRequest && "The file has no source and target."}
      </p>
      {needsRequest && (
        <Button kind="primary" onClick={() => suggestRequest().catch(toastError)}>
          Suggest ends
        </Button>
      )}
      <IconButton icon={X} label="Dismiss" onClick={() => (report.value = null)} />
    </div>
  );
}

export function Banner() {
  const last = report.value;
  const isCurrent = last?.network === drawing.value.opened && mode.value === "full";
  const file = opening.value ?? (isCurrent ? last.file : null);
  if (!file || file.question) return null;
  // Reading again would undo the user's edits, so the preview goes with the first of them.
  const table = opening.value || doc.value === last?.network ? file.table : undefined;
  return (
    <>
      {opening.value ? <OnItsWay file={file} /> : <About file={file} hasPreview={!!table} />}
      {table && <TablePreview file={file} table={table} />}
    </>
  );
}
