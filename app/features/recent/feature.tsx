import { signal } from "@preact/signals";
import { History, Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { titleOf } from "../../model/document";
import type { Feature } from "../../state/feature";
import { mode } from "../../state/mode";
import { Button, IconButton } from "../../ui/Button";
import { CopyField } from "../../ui/CopyField";
import { Dialog } from "../../ui/Dialog";
import { HeaderButton } from "../../ui/Menu";
import { Note } from "../../ui/notes";
import { counted } from "../../ui/words";
import { reopen, saveNow, startAutosave } from "./autosave";
import { type Kept, shelf } from "./shelf";
import "./recent.css";

const browsing = signal(false);
const close = () => {
  browsing.value = false;
};

function look() {
  try {
    return shelf();
  } catch {
    return null;
  }
}

/** Forgetting cannot be undone, so it takes a second press. */
function Forget({ name, onForget }: { name: string; onForget(): void }) {
  const [asked, setAsked] = useState(false);
  if (asked) return <Button onClick={onForget}>Delete for good</Button>;
  return <IconButton icon={Trash2} label={`Delete ${name}`} onClick={() => setAsked(true)} />;
}

function describe({ network, savedAt, edited }: Kept): string {
  const when = new Date(savedAt).toLocaleString(undefined, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  return `${counted(network.nodes.length, "node")}, ${counted(network.edges.length, "edge")} · ${edited ? "edited" : "opened"} ${when}`;
}

function RecentDialog() {
  const [found, setFound] = useState(look);
  const forget = (key: string) => () => {
    localStorage.removeItem(key);
    setFound(look());
  };
  const open = (key: string, kept: Kept) => () => {
    reopen(key, kept);
    close();
  };
  return (
    <Dialog title="Recent networks" onClose={close}>
      {!found && <Note error>This browser's storage is blocked, so no networks are kept.</Note>}
      <ul class="recent">
        {found?.readable.map(([key, kept]) => (
          <li key={key}>
            <button type="button" onClick={open(key, kept)}>
              <strong>{titleOf(kept.network)}</strong>
              <span class="muted small">{describe(kept)}</span>
            </button>
            <Forget name={titleOf(kept.network)} onForget={forget(key)} />
          </li>
        ))}
        {found?.unreadable.map((key) => (
          <li key={key}>
            <div>
              <span class="muted small">Damaged, or from a newer Oneshot</span>
              <CopyField label="Stored text" text={localStorage.getItem(key) ?? ""} />
            </div>
            <Forget name="the unreadable network" onForget={forget(key)} />
          </li>
        ))}
      </ul>
      <p class="muted small">
        Whatever you draw or open is kept in this browser as you go. What you have edited stays
        until you delete it.
      </p>
    </Dialog>
  );
}

function browse(): void {
  saveNow();
  browsing.value = true;
}

export default {
  // It starts before the features that follow links, so that those open over the restored drawing.
  order: 35,
  Header: () => <HeaderButton label="Recent" icon={History} onClick={browse} />,
  Overlay: () => browsing.value && <RecentDialog />,
  start() {
    if (mode.value !== "embed") startAutosave();
  },
} satisfies Feature;
