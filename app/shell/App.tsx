import { Canvas } from "../canvas/Canvas";
import { TakeOver } from "../panels/try/TakeOver";
import { Transport } from "../replay/Transport";
import { working } from "../solver/scheduler";
import { mode } from "../state/mode";
import { shows } from "../state/parts";
import { Toasts } from "../ui/toasts";
import { FigureStage } from "./FigureStage";
import { Slot } from "./features";
import { Header } from "./Header";
import { SidePanel } from "./SidePanel";
import "./shell.css";

function Replayer() {
  return (
    shows("transport") && (
      <Transport>
        <TakeOver />
      </Transport>
    )
  );
}

export function App() {
  return (
    <div class="app" data-mode={mode.value} data-working={working}>
      <Header />
      <main>
        <div class="banners">
          <Slot part="Banner" />
        </div>
        <Canvas />
        <FigureStage />
        <Replayer />
        <SidePanel />
      </main>
      <Slot part="Overlay" />
      <Toasts />
    </div>
  );
}
