/**
 * A scene as SVG. Shapes take coordinates and no transform: a browser composes each transformed
 * element apart, which on a large map is most of a frame's time.
 */
import { range } from "d3-array";
import { Component, type VNode } from "preact";
import type { Layout } from "../layout/curves";
import { ASIDE_FONT, LABEL_HEIGHT, type Label } from "../layout/labels";
import { classes, type Disc, type Line, type Scene, type Shape } from "./shapes";

const BLOCK = 32;

interface BlockProps<T> {
  shapes: T[];
  draw(shape: T): VNode;
}

/** A few shapes, which are drawn again only if one of them is new. */
class Block<T> extends Component<BlockProps<T>> {
  override shouldComponentUpdate({ shapes, draw }: BlockProps<T>) {
    const before = this.props;
    const same = shapes.length === before.shapes.length && draw === before.draw;
    return !same || shapes.some((shape, index) => shape !== before.shapes[index]);
  }

  render() {
    return this.props.shapes.map(this.props.draw);
  }
}

function inBlocks<T>(shapes: T[], draw: (shape: T) => VNode) {
  return range(0, shapes.length, BLOCK).map((start) => (
    <Block key={start} shapes={shapes.slice(start, start + BLOCK)} draw={draw} />
  ));
}

const looks = ({ className, color }: Shape) => ({
  class: className,
  style: color && `--color:${color}`,
});

const pickable = (shape: Shape) => ({
  ...looks(shape),
  "data-pick": shape.key,
  role: "button" as const,
  "aria-label": shape.description,
  tabindex: shape.tabbable ? 0 : -1,
});

const band = (shape: Line) => (
  <g key={shape.key} {...looks(shape)}>
    <path d={shape.path} style={shape.width ? `stroke-width:${shape.width}` : undefined} />
  </g>
);

const dot = (shape: Disc) => (
  <circle key={shape.key} {...looks(shape)} cx={shape.x} cy={shape.y} r={shape.radius} />
);

/** With `reach`, a shape has an unseen wider one that takes the taps beside it. */
const pickables = (reach: boolean) => ({
  line: (shape: Line) => (
    <g key={shape.key} {...pickable(shape)}>
      {reach && <path class="reach" d={shape.path} />}
      <path class="line" d={shape.path} />
    </g>
  ),
  node: (shape: Disc) => {
    const { x, y, radius, text, fontSize, className } = shape;
    return (
      <g key={shape.key} {...pickable(shape)}>
        {(reach || className !== "") && <circle class="ring" cx={x} cy={y} r={radius + 5} />}
        <circle class="disc" cx={x} cy={y} r={radius} />
        {!!text && (
          <text x={x} y={y} dy="0.35em" font-size={fontSize}>
            {text}
          </text>
        )}
      </g>
    );
  },
});
const [SMALL, LARGE] = [pickables(true), pickables(false)];

export function labelShape(shape: Omit<Label, "priority">) {
  const { x, y, width, text, aside } = shape;
  return (
    <g key={shape.key} {...looks(shape)} data-label={shape.pick}>
      <rect x={x - width / 2} y={y - LABEL_HEIGHT / 2} width={width} height={LABEL_HEIGHT} rx={7} />
      <text x={x} y={y} dy="4.9">
        {text || null}
        {!!aside && (
          <tspan class="aside" font-size={ASIDE_FONT}>
            {text ? ` · ${aside}` : aside}
          </tspan>
        )}
      </text>
    </g>
  );
}

/** For the group that holds the layers. */
export const sceneClass = ({ radius, seats }: Layout): string =>
  classes({ dense: radius < 8, "with-qubits": seats });

/** On a `large` network the gestures find what is near a tap, which halves what is painted. */
export function Layers({ scene, large }: { scene: Scene; large: boolean }) {
  const { line, node } = large ? LARGE : SMALL;
  return (
    <>
      <g class="rooms">{scene.rooms.map(dot)}</g>
      <g class="bands">{scene.bands.map(band)}</g>
      <g class="edges">{inBlocks(scene.edges, line)}</g>
      <g class="pairs">{scene.pairs.map(SMALL.line)}</g>
      <g class="nodes">{inBlocks(scene.nodes, node)}</g>
      <g class="qubits">{scene.qubits.map(dot)}</g>
      <g class="labels" aria-hidden>
        {scene.labels.map(labelShape)}
      </g>
    </>
  );
}
