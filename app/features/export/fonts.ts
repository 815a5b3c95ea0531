/** The page's typeface as CSS that needs no other file. */
import { dataUrl } from "../open/data-url";

function covers(unicodeRange: string, codes: number[]): boolean {
  return unicodeRange.split(",").some((span) => {
    const [low = 0, high = low] = span.match(/[\da-f]+/gi)?.map((hex) => parseInt(hex, 16)) ?? [];
    return codes.some((code) => code >= low && code <= high);
  });
}

/** Only the subsets that `text` needs. One that cannot be fetched is left to the reader's fonts. */
export async function fontsFor(text: string): Promise<string> {
  const codes = [...new Set(text)].map((character) => character.codePointAt(0) ?? 0);
  const embed = async (rule: CSSFontFaceRule, base: string) => {
    const address = /url\("?([^")]+)"?\)/.exec(rule.cssText)?.[1];
    if (!address || !covers(rule.style.getPropertyValue("unicode-range"), codes)) return "";
    const response = await fetch(new URL(address, base));
    return response.ok ? rule.cssText.replace(address, await dataUrl(await response.blob())) : "";
  };
  const own = [...document.styleSheets].filter(({ href }) => href?.startsWith(location.origin));
  const faces = own.flatMap(({ cssRules, href }) =>
    [...cssRules]
      .filter((rule) => rule instanceof CSSFontFaceRule)
      .map((rule) => embed(rule, href ?? "").catch(() => "")),
  );
  return (await Promise.all(faces)).join("");
}
