/** The networks kept in this browser, as a shelf of Open. */
import { Trash2 } from "lucide-preact";
import { useState } from "preact/hooks";
import { titleOf } from "../../model/document";
import { Button, IconButton } from "../../ui/Button";
import { Card } from "../../ui/Card";
import { CopyField } from "../../ui/CopyField";
import { Note } from "../../ui/notes";
import { counted, timeAgo } from "../../ui/words";
import { reopen, saveNow } from "./autosave";
import { Safekeeping } from "./Safekeeping";
import { shelf } from "./shelf";

function look() {
  saveNow();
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

export function Recent({ onDone }: { onDone(): void }) {
  const [found, setFound] = useState(look);
  if (!found) return <Note error>This browser's storage is blocked, so no networks are kept.</Note>;
  const forget = (key: string) => () => {
    localStorage.removeItem(key);
    setFound(shelf());
  };
  return (
    <div class="card-shelf">
      {!found.readable.length && <p>What you draw or open will appear here.</p>}
      <ul class="cards recent" aria-label="Recent networks">
        {found.readable.map(([key, kept]) => (
          <Card
            key={key}
            title={titleOf(kept.network)}
            picture={kept.network}
            corner={<Forget name={titleOf(kept.network)} onForget={forget(key)} />}
            onOpen={() => {
              onDone();
              reopen(key, kept);
            }}
          >
            <span class="muted small">
              {counted(kept.network.nodes.length, "node")},{" "}
              {counted(kept.network.edges.length, "edge")}
            </span>
            <span class="muted small" title={new Date(kept.savedAt).toLocaleString()}>
              {kept.edited ? "Edited" : "Opened"} {timeAgo(kept.savedAt)}
            </span>
          </Card>
        ))}
      </ul>
      {found.unreadable.map((key) => (
        <div key={key} class="stack tight">
          <div class="row spread">
            <span class="muted small">Damaged, or from a newer Oneshot</span>
            <Forget name="the unreadable network" onForget={forget(key)} />
          </div>
          <CopyField label="Stored text" text={localStorage.getItem(key) ?? ""} />
        </div>
      ))}
      <Safekeeping found={found} />
    </div>
  );
}
