"""The automatic layout: each connected part is drawn, turned to lie flat, and packed in rows."""

import cmath
from math import sqrt

from oneshot_core.drawing.layout.graph import (
    EDGE_LENGTH,
    Neighbours,
    components,
    links,
    neighbours_of,
)
from oneshot_core.drawing.layout.spacing import Floor, corners
from oneshot_core.drawing.layout.stress import draw
from oneshot_core.model.network import Network
from oneshot_core.support.pauses import Work

# Nodes times the size of their part: past this, stress over all pairs takes too long.
_ALL_PAIRS_BUDGET = 150 * 150
_LEAST_GAP = 0.4
_ASPECT = 1.5


def arrange(network: Network) -> Work[list[complex]]:
    """A point for each node, whatever coordinates it has. The request runs from left to right."""
    ids = [node.id for node in network.nodes]
    ends = [ids.index(end) for r in network.requests[:1] for end in (r.source, r.target)]
    neighbours = neighbours_of(network)
    points = yield from arrange_parts(neighbours, components(neighbours), ends)
    return [rounded(points[index] * EDGE_LENGTH) for index in range(len(ids))]


def arrange_parts(
    neighbours: Neighbours, parts: list[list[int]], ends: list[int]
) -> Work[dict[int, complex]]:
    """Points for the nodes of these connected parts, with links about 1 long."""
    drawings = []
    budget = _ALL_PAIRS_BUDGET * 2
    for part in parts:
        local = {node: index for index, node in enumerate(part)}
        all_pairs = len(part) ** 2 <= min(budget, _ALL_PAIRS_BUDGET)
        budget -= len(part) ** 2 * all_pairs
        within = [[local[other] for other in neighbours[node]] for node in part]
        points = yield from draw(within, all_pairs)
        points = _laid_flat(points, [local[end] for end in ends if end in local])
        floor, spaced = Floor(_LEAST_GAP), []
        for point in _squared_up(points, within):
            spaced.append(floor.take_near(point))
            if len(spaced) % 200 == 0:
                yield
        drawings.append(spaced)
    nodes = (node for part in parts for node in part)
    return dict(zip(nodes, _packed(drawings), strict=True))


def rounded(point: complex) -> complex:
    """To a tenth of a unit, which keeps files and links short."""
    return complex(round(point.real, 1) + 0.0, round(point.imag, 1) + 0.0)


def _laid_flat(points: list[complex], ends: list[int]) -> list[complex]:
    centre = sum(points) / len(points)
    points = [point - centre for point in points]
    across = points[ends[1]] - points[ends[0]] if len(ends) == 2 else 0j
    # Squaring doubles angles, so the sum of squares points along twice the longest axis.
    axis = cmath.sqrt(sum(point * point for point in points))
    if abs(across) > max(map(abs, points)) or (across and len(points) <= 6):
        axis = across
    elif axis and ((across or -points[0]) / axis).real < 0:
        axis = -axis
    turn = abs(axis) / axis if axis else 1
    points = [point * turn for point in points]
    # Most of the drawing goes above the request, like a house above its floor.
    upside_down = sum(points[end].imag for end in ends) < 0
    return [point.conjugate() for point in points] if upside_down else points


def _squared_up(points: list[complex], neighbours: Neighbours) -> list[complex]:
    """Turn a lattice upright. Fourth powers of directions agree only if links meet squarely."""
    steps = [points[a] - points[b] for a, b in links(neighbours) if points[a] != points[b]]
    agreement = sum((step / abs(step)) ** 4 for step in steps)
    if len(steps) < 7 or abs(agreement) < 0.7 * len(steps):
        return points
    turn = cmath.rect(1, -cmath.phase(agreement) / 4)
    return [point * turn for point in points]


def _packed(drawings: list[list[complex]]) -> list[complex]:
    boxes = [corners(points) for points in drawings]
    sizes = [high - low + complex(1, 1) for low, high in boxes]
    area = sum(size.real * size.imag for size in sizes)
    width = max([sqrt(area * _ASPECT), *(size.real for size in sizes)])
    packed: list[complex] = []
    x = y = row_height = 0.0
    for points, (low, _), size in zip(drawings, boxes, sizes, strict=True):
        if x and x + size.real > width + 0.5:
            x, y, row_height = 0.0, y + row_height, 0.0
        packed += [point - low + complex(x, y) for point in points]
        x, row_height = x + size.real, max(row_height, size.imag)
    return packed
