/** Every figure that is on the page now, each as it will be saved. */
import { Download } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { playing } from "../../replay/player";
import { frame } from "../../state/stage";
import { doc } from "../../state/store";
import { Button } from "../../ui/Button";
import { Toggle } from "../../ui/controls";
import { Dialog } from "../../ui/Dialog";
import { Note } from "../../ui/notes";
import { download, fileName } from "./download";
import { type Look, pngFile, type Snapshot, snapshot, svgFile } from "./snapshot";

async function snapshots(look: Look): Promise<Snapshot[]> {
  const shown = frame.peek();
  const figures = [...document.querySelectorAll<SVGSVGElement>("svg[data-figure]")];
  const current = figures.filter((figure) => !figure.closest(".stale"));
  const taken = current.map(async (figure) => {
    if (!figure.matches(".network")) return snapshot(figure, look);
    const given = doc.peek().graph?.credit;
    const credit = typeof given === "string" ? given : "";
    const about = [shown?.step.caption, credit].filter(Boolean).join(" ");
    const name = shown?.index ? `Network at step ${shown.index}` : "Network";
    return { ...(await snapshot(figure, look, { about, credit })), name };
  });
  return Promise.all(taken);
}

function Card({ picture, onError }: { picture: Snapshot; onError(error: Error): void }) {
  const { name } = picture;
  const [address, setAddress] = useState<string>();
  useEffect(() => {
    const made = URL.createObjectURL(svgFile(picture));
    setAddress(made);
    return () => URL.revokeObjectURL(made);
  }, [picture]);
  const save = async (kind: string) => {
    const content = kind === "SVG" ? svgFile(picture) : await pngFile(picture);
    download(fileName(kind.toLowerCase(), name), content);
  };
  return (
    <li class="stack tight">
      <img src={address} alt="" />
      <div class="row">
        <h3>{name}</h3>
        {["SVG", "PNG"].map((kind) => (
          <Button
            key={kind}
            icon={Download}
            aria-label={`${name} as ${kind}`}
            onClick={() => save(kind).catch(onError)}
          >
            {kind}
          </Button>
        ))}
      </div>
    </li>
  );
}

export function FiguresDialog({ onClose }: { onClose(): void }) {
  const [look, setLook] = useState<Look>({ dark: false, transparent: false, footer: true });
  const [pictures, setPictures] = useState<Snapshot[]>([]);
  const [error, setError] = useState<Error>();
  const [unfinished, setUnfinished] = useState(false);
  useEffect(() => {
    playing.value = false;
    setUnfinished(!!document.querySelector(".job-status progress"));
    let wanted = true;
    snapshots(look).then((taken) => wanted && setPictures(taken), setError);
    return () => {
      wanted = false;
    };
  }, [look]);
  return (
    <Dialog title="Export figures" wide onClose={onClose}>
      <p class="muted">
        These are the figures on the page now. For others, move the replay, zoom the canvas or open
        another tab first.
      </p>
      <div class="row figure-options">
        <Toggle
          label="For dark slides"
          checked={look.dark}
          onChange={(dark) => setLook({ ...look, dark })}
        />
        <Toggle
          label="No background"
          checked={look.transparent}
          onChange={(transparent) => setLook({ ...look, transparent })}
        />
        <Toggle
          label="Legend and credit under the network"
          checked={look.footer}
          onChange={(footer) => setLook({ ...look, footer })}
        />
      </div>
      {unfinished && (
        <Note>
          A panel is still at work, so its figures may be incomplete. For the final ones, let it
          finish and export again.
        </Note>
      )}
      {error && <Note error>{error.message}</Note>}
      <ul class={`figure-cards ${look.dark ? "dark" : ""}`}>
        {pictures.map((picture, index) => (
          <Card key={index} picture={picture} onError={setError} />
        ))}
      </ul>
    </Dialog>
  );
}
