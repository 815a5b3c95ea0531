/** Every way to another network. */
import { signal } from "@preact/signals";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { features } from "./features";
import "./open-dialog.css";

const openers = features.flatMap((feature) => feature.openers ?? []);
const shelves = openers.filter((opener) => "Shelf" in opener);
const actions = openers.filter((opener) => "run" in opener);
const chosen = signal(shelves[0]);

export function OpenDialog({ onClose }: { onClose(): void }) {
  const shelf = chosen.value;
  return (
    <Dialog title="Open" wide onClose={onClose}>
      <div class="open-dialog">
        <nav aria-label="Where from">
          {shelves.map((each) => (
            <Button
              key={each.label}
              kind="quiet"
              icon={each.icon}
              aria-pressed={each === shelf}
              onClick={() => (chosen.value = each)}
            >
              {each.label}
            </Button>
          ))}
          {actions.map(({ label, icon, about, run }) => (
            <div key={label}>
              <Button
                icon={icon}
                onClick={() => {
                  onClose();
                  run();
                }}
              >
                {label}
              </Button>
              <p class="muted small">{about}</p>
            </div>
          ))}
        </nav>
        <div class="shelf">{shelf && <shelf.Shelf onDone={onClose} />}</div>
      </div>
    </Dialog>
  );
}
