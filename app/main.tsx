import "../static/styles/base.css";
import "../static/styles/ui.css";
import "../static/styles/overlays.css";
import "../static/styles/cards.css";
import { render } from "preact";
import { App } from "./shell/App";
import { features } from "./shell/features";
import { connect } from "./solver/scheduler";
import { example, OPENING_EXAMPLE } from "./state/examples";
import { startHistory } from "./state/fragment";
import { handleShortcut } from "./state/shortcuts";
import { startWith } from "./state/store";
import { dropErrorsOnMovingOn } from "./ui/toasts";

async function main(): Promise<void> {
  void connect();
  startWith(example(OPENING_EXAMPLE));
  for (const feature of features) await feature.start?.();
  startHistory();
  dropErrorsOnMovingOn();
  window.addEventListener("keydown", handleShortcut);
  render(<App />, document.getElementById("app") as HTMLElement);
}

void main();
