import { Redo2, Undo2 } from "lucide-preact";
import icon from "../../static/icon.svg";
import { Canvas } from "../canvas/Canvas";
import { titleOf } from "../model/document";
import { TakeOver } from "../panels/try/TakeOver";
import { Transport } from "../replay/Transport";
import { working } from "../solver/scheduler";
import type { Feature } from "../state/feature";
import { mode } from "../state/mode";
import { canRedo, canUndo, doc, redo, undo } from "../state/store";
import { IconButton } from "../ui/Button";
import { Toasts } from "../ui/toasts";
import { SidePanel } from "./SidePanel";
import "./shell.css";

export const features = Object.values(
  import.meta.glob<Feature>("../features/*/feature.tsx", { eager: true, import: "default" }),
).sort((a, b) => a.order - b.order);

function Slot({
  part,
  among = features,
}: {
  part: "Header" | "Overlay" | "Banner";
  among?: Feature[];
}) {
  return among.map(({ order, [part]: Part }) => Part && <Part key={order} />);
}

function Title() {
  return <span class="network-title">{titleOf(doc.value)}</span>;
}

function History() {
  return (
    <>
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo.value} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo.value} onClick={redo} />
    </>
  );
}

export function App() {
  return (
    <div class="app" data-mode={mode.value} data-working={working}>
      <header>
        <h1>
          <img src={icon} alt="" width={26} height={26} />
          <span>Oneshot</span>
        </h1>
        <Slot part="Header" among={features.filter(({ order }) => order < 100)} />
        <Title />
        <History />
        <Slot part="Header" among={features.filter(({ order }) => order >= 100)} />
      </header>
      <main>
        <div class="banners">
          <Slot part="Banner" />
        </div>
        <Canvas />
        <Transport>
          <TakeOver />
        </Transport>
        <SidePanel />
      </main>
      <Slot part="Overlay" />
      <Toasts />
    </div>
  );
}
