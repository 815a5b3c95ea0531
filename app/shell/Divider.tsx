/** The panel's left edge, which resizes it. */
import { signal } from "@preact/signals";
import { recall, remember } from "../state/preferences";

const NARROWEST = 360;
const KEY_STEP = 40;

/** In pixels. 0 leaves it to the style sheet, which also keeps room for the stage. */
export const panelWidth = signal(Number(recall("panel-width")) || 0);

/** The build renders the page without a window. */
const windowWidth = () => globalThis.innerWidth ?? 0;
const widest = () => Math.max(NARROWEST, Math.round(0.65 * windowWidth()));

function resize(width: number): void {
  panelWidth.value = Math.round(Math.max(NARROWEST, Math.min(widest(), width)));
}

function keep(): void {
  remember("panel-width", String(panelWidth.value));
}

export function Divider() {
  const usual = Math.round(Math.max(420, Math.min(560, 0.33 * windowWidth())));
  const width = panelWidth.value || usual;
  return (
    <hr
      class="divider"
      tabindex={0}
      aria-label="Width of the panel"
      title="Drag to resize, double-click to reset"
      aria-orientation="vertical"
      aria-valuemin={NARROWEST}
      aria-valuemax={widest()}
      aria-valuenow={width}
      onPointerDown={(event) => {
        event.preventDefault();
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        if (currentTarget.hasPointerCapture(pointerId)) resize(windowWidth() - clientX);
      }}
      onLostPointerCapture={keep}
      onDblClick={() => {
        panelWidth.value = 0;
        keep();
      }}
      onKeyDown={(event) => {
        const way = { ArrowLeft: 1, ArrowRight: -1 }[event.key];
        if (!way) return;
        event.preventDefault();
        resize(width + way * KEY_STEP);
        keep();
      }}
    />
  );
}
