/** Keyboard shortcuts. The shortcut sheet lists this same table. */

export interface Shortcut {
  /** `KeyboardEvent.key` values, after any of "Mod+" (Ctrl or ⌘) and "Shift+". */
  keys: string[];
  description: string;
  group: "Drawing" | "View" | "Replay" | "Presenting" | "General";
  /** Also while the user types in a field. */
  inFields?: boolean;
  when?: () => boolean;
  /** Wins over others with the same key. */
  first?: boolean;
  run(event: KeyboardEvent): void;
}

export const shortcuts: Shortcut[] = [];

export function addShortcuts(...added: Shortcut[]): void {
  shortcuts.push(...added);
}

function nameOf(event: KeyboardEvent): string {
  const symbol = event.key.length === 1 && !/[a-z ]/i.test(event.key);
  const key = event.key.length === 1 ? event.key.toUpperCase() : event.key;
  const mod = event.ctrlKey || event.metaKey ? "Mod+" : "";
  return mod + (event.shiftKey && !symbol ? "Shift+" : "") + (key === " " ? "Space" : key);
}

/** Whether the focused control has its own use for this key. */
function belongsToControl(target: Element, name: string): boolean {
  if (target.matches("input:not([type=range], [type=checkbox], [type=radio]), textarea, select")) {
    return true;
  }
  if (name === "Space" || name === "Enter") return target.matches("button, summary, a, input");
  return /^(Arrow|Home|End)/.test(name) && target.matches("[type=range], [type=radio]");
}

export function handleShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.altKey || !event.key) return;
  if (document.querySelector("dialog[open]")) return;
  const name = nameOf(event);
  const taken = event.target instanceof Element && belongsToControl(event.target, name);
  const applying = shortcuts.filter(
    ({ keys, inFields, when }) => keys.includes(name) && (inFields || !taken) && (when?.() ?? true),
  );
  const shortcut = applying.find(({ first }) => first) ?? applying[0];
  if (!shortcut) return;
  event.preventDefault();
  shortcut.run(event);
}
