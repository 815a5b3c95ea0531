/** A lesson's words. A sentence that holds on some networks only stands under its claim. */

/** `if` is a claim of oneshot_core/bridge/jobs/lesson.py, such as "solve pts > solve stp". */
export type Prose = string | Prose[] | { if: string; say: Prose; else?: Prose };

/** The numbers and the claims in every branch. */
export function mentions(prose: Prose = []): { numbers: string[]; claims: string[] } {
  if (typeof prose === "string") {
    return { numbers: [...prose.matchAll(/\{(.+?)\}/g)].map(([, name = ""]) => name), claims: [] };
  }
  const parts = (Array.isArray(prose) ? prose : [prose.say, prose.else]).map(mentions);
  return {
    numbers: parts.flatMap(({ numbers }) => numbers),
    claims: [...(Array.isArray(prose) ? [] : [prose.if]), ...parts.flatMap(({ claims }) => claims)],
  };
}

/** The sentences that hold. While a claim is undecided, neither of its branches is said. */
export function spoken(prose: Prose | undefined, claims: Record<string, boolean> = {}): string {
  if (typeof prose !== "object") return prose ?? "";
  if (Array.isArray(prose)) return prose.flatMap((part) => spoken(part, claims) || []).join(" ");
  return prose.if in claims ? spoken(claims[prose.if] ? prose.say : prose.else, claims) : "";
}
