/** Puts a scene into the SVG. It keeps no state, and touches only the elements that changed. */
import { type Selection, select } from "d3-selection";
import { LABEL_HEIGHT } from "./labels";
import type { Line, Scene, Shape } from "./scene";

type Group = Selection<SVGGElement, unknown, null, undefined>;

/** Past this many, the edge table is the way to an edge by keyboard. */
const MOST_TAB_STOPS = 120;

const drawnAs = new WeakMap<Element, string>();

function join<T extends Shape>(
  layer: Group,
  shapes: T[],
  build: (group: Group) => void,
  update: (group: Group, shape: T) => void,
): void {
  layer
    .selectChildren<SVGGElement, T>("g")
    .data(shapes, (shape) => shape.key)
    .join((enter) =>
      enter.append("g").each(function () {
        build(select(this));
      }),
    )
    .each(function (shape) {
      const signature = Object.values(shape).join("|");
      if (drawnAs.get(this) === signature) return;
      drawnAs.set(this, signature);
      const group = select<SVGGElement, unknown>(this).attr("class", shape.className);
      update(group.style("--color", shape.color ?? ""), shape);
    });
}

export function drawScene(root: SVGGElement, scene: Scene, interactive: boolean): void {
  const layer = (name: string): Group => select(root).select<SVGGElement>(`.${name}`);
  const tabbable = interactive && scene.nodes.length + scene.edges.length <= MOST_TAB_STOPS;
  const withStops = <T extends Shape>(shapes: T[]) =>
    shapes.map((shape) => ({ ...shape, tabbable }));
  const pickable = (group: Group, shape: Shape) =>
    group
      .attr("data-pick", shape.key)
      .attr("role", "button")
      .attr("aria-label", shape.description ?? null)
      .attr("tabindex", tabbable ? 0 : -1);
  const drawLines = (name: string, lines: Line[]) =>
    join(
      layer(name),
      withStops(lines),
      (group) => {
        group.append("path").attr("class", "reach");
        group.append("path").attr("class", "line");
      },
      (group, line) => pickable(group, line).selectAll("path").attr("d", line.path),
    );

  join(
    layer("bands"),
    scene.bands,
    (group) => group.append("path"),
    (group, { path, width }) =>
      group
        .select("path")
        .attr("d", path)
        .style("stroke-width", width ?? ""),
  );
  drawLines("edges", scene.edges);
  drawLines("pairs", scene.pairs);
  join(
    layer("nodes"),
    withStops(scene.nodes),
    (group) => {
      group.append("circle").attr("class", "ring");
      group.append("circle").attr("class", "disc");
      group.append("text").attr("dy", "0.35em");
    },
    (group, node) => {
      pickable(group, node).attr("transform", `translate(${node.x},${node.y})`);
      group.select(".ring").attr("r", node.radius + 5);
      group.select(".disc").attr("r", node.radius);
      group
        .select("text")
        .text(node.text)
        .attr("font-size", Math.min(16, node.radius * 0.92));
    },
  );
  join(
    layer("labels"),
    scene.labels,
    (group) => {
      group
        .append("rect")
        .attr("y", -LABEL_HEIGHT / 2)
        .attr("height", LABEL_HEIGHT)
        .attr("rx", 7);
      group.append("text").attr("dy", "0.35em");
    },
    (group, { x, y, width, text, pick }) => {
      group.attr("transform", `translate(${x},${y})`).attr("data-label", pick ?? null);
      group
        .select("rect")
        .attr("x", -width / 2)
        .attr("width", width);
      group.select("text").text(text);
    },
  );
}
