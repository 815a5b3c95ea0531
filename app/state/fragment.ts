/**
 * The address. A link reaches the page in the URL's fragment. Each network that is opened gets an
 * entry in the browser's history, to which Back and a reload return as it was left.
 */
import { batch } from "@preact/signals";
import { drawable } from "../model/document";
import { mode } from "./mode";
import { restoreSettings } from "./settings";
import { beforeOpening, doc, edit, openDocument, startWith } from "./store";
import { keepVisit, keptVisit, newVisitId } from "./visits";

type Follower = (fragment: URLSearchParams) => void | Promise<void>;

const followers = new Map<string, Follower>();
let here = "";
/** While above 0, the browser has made the entry already. */
let arriving = 0;

const remembers = () => here !== "" && arriving === 0 && mode.peek() !== "embed";
const withoutFragment = () => location.pathname + location.search;

function write(how: "pushState" | "replaceState", url: string): void {
  try {
    // Until the entry is claimed, its state is that of the page before a reload.
    history[how](here ? { visit: here } : history.state, "", url);
  } catch {
    // Safari refuses past a hundred changes in a few seconds. The page must go on without.
  }
}

async function follow(key: string): Promise<void> {
  const fragment = new URLSearchParams(location.hash.slice(1));
  if (fragment.has(key)) await followers.get(key)?.(fragment);
}

/** Calls `open` for the link that the page was loaded with, and for every later one, if it has `key`. */
export async function followLinks(key: string, open: Follower): Promise<void> {
  followers.set(key, open);
  // Between entries with the same fragment there is no hashchange.
  for (const event of ["popstate", "hashchange"]) window.addEventListener(event, arrive);
  await follow(key);
}

/** Put a link into the address bar, such as "lesson=swap&step=2". Call it after `openDocument`. */
export function setFragment(fragment: string): void {
  write("replaceState", withoutFragment() + (fragment && `#${fragment}`));
}

export const clearFragment = (): void => setFragment("");

function claimEntry(): void {
  here = history.state?.visit ?? newVisitId();
  write("replaceState", location.href);
}

function resume(open: typeof openDocument): void {
  const visit = mode.peek() === "embed" ? undefined : keptVisit(here);
  if (!visit) return;
  const same = JSON.stringify(drawable(visit.network)) === JSON.stringify(drawable(doc.peek()));
  batch(() => {
    // A link that stays in the address has set its scene, and the user's changes go on top.
    if (location.hash) edit((scene) => (same ? scene : visit.network));
    else if (visit.comeBack) visit.comeBack();
    else if (!same) open(visit.network);
    restoreSettings(visit.settings);
  });
}

async function arrive(): Promise<void> {
  if (history.state?.visit === here) return;
  if (remembers()) keepVisit(here);
  claimEntry();
  arriving++;
  try {
    for (const key of followers.keys()) await follow(key);
    resume(openDocument);
  } finally {
    arriving--;
  }
}

/** Runs once, after the features have followed the first link. */
export function startHistory(): void {
  claimEntry();
  resume(startWith);
  beforeOpening(() => {
    if (!remembers()) return;
    keepVisit(here);
    here = newVisitId();
    write("pushState", withoutFragment());
  });
  const keep = () => remembers() && keepVisit(here);
  window.addEventListener("pagehide", keep);
  document.addEventListener("visibilitychange", keep);
}
