import { ChevronDown, ChevronUp } from "lucide-preact";
import { useRef } from "preact/hooks";
import { openPanel, type Panel, sheetOpen, TABS } from "../state/panel";
import { shows } from "../state/parts";
import { IconButton } from "../ui/Button";
import { explore } from "./Explore";
import { panels } from "./panels";

const TAB_PANELS = TABS.map((tab) => panels.find(({ id }) => id === tab) ?? explore);

export const tabOf = (panel: Panel): Panel => (TABS.includes(panel.id) ? panel : explore);

export function Tabs({ panel }: { panel: Panel }) {
  const current = tabOf(panel);
  const tabs = TAB_PANELS.filter((tab) => tab === current || shows(`tabs.${tab.id}`));
  const byKeyboard = useRef(false);
  // Explore comes back as it was left, and a second press shows its contents.
  const explored = useRef(explore);
  if (current === explore) explored.current = panel;
  const open = (tab: Panel) => {
    const toContents = current === explore && (sheetOpen.value || innerWidth > 760);
    openPanel(tab === explore && !toContents ? explored.current.id : tab.id);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    // After a click the arrows should still drive the replay.
    if (!way || !byKeyboard.current) return;
    event.preventDefault();
    const next = tabs.at((tabs.indexOf(current) + way) % tabs.length) ?? current;
    open(next);
    document.getElementById(`tab-${next.id}`)?.focus();
  };
  return (
    <div class="tab-strip" data-alone={tabs.length === 1}>
      <div
        class="tabs"
        role="tablist"
        aria-label="Panels"
        onKeyDown={onKeyDown}
        onFocusIn={({ target }) => {
          byKeyboard.current = (target as Element).matches(":focus-visible");
        }}
      >
        {tabs.map((tab) => (
          <button
            key={tab.id}
            id={`tab-${tab.id}`}
            type="button"
            role="tab"
            title={tab.about}
            aria-selected={tab === current}
            aria-controls="panel"
            tabindex={tab === current ? 0 : -1}
            onClick={() => open(tab)}
          >
            {tab.title}
          </button>
        ))}
      </div>
      <IconButton
        icon={sheetOpen.value ? ChevronDown : ChevronUp}
        class="sheet-toggle"
        label={sheetOpen.value ? "Close the panel" : "Open the panel"}
        onClick={() => (sheetOpen.value = !sheetOpen.value)}
      />
    </div>
  );
}
