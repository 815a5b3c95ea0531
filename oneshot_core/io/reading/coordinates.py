"""The many ways in which files say where a node is."""

import math
from collections.abc import Callable
from itertools import pairwise

from oneshot_core.io.reading.draft import Attributes, Draft
from oneshot_core.io.reading.numbers import to_number

_Point = tuple[float, float]
_X, _Y = ("x", "positionx"), ("y", "positiony")
_LONGITUDE = ("longitude", "lon", "lng", "long")
_LATITUDE = ("latitude", "lat")


def set_coordinates(draft: Draft) -> bool:
    """Give nodes `x` and `y` from the kind of coordinates that most of them have.

    Returns whether these are in other units than the canvas's.
    """
    nodes = draft.nodes or []
    kinds: list[Callable[[Attributes], _Point | None]] = [_on_screen, on_globe, _on_graph_paper]
    found = {
        kind: {index: point for index, node in enumerate(nodes) if (point := kind(node))}
        for kind in kinds
    }
    kind = max(kinds, key=lambda each: len(found[each]))
    points = found[kind]
    # TopoHub's files, which are known by their statistics, keep degrees in `pos`.
    in_degrees = "stats" in draft.graph and all(map(_is_on_globe, points.values()))
    if points and (kind is on_globe or (kind is _on_graph_paper and in_degrees)):
        points = dict(zip(points, _projected(list(points.values())), strict=True))
    upwards = 1 if kind is _on_screen else -1
    for index, node in enumerate(nodes):
        x, y = points.get(index, (None, None))
        node["x"], node["y"] = x, None if y is None else y * upwards
    return kind is not _on_screen


def _point(x: object, y: object) -> _Point | None:
    across, along = to_number(x), to_number(y)
    return None if across is None or along is None else (across, along)


def _named(item: object, across: tuple[str, ...], along: tuple[str, ...]) -> _Point | None:
    if not isinstance(item, dict):
        return None
    lowered = {key.lower(): value for key, value in item.items()}
    x, y = (next((lowered[n] for n in names if n in lowered), None) for names in (across, along))
    return _point(x, y)


def _on_screen(node: Attributes) -> _Point | None:
    holders = (node, node.get("graphics"), node.get("position"))
    return next(filter(None, (_named(holder, _X, _Y) for holder in holders)), None)


def on_globe(node: Attributes) -> _Point | None:
    """A node's longitude and latitude."""
    point = _named(node, _LONGITUDE, _LATITUDE)
    return point if point and _is_on_globe(point) else None


def _is_on_globe(point: _Point) -> bool:
    return abs(point[0]) <= 360 and abs(point[1]) <= 90


def _on_graph_paper(node: Attributes) -> _Point | None:
    """`pos`, as networkx and Graphviz have it: y grows upwards."""
    pos = node.get("pos")
    if isinstance(pos, str):
        pos = pos.strip("()[]!").split(",", 3)
    return _point(*pos[:2]) if isinstance(pos, list) and len(pos) in (2, 3) else None


def _projected(places: list[_Point]) -> list[_Point]:
    """Equirectangular, true to scale at the middle latitude, cut where the network has a gap."""
    around = sorted(longitude % 360 for longitude, _ in places)
    _, west = max((b - a, b % 360) for a, b in pairwise([around[-1] - 360, *around]))
    latitudes = [latitude for _, latitude in places]
    squeeze = max(0.1, math.cos(math.radians((min(latitudes) + max(latitudes)) / 2)))
    return [((longitude % 360 - west) % 360 * squeeze, latitude) for longitude, latitude in places]
