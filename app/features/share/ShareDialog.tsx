import { useEffect, useState } from "preact/hooks";
import { titleOf } from "../../model/document";
import { changedSettings } from "../../state/settings";
import { doc } from "../../state/store";
import { CopyField } from "../../ui/CopyField";
import { Dialog } from "../../ui/Dialog";
import { Note } from "../../ui/notes";
import { grouped } from "../../ui/words";
import { packLink } from "./link";

/** Mail and chat programs begin to cut links at about this length. */
const LONG_LINK = 2000;

function iframeFor(url: string, title: string): string {
  const frame = document.createElement("iframe");
  const attributes = { src: url, title, width: "900", height: "560", allow: "fullscreen" };
  for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
  frame.setAttribute("style", "border: 1px solid #ccc; max-width: 100%");
  return frame.outerHTML;
}

async function makeLinks() {
  const [network, settings] = [doc.peek(), changedSettings()];
  const embedded = await packLink({ network, settings }, true);
  return {
    view: await packLink({ network, settings }),
    iframe: iframeFor(embedded, `Oneshot: ${titleOf(network)}`),
    puzzle: await packLink({ network, settings: { panel: "try", "try.puzzle": true } }),
  };
}

export function ShareDialog({ onClose }: { onClose(): void }) {
  const [links, setLinks] = useState({ view: "", iframe: "", puzzle: "" });
  const [error, setError] = useState<Error>();
  useEffect(() => void makeLinks().then(setLinks, setError), []);
  const local = ["127.0.0.1", "localhost"].includes(location.hostname);
  const offers = [
    [
      "Link to this view",
      links.view,
      "The network, strategy, settings, panel and step, and your moves in Try.",
    ],
    [
      "Embed code",
      links.iframe,
      "The canvas, the replay buttons and the caption, for slides and course pages.",
    ],
    ["Link as a puzzle", links.puzzle, "The network alone, for others to solve by hand."],
  ] as const;
  return (
    <Dialog title="Link or embed" onClose={onClose}>
      {error && <Note error>{error.message}</Note>}
      {offers.map(([label, text, about]) => (
        <section key={label} class="stack tight">
          <div>
            <h3>{label}</h3>
            <p class="muted small">{about}</p>
          </div>
          <CopyField label={label} text={text} />
        </section>
      ))}
      {links.view.length > LONG_LINK && (
        <Note>
          This link has {grouped(links.view.length)} characters, and chat programs may cut it short
          after {grouped(LONG_LINK)}. Sending the file is safer: Share, Save the network.
        </Note>
      )}
      <p class="muted small">
        Everything is in the link itself, and nothing is uploaded.
        {local &&
          " This page is served by your own computer, so its links open only where Oneshot is running. For a class, put the site on a web host."}
      </p>
    </Dialog>
  );
}
