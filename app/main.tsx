import "../static/styles/base.css";
import "./ui/ui.css";
import "./ui/overlays.css";
import { render } from "preact";
import { App, features } from "./shell/App";
import { connect } from "./solver/scheduler";
import { example, OPENING_EXAMPLE } from "./state/examples";
import { handleShortcut } from "./state/shortcuts";
import { startWith } from "./state/store";

async function main(): Promise<void> {
  void connect();
  startWith(example(OPENING_EXAMPLE));
  for (const feature of features) await feature.start?.();
  window.addEventListener("keydown", handleShortcut);
  render(<App />, document.getElementById("app") as HTMLElement);
}

void main();
