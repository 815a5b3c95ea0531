/** What the page shows beside the canvas and a file must carry itself: the legend and the credit. */
import { create } from "d3-selection";
import { flow } from "../../charts/Plot";
import { wrapped } from "../../ui/text-width";

export const NARROWEST_FOOTER = 340;
const [KEY_ROW, CREDIT_ROW, CREDIT_FONT] = [19, 13, 10];

const TEXT =
  "fill:var(--muted);stroke:none;font-weight:400;text-anchor:start;dominant-baseline:auto";

/** Read from a twin of the page's legend, which gets the same rules in the wanted theme. */
function legendEntries(dark: boolean) {
  const legend = document.querySelector(".canvas-legend");
  if (!legend) return [];
  const twin = legend.cloneNode(true) as HTMLElement;
  twin.style.colorScheme = dark ? "dark" : "light";
  legend.after(twin);
  const entries = [...twin.querySelectorAll("i")].map((swatch) => {
    const { borderTopColor, borderTopWidth, borderTopStyle, opacity } = getComputedStyle(swatch);
    const dash = { dashed: "5 3", dotted: "2 3" }[borderTopStyle] ?? "none";
    const style = `stroke:${borderTopColor};stroke-width:${borderTopWidth};stroke-dasharray:${dash};opacity:${opacity}`;
    return { label: swatch.parentElement?.textContent?.trim() ?? "", style };
  });
  twin.remove();
  return entries;
}

/** A group with its top left corner at (0, 0), still styled by the page's colours. */
export function footer(credit: string, width: number, dark: boolean) {
  const group = create<SVGGElement>("svg:g");
  const write = (text: string, x: number, y: number, size: number) =>
    group
      .append("text")
      .attr("x", x)
      .attr("y", y)
      .attr("style", `${TEXT};font-size:${size}px`)
      .text(text);
  let height = 0;
  for (const { label, style, x, row } of flow(legendEntries(dark), width)) {
    const y = (row + 0.5) * KEY_ROW;
    group.append("path").attr("d", `M${x} ${y}h20`).attr("style", style);
    write(label, x + 25, y + 4, 12);
    height = (row + 1) * KEY_ROW + 4;
  }
  for (const line of wrapped(credit, width, CREDIT_FONT)) {
    height += CREDIT_ROW;
    write(line, 0, height - 3, CREDIT_FONT);
  }
  return { group, height };
}
