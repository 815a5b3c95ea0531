/** A figure of the page as a file of its own: every style becomes an attribute. */

import { select } from "d3-selection";
import { fontsFor } from "./fonts";
import { type Footer, footer, NARROWEST_FOOTER } from "./footer";
import { COLUMN_CM, COLUMN_PX, PRINT_COLORS } from "./paper";

export interface Look {
  dark: boolean;
  /** Without a background. */
  transparent: boolean;
  /** With the legend, the hardware and the credit under the figure. */
  footer: boolean;
  /** At most a column wide, in colours that print. */
  paper: boolean;
}

export interface Snapshot {
  name: string;
  svg: string;
  width: number;
  height: number;
  /** For paper: the width, and the size of the smallest type. */
  printed?: { cm: number; points: number };
}

const SVG = "http://www.w3.org/2000/svg";
export const MARGIN = 12;
const PNG_SCALE = 3;
const PRINT_DPI = 600;
const [CM_PER_INCH, POINTS_PER_INCH] = [2.54, 72];
/** The largest canvas that every browser draws. */
const [LONGEST_SIDE, MOST_PIXELS] = [16_000, 16e6];

const INHERITED = `fill fill-opacity fill-rule stroke stroke-opacity stroke-width stroke-dasharray
  stroke-dashoffset stroke-linecap stroke-linejoin paint-order font-family font-size font-style
  font-weight text-anchor dominant-baseline visibility`.split(/\s+/);
const OWN = { opacity: "1", filter: "none", "vector-effect": "none", "stop-color": "#000000" };
const OF_THE_PAGE = /^(class|style|role|tabindex|data-.*|aria-.*)$/;
/** What only serves an animation or the pointer. */
const PASSING = ".motion, .brush, .probe, .near";
const NOT_XML = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

type Styles = Record<string, string>;

/** As hex and an opacity, the only form that drawing programs all read. */
function splitColor(color: string): [string, number] {
  const scale = color.startsWith("rgb") ? 1 : color.startsWith("color(srgb") ? 255 : 0;
  if (!scale) return [color.replace(/^url\(".*(#.*)"\)/, "url($1)"), 1];
  const [red = 0, green = 0, blue = 0, alpha = 1] = color.match(/[\d.]+/g)?.map(Number) ?? [];
  const hex = [red, green, blue].map((part) => Math.round(part * scale).toString(16));
  return [alpha ? `#${hex.map((pair) => pair.padStart(2, "0")).join("")}` : "none", alpha || 1];
}

function stylesOf(element: Element): Styles | null {
  const computed = getComputedStyle(element);
  if (computed.display === "none" && element instanceof SVGGeometryElement) return null;
  const styles: Styles = {};
  for (const name of [...INHERITED, ...Object.keys(OWN)]) {
    const value = computed.getPropertyValue(name);
    styles[name] = name.startsWith("stroke-") ? value.replaceAll("px", "") : value;
  }
  for (const paint of ["fill", "stroke", "stop-color"]) {
    const [color, alpha] = splitColor(styles[paint] ?? "");
    const opacity = `${paint}-opacity`;
    styles[paint] = color;
    if (styles[opacity]) styles[opacity] = String(Number(styles[opacity]) * alpha);
  }
  return styles;
}

/** A copy that looks the same with no style sheet, less the invisible shapes that take clicks. */
function flattened(element: Element, inherited: Styles): Element | null {
  const styles = stylesOf(element);
  const unpainted = styles?.fill === "none" && styles.stroke === "none";
  const isShape = element instanceof SVGGeometryElement || element instanceof SVGTextElement;
  if (!styles || (unpainted && isShape && !element.closest("clipPath"))) return null;
  const copy = document.createElementNS(SVG, element.localName);
  for (const { name, value } of element.attributes) {
    if (!OF_THE_PAGE.test(name) && !(name in styles)) copy.setAttribute(name, value);
  }
  const usual: Styles = { ...inherited, ...OWN };
  for (const [name, value] of Object.entries(styles)) {
    if (value !== usual[name]) copy.setAttribute(name, value);
  }
  for (const child of element.childNodes) {
    copy.append((child instanceof Element ? flattened(child, styles) : child.textContent) ?? "");
  }
  return copy;
}

/** The canvas is cut down to what is drawn in view. A chart keeps its size. */
function frameOf(figure: SVGSVGElement): number[] {
  const [width, height] = [figure.width.baseVal.value, figure.height.baseVal.value];
  const drawn = figure.matches(".network") ? figure.getBBox() : new DOMRect(0, 0, width, height);
  const span = (start: number, size: number, room: number) => {
    const low = Math.max(0, Math.min(room, start));
    const high = Math.max(low, Math.min(room, start + size));
    return [Math.floor(low) - MARGIN, Math.ceil(high - low) + 2 * MARGIN] as const;
  };
  const [across, down] = [span(drawn.x, drawn.width, width), span(drawn.y, drawn.height, height)];
  return [across[0], down[0], across[1], down[1]];
}

