import { useErrorBoundary } from "preact/hooks";
import { type Panel, panelId, sheetOpen, veil } from "../state/panel";
import { shows } from "../state/parts";
import { restoreSettings } from "../state/settings";
import { Button } from "../ui/Button";
import { Note } from "../ui/notes";
import { Divider, panelWidth } from "./Divider";
import { explore, TopicHeading } from "./Explore";
import { Slot } from "./features";
import { panels, topics } from "./panels";
import { Summary } from "./result/Summary";
import { Tabs, tabOf } from "./Tabs";
import "./side.css";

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

function Headline({ panel }: { panel: Panel }) {
  return (
    <section class={`summary headline ${panel.Headline ? "own" : ""}`} aria-label={panel.title}>
      {panel.Headline ? (
        <panel.Headline />
      ) : (
        <>
          <p>{panel.about}</p>
          {shows("result.hardware") && (
            <div class="question">
              <span class="hardware">
                on <Slot part="Hardware" />
              </span>
            </div>
          )}
        </>
      )}
    </section>
  );
}

export function SidePanel() {
  const panel = [...panels, explore].find(({ id }) => id === panelId.value) ?? panels[0] ?? explore;
  const tab = tabOf(panel);
  // Where a lesson offers tabs, a panel that it does not list is one that the learner has opened.
  const body = shows(panel.id) || shows(`tabs.${tab.id}`);
  const Veil = panel.id === "try" ? null : veil.value;
  const headed = (Veil && panels.find(({ id }) => id === "try")) || panel;
  const ownHeadline = headed.hidesResult ?? false;
  return (
    <aside
      class={`side ${sheetOpen.value ? "open" : ""}`}
      aria-label="Result and panels"
      hidden={!body && !shows("result") && !shows("tabs")}
      style={{ "--chosen-width": panelWidth.value ? `${panelWidth.value}px` : undefined }}
    >
      <Divider />
      <Summary hidden={ownHeadline || !shows("result")} hardware={<Slot part="Hardware" />} />
      {ownHeadline && (headed.Headline ? body : shows("result")) && <Headline panel={headed} />}
      <Tabs panel={panel} />
      {/* Hidden and not removed: a panel may still put things on the stage. */}
      <div
        key={panel.id}
        id="panel"
        class="panel stack"
        role="tabpanel"
        aria-labelledby={`tab-${tab.id}`}
        tabindex={0}
        hidden={!body}
      >
        {topics.includes(panel) ? (
          <TopicHeading topic={panel} />
        ) : (
          <h2 class="visually-hidden">{panel.title}</h2>
        )}
        {Veil ? <Veil /> : <Guarded panel={panel} />}
      </div>
    </aside>
  );
}
