import { ChevronDown, ChevronUp } from "lucide-preact";
import { useErrorBoundary, useLayoutEffect, useRef } from "preact/hooks";
import { openPanel, type Panel, panelId, sheetOpen } from "../state/panel";
import { restoreSettings } from "../state/settings";
import { Button, IconButton } from "../ui/Button";
import { Note } from "../ui/notes";
import { Summary } from "./Summary";

const panels = Object.values(
  import.meta.glob<Panel>("../panels/*/panel.tsx", { eager: true, import: "default" }),
).sort((a, b) => a.order - b.order);

function Tabs({ current }: { current: Panel }) {
  const strip = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const [box, tab] = [strip.current, document.getElementById(`tab-${current.id}`)];
    if (box && tab) box.scrollLeft = tab.offsetLeft - (box.clientWidth - tab.clientWidth) / 2;
  }, [current]);
  const onKeyDown = (event: KeyboardEvent) => {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    // After a click the arrows should still drive the replay.
    if (!way || !byKeyboard) return;
    event.preventDefault();
    const next = panels.at((panels.indexOf(current) + way) % panels.length) ?? current;
    openPanel(next.id);
    document.getElementById(`tab-${next.id}`)?.focus();
  };
  return (
    <div
      ref={strip}
      class="tabs"
      role="tablist"
      aria-label="Panels"
      onKeyDown={onKeyDown}
      onFocusIn={({ target }) => (byKeyboard = (target as Element).matches(":focus-visible"))}
    >
      {panels.map(({ id, title, about }) => (
        <button
          key={id}
          id={`tab-${id}`}
          type="button"
          role="tab"
          title={about}
          aria-selected={id === current.id}
          aria-controls="panel"
          tabindex={id === current.id ? 0 : -1}
          onClick={() => openPanel(id)}
        >
          {title}
        </button>
      ))}
    </div>
  );
}

let byKeyboard = false;

/** A link can carry settings that a panel cannot draw. That must not take the page with it. */
function Guarded({ panel }: { panel: Panel }) {
  const [error, retry] = useErrorBoundary((fault) => console.error(fault));
  if (!error) return <panel.View />;
  const reset = () => {
    restoreSettings({ panel: panel.id });
    retry();
  };
  return (
    <Note error>
      <p>This panel could not be drawn ({String(error)}). Your network is kept.</p>
      <Button onClick={reset}>Reset the settings</Button>
    </Note>
  );
}

export function SidePanel() {
  const panel = panels.find(({ id }) => id === panelId.value) ?? panels[0];
  if (!panel) return null;
  const open = sheetOpen.value;
  return (
    <aside class={`side ${open ? "open" : ""}`} aria-label="Result and panels">
      <div class="tab-strip">
        <Tabs current={panel} />
        <IconButton
          icon={open ? ChevronDown : ChevronUp}
          class="sheet-toggle"
          label={open ? "Close the panel" : "Open the panel"}
          onClick={() => (sheetOpen.value = !open)}
        />
      </div>
      <Summary hidesResult={panel.hidesResult ?? false} />
      <div
        key={panel.id}
        id="panel"
        class="panel stack"
        role="tabpanel"
        aria-labelledby={`tab-${panel.id}`}
        tabindex={0}
      >
        <h2 class="visually-hidden">{panel.title}</h2>
        <Guarded panel={panel} />
      </div>
    </aside>
  );
}
