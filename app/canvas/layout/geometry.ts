import type { Point } from "../../model/document";

/** A quadratic Bézier curve: start, control point, end. */
export type Curve = [Point, Point, Point];

export interface Box extends Point {
  width: number;
  height: number;
}

export const distance = (a: Point, b: Point): number =>
  Math.sqrt((a.x - b.x) ** 2 + (a.y - b.y) ** 2);

export const between = (a: Point, b: Point, t: number): Point => ({
  x: a.x + (b.x - a.x) * t,
  y: a.y + (b.y - a.y) * t,
});

/** The curve from `a` to `b` whose middle lies `bulge` to the side of the straight line. */
export function arc(a: Point, b: Point, bulge: number): Curve {
  const reach = (2 * bulge) / (distance(a, b) || 1);
  const { x, y } = between(a, b, 0.5);
  return [a, { x: x + (b.y - a.y) * reach, y: y - (b.x - a.x) * reach }, b];
}

export const along = ([a, control, b]: Curve, t: number): Point =>
  between(between(a, control, t), between(control, b, t), t);

/** Near enough for a pointer: the curve is taken as a few straight pieces. */
export function distanceToCurve(point: Point, curve: Curve): number {
  const gaps = [0, 0.25, 0.5, 0.75].map((t) => {
    const [a, b] = [along(curve, t), along(curve, t + 0.25)];
    const onward = (point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y);
    const share = Math.max(0, Math.min(1, onward / (distance(a, b) ** 2 || 1)));
    return distance(point, between(a, b, share));
  });
  return Math.min(...gaps);
}

export const reversed = ([a, control, b]: Curve): Curve => [b, control, a];

export function halves(curve: Curve): [Curve, Curve] {
  const [a, control, b] = curve;
  const middle = along(curve, 0.5);
  return [
    [a, between(a, control, 0.5), middle],
    [middle, between(control, b, 0.5), b],
  ];
}

export const blend = (from: Curve, to: Curve, t: number): Curve => [
  between(from[0], to[0], t),
  between(from[1], to[1], t),
  between(from[2], to[2], t),
];

export function pathOf([a, control, b]: Curve): string {
  const xy = ({ x, y }: Point) => `${x.toFixed(1)},${y.toFixed(1)}`;
  return `M${xy(a)}Q${xy(control)} ${xy(b)}`;
}

export function boundsOf(points: Point[]): Box {
  const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export const contains = (box: Box, { x, y }: Point): boolean =>
  x >= box.x && x <= box.x + box.width && y >= box.y && y <= box.y + box.height;
