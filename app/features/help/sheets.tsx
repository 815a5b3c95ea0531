/** The pages of the Help menu. */
import { group } from "d3-array";
import { shortcuts } from "../../state/shortcuts";
import { glossary } from "../../ui/Term";

const MOD = /Mac|iPhone|iPad/.test(navigator.platform) ? "⌘" : "Ctrl";
const ARROWS: Record<string, string> = { Left: "←", Right: "→", Up: "↑", Down: "↓" };

function keyCaps(keys: string[]): string[] {
  if (keys.length === 4) return ["Shift+arrows"];
  return keys.map((key) =>
    key.replace("Mod", MOD).replace(/Arrow(\w+)/, (_, side) => ARROWS[side] ?? side),
  );
}

const ON_THE_CANVAS = [
  { keys: ["Tab"], description: "Go to the next node or edge" },
  { keys: ["Enter"], description: "Use the tool on it, or edit it" },
  { keys: ["Shift+Enter"], description: "Add it to the selection" },
  { keys: ["Double-click"], description: "Add a node, or rename one" },
  { keys: ["Shift+drag"], description: "Select several" },
].map((entry) => ({ ...entry, group: "On the canvas" }));

export function Shortcuts() {
  return (
    <div class="columns">
      {[...group([...ON_THE_CANVAS, ...shortcuts], (entry) => entry.group)].map(
        ([name, entries]) => (
          <section key={name}>
            <h3>{name}</h3>
            <dl class="shortcuts">
              {entries.map(({ keys, description }) => (
                <div key={description}>
                  <dt>{description}</dt>
                  <dd>
                    {keyCaps(keys).map((key) => (
                      <kbd key={key}>{key}</kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ),
      )}
    </div>
  );
}

function Definitions({ entries }: { entries: string[][] }) {
  return (
    <dl class="definitions">
      {entries.map(([title, meaning]) => (
        <div key={title}>
          <dt>{title}</dt>
          <dd>{meaning}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Glossary() {
  return (
    <div class="columns">
      <Definitions
        entries={Object.values(glossary).sort(([a = ""], [b = ""]) => a.localeCompare(b))}
      />
    </div>
  );
}

const ASSUMPTIONS = [
  [
    "One shot",
    "The network holds the pairs that you see and makes no more. Each can be spent once.",
  ],
  [
    "Werner states",
    "Every pair is a perfect pair mixed with featureless noise, so one number, its fidelity, describes it. After a distillation the pair is put back into that form, unless the protocol is DEJMPS.",
  ],
  [
    "Ideal hardware, unless the result says otherwise",
    "On ideal hardware, gates and measurements add no noise, a swap never fails, and a pair keeps its fidelity while it waits. The words above the result name each way in which the network's hardware differs.",
  ],
  [
    "Fidelity is conditional on success",
    "A distillation can fail, and on some hardware so can a swap. Each fidelity shown is what you get when every operation succeeds, and the chance of that stands beside it.",
  ],
];

export function Model() {
  return (
    <>
      <Definitions entries={ASSUMPTIONS} />
      <p class="muted small">
        The model and FOLD are from Lavi, Gutman, Kaminer and Orda,{" "}
        <a href="https://arxiv.org/abs/2609.29752" target="_blank" rel="noopener">
          One-shot Routing in Quantum Networks
        </a>
        . The House, Fan and Two requests examples have topologies recovered from that paper's
        counts, and fidelities of our own. The maps are from the Internet Topology Zoo (Knight et
        al., 2011; CC BY 4.0). Everything is computed in your browser, by Python.
      </p>
    </>
  );
}
