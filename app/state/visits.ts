/** What each entry of the browser's history showed when it was left, for Back and for a reload. */
import { drawable, type NetworkDocument } from "../model/document";
import { changedSettings, type SettingValues } from "./settings";
import { bookmark, doc } from "./store";

export interface Visit {
  network: NetworkDocument;
  settings: SettingValues;
  /** Returns to the very same drawing. It does not outlive the page. */
  comeBack?(): void;
}

const PREFIX = "oneshot.visit.";
const MOST_STORED = 20;

const inMemory = new Map<string, Visit>();

/** Later ones sort last. */
export const newVisitId = (): string =>
  `${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

export function keepVisit(id: string): void {
  const visit = { network: doc.peek(), settings: changedSettings(), comeBack: bookmark() };
  inMemory.set(id, visit);
  try {
    // An outdated copy must not stand in for one that finds no room.
    sessionStorage.removeItem(PREFIX + id);
    const stored = Object.keys(sessionStorage).filter((key) => key.startsWith(PREFIX));
    for (const key of stored.sort().slice(0, -MOST_STORED)) sessionStorage.removeItem(key);
    sessionStorage.setItem(PREFIX + id, JSON.stringify(visit));
  } catch {
    // Only the view is lost. Autosave keeps the network, and warns when it cannot.
  }
}

export function keptVisit(id: string): Visit | undefined {
  if (inMemory.has(id)) return inMemory.get(id);
  try {
    const { network, settings } = JSON.parse(sessionStorage.getItem(PREFIX + id) ?? "");
    return { network: drawable(network), settings: { ...settings } };
  } catch {
    return undefined;
  }
}
