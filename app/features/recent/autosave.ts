/** Keeps every opened network on the shelf, and brings this tab's back after a reload. */

import { batch, effect, untracked } from "@preact/signals";
import { drawable, type NetworkDocument } from "../../model/document";
import { type Drawing, doc, drawing, openDocument, startWith } from "../../state/store";
import { toast } from "../../ui/toasts";
import { place as lessonPlace } from "../learn/tour";
import { dropUnedited, type Kept, newKey, read, shelf, write } from "./shelf";

const DELAY_MS = 250;
const TAB_KEY = "oneshot.current";

const thisTab = newKey();
/** Where each drawing is kept, and what this tab last saw there. */
const homes = new WeakMap<Drawing, { key: string; savedAt: number; network: NetworkDocument }>();
let pending: { drawing: Drawing; network: NetworkDocument } | undefined;
let held: string | undefined;
let warned = false;
let askedToPersist = false;

function guarded(work: () => void): void {
  try {
    work();
  } catch (error) {
    if (warned) return;
    warned = true;
    const cause = (error as Error).name === "QuotaExceededError" ? "is full" : "is blocked";
    const advice = "so your drawing is not autosaved. Save it as a file from Share to keep it.";
    toast(`This browser's storage ${cause}, ${advice}`, { error: true, lasting: true });
  }
}

function readable(key: string): Kept | null {
  try {
    return read(key);
  } catch {
    return null;
  }
}

function release(): void {
  const kept = held && readable(held);
  if (held && kept && kept.holder === thisTab) write(held, { ...kept, holder: null });
  held = undefined;
}

function hold(key: string): void {
  if (held !== key) release();
  held = key;
  sessionStorage.setItem(TAB_KEY, key);
  const kept = readable(key);
  if (kept?.holder === null) write(key, { ...kept, holder: thisTab });
}

/** A network that is opened again takes the place of its earlier self. */
function twinOf(network: NetworkDocument): string | undefined {
  // In the form in which it is read back, which orders the keys.
  const text = JSON.stringify(drawable(network));
  const isTwin = (kept: Kept) => !kept.holder && JSON.stringify(kept.network) === text;
  return shelf().readable.find(([, kept]) => isTwin(kept))?.[0];
}

function save(saved: Drawing, network: NetworkDocument): void {
  const home = homes.get(saved);
  const there = home && readable(home.key);
  if (home && there && home.network === network && there.savedAt === home.savedAt) {
    hold(home.key);
    return;
  }
  const mine = there && there.savedAt === home.savedAt && [null, thisTab].includes(there.holder);
  const changed = network !== saved.opened || Boolean(there?.edited);
  if (!mine) release();
  const key = mine ? home.key : (!changed && twinOf(network)) || newKey();
  const edited = changed || Boolean(readable(key)?.edited);
  const savedAt = Date.now();
  write(key, { version: 1, savedAt, holder: thisTab, edited, network });
  homes.set(saved, { key, savedAt, network });
  hold(key);
  if (!mine) dropUnedited();
  warned = false;
  // Without this a browser may clear the site's storage. It can still refuse.
  if (edited && !askedToPersist) navigator.storage?.persist().catch(() => {});
  askedToPersist ||= edited;
}

/** Whether the open network is the user's own work, and is kept. */
export function isKeptWork(): boolean {
  saveNow();
  const key = homes.get(drawing.peek())?.key;
  return Boolean(key && readable(key)?.edited);
}

export function saveNow(): void {
  const due = pending;
  pending = undefined;
  if (due) guarded(() => save(due.drawing, due.network));
}

export function reopen(key: string, { savedAt, network }: Kept, show = openDocument): void {
  batch(() => {
    show(network);
    homes.set(drawing.peek(), { key, savedAt, network });
  });
}

function restore(): void {
  const { readable, unreadable } = shelf();
  const own = sessionStorage.getItem(TAB_KEY);
  const found = readable.find(([key]) => key === own) ?? readable.find(([, kept]) => kept.edited);
  if (found) {
    reopen(...found, startWith);
    hold(found[0]);
  }
  if (unreadable.length) {
    const message = "A network stored in this browser is damaged, or from a newer Oneshot.";
    toast(`${message} It is left as it is, under Open, Recent.`, { error: true, lasting: true });
  }
}

export function startAutosave(): void {
  guarded(restore);
  const first = doc.peek();
  effect(() => {
    const now = { drawing: drawing.value, network: doc.value };
    if (pending && pending.drawing !== now.drawing) untracked(saveNow);
    // The example of a first visit is not worth keeping until it is touched.
    if (now.network === first && !held) return;
    // Nor are a lesson's networks, which would crowd out the user's, until the learner builds on one.
    if (lessonPlace.value && now.network.nodes.length <= now.drawing.opened.nodes.length) return;
    pending = now;
    const timer = setTimeout(saveNow, DELAY_MS);
    return () => clearTimeout(timer);
  });
  document.addEventListener("visibilitychange", saveNow);
  window.addEventListener("pagehide", () => {
    saveNow();
    guarded(release);
  });
}
