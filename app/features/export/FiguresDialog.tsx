/** Every figure that is on the page now, each as it will be saved. */
import { Download } from "lucide-preact";
import { render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { hardwareSentence, share } from "../../model/hardware-text";
import { playing } from "../../replay/player";
import { shownFrame } from "../../replay/stops";
import { download, fileName } from "../../state/download";
import { minSuccess } from "../../state/result";
import { doc } from "../../state/store";
import { Button } from "../../ui/Button";
import { Toggle } from "../../ui/controls";
import { Dialog } from "../../ui/Dialog";
import { Note } from "../../ui/notes";
import { COLUMN_CM, COLUMN_PX, NETWORK_PX, narrowCharts, networkForPaper } from "./paper";
import { type Look, MARGIN, pngFile, type Snapshot, snapshot, svgFile } from "./snapshot";

const LEGIBLE_POINTS = 6;

/** What every figure rests on. */
function assumptions(): string {
  const floor = minSuccess.peek();
  const reliable = floor
    ? ` Only schedules that succeed at least ${share(floor)} of the time.`
    : "";
  return hardwareSentence(doc.peek()) + reliable;
}

async function networkSnapshot(canvas: SVGSVGElement, look: Look): Promise<Snapshot> {
  const [shown, given] = [shownFrame.peek(), doc.peek().graph?.credit];
  const redrawn = look.paper ? networkForPaper(NETWORK_PX - 2 * MARGIN) : undefined;
  const legend = (redrawn ?? document).querySelector(".canvas-legend");
  const says = { legend, notes: [assumptions(), typeof given === "string" ? given : ""] };
  const taken = snapshot(
    redrawn?.querySelector("svg") ?? canvas,
    look,
    says,
    shown?.step.caption ?? "",
  );
  if (redrawn) render(null, redrawn);
  redrawn?.remove();
  return { ...(await taken), name: shown?.index ? `Network at step ${shown.index}` : "Network" };
}

async function snapshots(look: Look): Promise<Snapshot[]> {
  await narrowCharts(look.paper ? COLUMN_PX - 2 * MARGIN : null);
  const figures = [...document.querySelectorAll<SVGSVGElement>("svg[data-figure]")];
  const taken = figures
    .filter((figure) => !figure.closest(".stale"))
    .map((figure) =>
      figure.matches(".network")
        ? networkSnapshot(figure, look)
        : snapshot(figure, look, { notes: [assumptions()] }, ""),
    );
  return Promise.all(taken);
}

function PrintedSize({ cm, points }: NonNullable<Snapshot["printed"]>) {
  return (
    <p class="muted small">
      {cm.toFixed(1)} cm wide{points < Infinity && `, smallest type ${points.toFixed(1)} pt`}
      {points < LEGIBLE_POINTS && ": give this one the width of the page"}.
    </p>
  );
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
      {picture.printed && <PrintedSize {...picture.printed} />}
    </li>
  );
}

export function FiguresDialog({ onClose }: { onClose(): void }) {
  const [look, setLook] = useState<Look>({
    dark: false,
    transparent: false,
    footer: true,
    paper: false,
  });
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
  useEffect(() => () => void narrowCharts(null), []);
  return (
    <Dialog title="Export figures" wide onClose={onClose}>
      <p class="muted">
        These are the figures on the page now. For others, move the replay, zoom the canvas or open
        another tab first.
      </p>
      <div class="row figure-options">
        <Toggle
          label={`For a paper column (${COLUMN_CM} cm)`}
          checked={look.paper}
          onChange={(paper) => setLook({ ...look, paper, dark: false })}
        />
        <Toggle
          label="For dark slides"
          checked={look.dark}
          onChange={(dark) => setLook({ ...look, dark, paper: false })}
        />
        <Toggle
          label="No background"
          checked={look.transparent}
          onChange={(transparent) => setLook({ ...look, transparent })}
        />
        <Toggle
          label="Legend, hardware and credit underneath"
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
