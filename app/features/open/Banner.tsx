/** Over the canvas: a file on its way in, and then what there is to know about it. */
import { X } from "lucide-preact";
import { boot } from "../../solver/boot";
import { runJob } from "../../solver/jobs";
import { mode } from "../../state/mode";
import { doc, drawing, edit } from "../../state/store";
import { Button, IconButton } from "../../ui/Button";
import { toastError } from "../../ui/toasts";
import { cancelOpening, opening, report } from "./opening";

async function suggestRequest(): Promise<void> {
  const network = doc.peek();
  const requests = await runJob("files.suggest", { network });
  edit((now) => (now === network ? { ...now, requests } : now));
}

export function Banner() {
  const file = opening.value;
  if (file?.busy && !file.question) {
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
  if (file?.refusal && !file.question) {
    return (
      <div class="file-banner refused" role="alert">
        <p>
          {file.name} was not opened. {file.refusal}
        </p>
        <IconButton icon={X} label="Dismiss" onClick={cancelOpening} />
      </div>
    );
  }
  if (report.value?.network !== drawing.value.opened || mode.value !== "full") return null;
  const { notices } = report.value;
  const needsRequest = !doc.value.requests.length && doc.value.edges.length > 0;
  if (!notices.length && !needsRequest) return null;
  return (
    <div class="file-banner" role="status" aria-label="About this file">
      <p>
        {notices.join(" ")} {needsRequest && "The file has no source and target."}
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