function recolor({ style }: HTMLElement | SVGElement, { dark, paper }: Look): void {
  style.colorScheme = dark ? "dark" : "light";
  for (const [name, color] of Object.entries(paper ? PRINT_COLORS : {}))
    style.setProperty(name, color);
}

/** In the figure's own pixels. */
function smallestType(figure: SVGSVGElement): number {
  const unit = figure.getScreenCTM()?.a ?? 1;
  return [...figure.querySelectorAll<SVGTextElement>("text, tspan")].reduce((least, text) => {
    const { a = unit, b = 0 } = text.getScreenCTM() ?? {};
    return Math.min(least, (parseFloat(getComputedStyle(text).fontSize) * Math.hypot(a, b)) / unit);
  }, Infinity);
}

/** Cut the drawing off at `frame` and put the footer under it. Gives the frame of both. */
function addFooter(twin: SVGSVGElement, frame: number[], says: Footer, look: Look): number[] {
  const [x = 0, y = 0, width = 1, height = 1] = frame;
  const outer = Math.max(width, NARROWEST_FOOTER);
  const left = x - Math.round((outer - width) / 2);
  // On paper a wide figure shrinks, and its footer must not.
  const size = look.paper ? Math.max(1, outer / COLUMN_PX) : 1;
  const under = footer(says, (outer - 2 * MARGIN) / size, (legend) => recolor(legend, look));
  if (!under.height) return frame;
  const drawn = [...twin.children];
  const clip = select(twin).append("clipPath").attr("id", "in-view");
  clip.append("path").attr("d", rectangle(frame));
  select(twin)
    .append("g")
    .attr("clip-path", "url(#in-view)")
    .node()
    ?.append(...drawn);
  twin.append(
    ...under.group.attr(
      "transform",
      `translate(${left + MARGIN},${y + height + 4}) scale(${size})`,
    ),
  );
  return [left, y, outer, height + Math.ceil(under.height * size) + MARGIN];
}

const rectangle = ([x, y, width = 1, height]: number[]) =>
  `M${x} ${y}h${width}v${height}h${-width}z`;

export async function snapshot(
  figure: SVGSVGElement,
  look: Look,
  says: Footer,
  about: string,
): Promise<Snapshot> {
  // A twin beside the figure gets the same rules, in the wanted theme and with no animation.
  const twin = figure.cloneNode(true) as SVGSVGElement;
  for (const part of twin.querySelectorAll(PASSING)) part.remove();
  let frame = frameOf(figure);
  if (look.footer) frame = addFooter(twin, frame, says, look);
  // On the page a tree fills in as the replay goes. In a file it is whole, as is a histogram.
  for (const part of twin.querySelectorAll(".pending, .tree-node, .bar, .arriving")) {
    part.classList.remove("arriving", "pending", "lit", "outside");
  }
  recolor(twin, look);
  // A figure on the stage hides the canvas.
  twin.style.visibility = "visible";
  twin.style.color = "var(--ink)";
  twin.style.background = "var(--surface)";
  twin.style.setProperty("--paper", "var(--surface)");
  figure.after(twin);
  const root = flattened(twin, {}) ?? document.createElementNS(SVG, "svg");
  const [background] = splitColor(getComputedStyle(twin).backgroundColor);
  const type = look.paper ? smallestType(twin) : 0;
  twin.remove();

  const name = figure.dataset.figure ?? "";
  const [, , width = 1, height = 1] = frame;
  const fonts = await fontsFor(root.textContent ?? "");
  const cmPerPixel = COLUMN_CM / Math.max(COLUMN_PX, width);
  const size = (pixels: number) => (look.paper ? `${(pixels * cmPerPixel).toFixed(3)}cm` : pixels);
  const top = select(root).attr("width", size(width)).attr("height", size(height));
  const addFirst = (tag: string) => top.insert(tag, ":first-child");
  top.attr("viewBox", frame.join(" ")).attr("role", "img");
  if (!look.transparent) {
    addFirst("path").attr("d", rectangle(frame)).attr("fill", background);
  }
  addFirst("style").text(`${fonts}text{white-space:pre}`);
  addFirst("desc").text([about, ...says.notes].join(" ").trim());
  addFirst("title").text(name);
  const svg = new XMLSerializer().serializeToString(root).replace(NOT_XML, "\ufffd");
  const points = ((type * cmPerPixel) / CM_PER_INCH) * POINTS_PER_INCH;
  const printed = look.paper ? { cm: width * cmPerPixel, points } : undefined;
  return { name, svg, width, height, printed };
}

export const svgFile = ({ svg }: Snapshot): Blob => new Blob([svg], { type: "image/svg+xml" });

export async function pngFile(picture: Snapshot): Promise<Blob> {
  const { width, height, printed } = picture;
  const wanted = printed ? ((printed.cm / CM_PER_INCH) * PRINT_DPI) / width : PNG_SCALE;
  const fitting = [LONGEST_SIDE / Math.max(width, height), Math.sqrt(MOST_PIXELS / width / height)];
  const scale = Math.min(wanted, ...fitting);
  const image = new Image();
  image.src = URL.createObjectURL(svgFile(picture));
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(Math.floor(width * scale), Math.floor(height * scale));
    canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob();
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
