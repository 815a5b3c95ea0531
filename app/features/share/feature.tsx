import { batch, signal } from "@preact/signals";
import { titleOf } from "../../model/document";
import type { Feature } from "../../state/feature";
import { clearFragment, followLinks } from "../../state/fragment";
import { mode } from "../../state/mode";
import { panelId, sheetOpen } from "../../state/panel";
import { restoreSettings } from "../../state/settings";
import { doc, openDocument } from "../../state/store";
import { MenuItem } from "../../ui/Menu";
import { toast, toastError } from "../../ui/toasts";
import { isKeptWork } from "../recent/autosave";
import { unpackLink } from "./link";
import { ShareDialog } from "./ShareDialog";
import "./share.css";

const sharing = signal(false);

async function openLink(fragment: URLSearchParams): Promise<void> {
  try {
    const { network, settings } = await unpackLink(fragment);
    const own = !fragment.has("embed") && isKeptWork() && titleOf(doc.peek());
    batch(() => {
      mode.value = fragment.has("embed") ? "embed" : "full";
      openDocument(network);
      restoreSettings(settings);
      sheetOpen.value = panelId.value !== "replay";
    });
    if (own) toast(`Your drawing “${own}” is kept: Undo brings it back, and so does Open, Recent.`);
  } catch (error) {
    toastError(`This link cannot be opened: ${(error as Error).message}.`);
  }
  // Otherwise a reload would put the link's network over the edits made since.
  if (!fragment.has("embed")) clearFragment();
}

function Overlay() {
  if (mode.value === "embed") {
    return (
      <a
        class="embed-credit"
        href={location.href.replace(/&embed=\w*/, "")}
        target="_blank"
        rel="noopener"
      >
        Open in Oneshot ↗
      </a>
    );
  }
  return sharing.value && <ShareDialog onClose={() => (sharing.value = false)} />;
}

export default {
  order: 45,
  ShareItems: () => (
    <MenuItem
      detail="To this view, as a puzzle, or for a course page"
      onClick={() => (sharing.value = true)}
    >
      Link or embed …
    </MenuItem>
  ),
  Overlay,
  start: () => followLinks("v", openLink),
} satisfies Feature;
