/** Puts a scene into the SVG. It keeps no state, and touches only the elements that changed. */
import { type Selection, select } from "d3-selection";
import { LABEL_HEIGHT, type Label } from "./layout/labels";
import type { Disc, Line, Scene, Shape } from "./scene";

type Group = Selection<SVGGElement, unknown, null, undefined>;

const drawnAs = new WeakMap<Element, Shape>();

const isSame = (a: object, b: object): boolean => {
  for (const field in a) if (a[field as keyof object] !== b[field as keyof object]) return false;
  return true;
};

function join<T extends Shape>(
  layer: Group,
  shapes: T[],
  update: (group: Group, shape: T) => void,
): void {
  layer
    .selectChildren<SVGGElement, T>()
    .data(shapes, (shape) => shape.key)
    .join("g")
    .each(function (shape) {
      const before = drawnAs.get(this);
      if (before && isSame(shape, before)) return;
      drawnAs.set(this, shape);
      const group = select<SVGGElement, unknown>(this).attr("class", shape.className);
      update(group.style("--color", shape.color ?? ""), shape);
    });
}

/** A group's child of this class, which exists only while it is `wanted`. */
function part(group: Group, tag: string, name: string, wanted = true) {
  return group
    .selectChildren(`.${name}`)
    .data(wanted ? [name] : [])
    .join(tag)
    .attr("class", name);
}

function pickable(group: Group, { key, description, tabbable }: Shape): void {
  group
    .attr("data-pick", key)
    .attr("role", "button")
    .attr("aria-label", description ?? null)
    .attr("tabindex", tabbable ? 0 : -1);
}

function drawBand(group: Group, { path, width }: Line): void {
  part(group, "path", "band")
    .attr("d", path)
    .style("stroke-width", width ?? "");
}

function drawLine(group: Group, line: Line): void {
  pickable(group, line);
  for (const name of ["reach", "line"]) part(group, "path", name).attr("d", line.path);
}

// Nodes and labels take coordinates and no transform: a browser composes each transformed element
// apart, which on a large map is most of a frame's time.
function drawNode(group: Group, node: Disc): void {
  const { x, y, radius, text } = node;
  pickable(group, node);
  part(group, "circle", "ring")
    .attr("cx", x)
    .attr("cy", y)
    .attr("r", radius + 5);
  part(group, "circle", "disc").attr("cx", x).attr("cy", y).attr("r", radius);
  const fontSize = Math.min(16, radius * 0.92);
  write(part(group, "text", "letters", text !== ""), node).attr("font-size", fontSize);
}

function drawLabel(group: Group, label: Label): void {
  const { x, y, width, pick } = label;
  group.attr("data-label", pick ?? null);
  part(group, "rect", "plate")
    .attr("x", x - width / 2)
    .attr("y", y - LABEL_HEIGHT / 2)
    .attr("width", width)
    .attr("height", LABEL_HEIGHT)
    .attr("rx", 7);
  write(part(group, "text", "letters"), label);
}

function write(element: ReturnType<typeof part>, { x, y, text }: Disc | Label) {
  return element.attr("x", x).attr("y", y).attr("dy", "0.35em").text(text);
}

export function drawScene(root: SVGGElement, scene: Scene): void {
  const layer = (name: string): Group => select(root).select<SVGGElement>(`:scope > .${name}`);
  join(layer("bands"), scene.bands, drawBand);
  join(layer("edges"), scene.edges, drawLine);
  join(layer("pairs"), scene.pairs, drawLine);
  join(layer("nodes"), scene.nodes, drawNode);
  join(layer("labels"), scene.labels, drawLabel);
}
