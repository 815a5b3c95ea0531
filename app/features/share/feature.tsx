import { batch, signal } from "@preact/signals";
import { Share2 } from "lucide-preact";
import type { Feature } from "../../state/feature";
import { clearFragment, followLinks } from "../../state/fragment";
import { mode } from "../../state/mode";
import { panelId, sheetOpen } from "../../state/panel";
import { restoreSettings } from "../../state/settings";
import { openDocument } from "../../state/store";
import { HeaderButton } from "../../ui/Menu";
import { toastError } from "../../ui/toasts";
import { unpackLink } from "./link";
import { ShareDialog } from "./ShareDialog";
import "./share.css";

const sharing = signal(false);

async function openLink(fragment: URLSearchParams): Promise<void> {
  try {
    const { network, settings } = await unpackLink(fragment);
    batch(() => {
      mode.value = fragment.has("embed") ? "embed" : "full";
      openDocument(network);
      restoreSettings(settings);
      sheetOpen.value = panelId.value !== "replay";
    });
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
  order: 60,
  Header: () => <HeaderButton label="Share" icon={Share2} onClick={() => (sharing.value = true)} />,
  Overlay,
  start: () => followLinks("v", openLink),
} satisfies Feature;
