/**
 * Which parts of the page are shown. A lesson step shows only what it uses, and a puzzle hides the
 * answers. A part is named by a dotted path, such as "replay.tree"; docs/teaching.md lists them.
 */
import { computed, signal } from "@preact/signals";

type Rule = () => readonly string[] | null | undefined;

const rules = signal({ only: [] as Rule[], hidden: [] as Rule[] });

const lists = computed(() => ({
  only: rules.value.only.map((rule) => rule()).filter((parts) => !!parts),
  hidden: rules.value.hidden.flatMap((rule) => rule() ?? []),
}));

/** While `rule` gives a list, only those parts and what holds them show. "a.*" is all of "a". */
export function showOnly(rule: Rule): void {
  rules.value = { ...rules.peek(), only: [...rules.peek().only, rule] };
}

/** While `rule` gives a list, those parts are hidden with all that they hold. */
export function hide(rule: Rule): void {
  rules.value = { ...rules.peek(), hidden: [...rules.peek().hidden, rule] };
}

const within = (part: string, whole: string) => part === whole || part.startsWith(`${whole}.`);

export function shows(part: string): boolean {
  const { only, hidden } = lists.value;
  const brings = (listed: string) =>
    within(listed, part) || (listed.endsWith(".*") && within(part, listed.slice(0, -2)));
  return only.every((parts) => parts.some(brings)) && !hidden.some((whole) => within(part, whole));
}
