/** The networks kept in this browser. Each has a key of its own, so tabs never write over a list. */
import { drawable, type NetworkDocument } from "../../model/document";

export interface Kept {
  version: 1;
  savedAt: number;
  /** The tab that has it open. Another tab that edits it makes a copy. */
  holder: string | null;
  /** Changed by the user since it was opened. These are never dropped to make room. */
  edited: boolean;
  network: NetworkDocument;
}

const PREFIX = "oneshot.network.";
const MOST_UNEDITED = 8;

export const newKey = (): string =>
  `${PREFIX}${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;

/** Null where there is nothing. Throws where storage is blocked or the entry cannot be read. */
export function read(key: string): Kept | null {
  const text = localStorage.getItem(key);
  if (text === null) return null;
  const kept = JSON.parse(text);
  if (kept.version !== 1 || !Number.isFinite(kept.savedAt)) throw new Error("unknown format");
  return { ...kept, network: drawable(kept.network) };
}

/** Newest first. Entries that cannot be read are left as they are, for a newer Oneshot or a rescue. */
export function shelf(): { readable: [string, Kept][]; unreadable: string[] } {
  const readable: [string, Kept][] = [];
  const unreadable: string[] = [];
  for (const key of Object.keys(localStorage).filter((each) => each.startsWith(PREFIX))) {
    try {
      const kept = read(key);
      if (kept) readable.push([key, kept]);
    } catch {
      unreadable.push(key);
    }
  }
  return { readable: readable.sort(([, a], [, b]) => b.savedAt - a.savedAt), unreadable };
}

/** Forget all but the latest networks that were only looked at. */
export function dropUnedited(keep = MOST_UNEDITED): void {
  const unedited = shelf().readable.filter(([, kept]) => !kept.edited);
  for (const [key] of unedited.slice(keep)) localStorage.removeItem(key);
}

export function write(key: string, kept: Kept): void {
  const text = JSON.stringify(kept);
  try {
    localStorage.setItem(key, text);
  } catch (full) {
    if (!kept.edited) throw full;
    dropUnedited(0);
    localStorage.setItem(key, text);
  }
}
