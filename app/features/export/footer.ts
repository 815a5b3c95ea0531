/** What the page shows beside a figure and a file must carry itself: the legend, the hardware and the credit. */
import { create } from "d3-selection";
import { flow } from "../../charts/Plot";
import { wrapped } from "../../ui/text-width";

export const NARROWEST_FOOTER = 300;
const [KEY_ROW, CREDIT_ROW, CREDIT_FONT] = [19, 14, 11];

const TEXT =
  "fill:var(--muted);stroke:none;font-weight:400;text-anchor:start;dominant-baseline:auto";

/** Read from a twin of the legend, which gets the same rules in the wanted colours. */
function legendEntries(legend: Element | null | undefined, recolor: (twin: HTMLElement) => void) {
  if (!legend) return [];
  const twin = legend.cloneNode(true) as HTMLElement;
  recolor(twin);
  legend.after(twin);
  const entries = [...twin.querySelectorAll("i")].map((swatch) => {
    const css = getComputedStyle(swatch);
    const dash = { dashed: "5 3", dotted: "2 3" }[css.borderTopStyle] ?? "none";
    const stroke = `stroke:${css.borderTopColor};stroke-width:${css.borderTopWidth};stroke-dasharray:${dash}`;
    const style = `${stroke};fill:${css.backgroundColor};opacity:${css.opacity};stroke-linecap:butt`;
    const round = css.borderTopLeftRadius === "50%";
    return { label: swatch.parentElement?.textContent?.trim() ?? "", style, round };
  });
  twin.remove();
  return entries;
}

export interface Footer {
  legend?: Element | null;
  /** Paragraphs under the legend. */
  notes: string[];
}

/** A group with its top left corner at (0, 0), still styled by the page's colours. */
export function footer(
  { legend, notes }: Footer,
  width: number,
  recolor: (twin: HTMLElement) => void,
) {
  const group = create<SVGGElement>("svg:g");
  const write = (text: string, x: number, y: number, size: number) =>
    group
      .append("text")
      .attr("x", x)
      .attr("y", y)
      .attr("style", `${TEXT};font-size:${size}px`)
      .text(text);
  let height = 0;
  for (const { label, style, round, x, row } of flow(legendEntries(legend, recolor), width)) {
    const y = (row + 0.5) * KEY_ROW;
    const mark = round ? `M${x + 11} ${y}a4 4 0 0 0 8 0a4 4 0 0 0-8 0` : `M${x} ${y}h20`;
    group.append("path").attr("d", mark).attr("style", style);
    write(label, x + 25, y + 4, 12);
    height = (row + 1) * KEY_ROW + 4;
  }
  for (const line of notes.flatMap((note) => wrapped(note, width, CREDIT_FONT))) {
    height += CREDIT_ROW;
    write(line, 0, height - 3, CREDIT_FONT);
  }
  return { group, height };
}
