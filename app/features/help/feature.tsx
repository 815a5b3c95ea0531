import { effect, signal } from "@preact/signals";
import type { Feature } from "../../state/feature";
import { recall, remember } from "../../state/preferences";
import { addShortcuts } from "../../state/shortcuts";
import { Dialog } from "../../ui/Dialog";
import { MenuFold, MenuItem } from "../../ui/Menu";
import { Glossary, Model, Shortcuts } from "./sheets";
import "./help.css";

const MODEL = { title: "What the model assumes", View: Model, wide: false };
const SHORTCUTS = { title: "Shortcuts", View: Shortcuts, wide: true };
const SHEETS = [MODEL, { title: "Glossary", View: Glossary, wide: true }, SHORTCUTS];
const THEMES = { system: "Like the system", light: "Light", dark: "Dark" };

const sheet = signal<typeof MODEL | null>(null);
const theme = signal(recall("theme") ?? "system");

function chooseTheme(name: string): void {
  theme.value = name;
  remember("theme", name);
}

function Licences() {
  return (
    <MenuItem onClick={() => window.open("notices.txt", "_blank", "noopener")}>Licences</MenuItem>
  );
}

function HelpItems() {
  return (
    <>
      {SHEETS.map((each) => (
        <MenuItem key={each.title} onClick={() => (sheet.value = each)}>
          {each.title}
        </MenuItem>
      ))}
      <Licences />
      <MenuFold label="Theme">
        {Object.entries(THEMES).map(([name, label]) => (
          <MenuItem key={name} onClick={() => chooseTheme(name)}>
            {label} {name === theme.value && "✓"}
          </MenuItem>
        ))}
      </MenuFold>
    </>
  );
}

function Overlay() {
  if (!sheet.value) return null;
  const { title, View, wide } = sheet.value;
  return (
    <Dialog title={title} wide={wide} onClose={() => (sheet.value = null)}>
      <View />
    </Dialog>
  );
}

function start(): void {
  effect(() => {
    document.documentElement.dataset.theme = theme.value;
  });
  addShortcuts({
    group: "General",
    keys: ["?"],
    description: "This sheet",
    run: () => (sheet.value = SHORTCUTS),
  });
}

export default { order: 120, HelpItems, Overlay, start } satisfies Feature;
