/** Counts and names, as every panel writes them. */
import { strategies } from "../state/result";
import { nameOf } from "../state/store";
import { shortened } from "./text-width";

export const grouped = (count: number): string => count.toLocaleString("en");

/** "1 edge", "2,000 edges". */
export const counted = (count: number, noun: string): string =>
  `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;

export const strategyTitle = (name: string): string =>
  strategies.value.find((each) => each.name === name)?.title ?? name;

/** "A–B". With `room`, in pixels of small type, each name is cut so that both still show. */
export const endsName = (ends: readonly string[], room = Infinity): string =>
  ends.map((id) => shortened(nameOf(id), room / 2, 12)).join("–");

const SPANS = [
  ["year", 365 * 86_400],
  ["month", 30 * 86_400],
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
] as const;

/** "just now", "5 minutes ago", "yesterday". */
export function timeAgo(then: number, now = Date.now()): string {
  const seconds = (now - then) / 1000;
  const [unit, length] = SPANS.find((span) => seconds >= span[1]) ?? [];
  if (!unit || !length) return "just now";
  const words = new Intl.RelativeTimeFormat("en", { numeric: "auto" });
  return words.format(-Math.floor(seconds / length), unit);
}

/** A fidelity to three places, or to as many as tell it from `other`. */
export function apart(fidelity: number, other: number): string {
  const places = [3, 4, 5, 6].find((n) => fidelity.toFixed(n) !== other.toFixed(n));
  return fidelity.toFixed(places ?? 9);
}
