"""Completing a drawing in which some nodes have no place, or share one."""

import cmath
from collections import Counter
from dataclasses import replace
from math import sqrt
from statistics import median

from oneshot_core.drawing.layout.arranging import arrange, arrange_parts, rounded
from oneshot_core.drawing.layout.graph import (
    EDGE_LENGTH,
    Neighbours,
    components,
    hops_from,
    links,
    neighbours_of,
)
from oneshot_core.drawing.layout.spacing import Floor, corners
from oneshot_core.model.network import Network
from oneshot_core.support.pauses import Work

_SMOOTHING_ROUNDS = 12
_GAP = 0.4
_WIDEST = 1e6


def given_points(network: Network) -> dict[int, complex]:
    """The coordinates that the nodes have, by position."""
    return {
        index: complex(node.x, node.y)
        for index, node in enumerate(network.nodes)
        if node.x is not None and node.y is not None
    }


def with_points(network: Network, points: list[complex]) -> Network:
    """The same network with new coordinates, in node order."""
    pairs = zip(network.nodes, points, strict=True)
    return replace(network, nodes=tuple(replace(n, x=p.real, y=p.imag) for n, p in pairs))


def place(network: Network, *, rescale: bool = False) -> Work[list[complex]]:
    """A different point for each node. The first node on each spot stays there.

    `rescale` brings the drawing to the canvas's usual size.
    """
    known = given_points(network)
    if not rescale and len(set(known.values())) == len(network.nodes):
        return list(known.values())
    neighbours = neighbours_of(network)
    unit = _typical_length(neighbours, known)
    if unit is None:
        return (yield from arrange(network))

    wishes = {node: point / unit for node, point in known.items()}
    yield from _attach(neighbours, wishes)
    adrift = [part for part in components(neighbours) if part[0] not in wishes]
    low, high = corners(list(wishes.values()))
    below = complex(low.real, high.imag + 1)
    for node, point in (yield from arrange_parts(neighbours, adrift, [])).items():
        wishes[node] = below + point

    floor = Floor(_GAP)
    settled = {node: point for point, node in {p: n for n, p in reversed(known.items())}.items()}
    for node in settled:
        floor.take(wishes[node])
    for count, (node, wish) in enumerate(wishes.items()):
        if node not in settled:
            settled[node] = floor.take_near(wish) * unit
        if count % 200 == 0:
            yield
    points = [settled[node] for node in range(len(neighbours))]
    if not rescale:
        return points
    scaled = [(point / unit - low) * EDGE_LENGTH for point in points]
    short = [rounded(point) for point in scaled]
    return short if len(set(short)) == len(short) else scaled


def _typical_length(neighbours: Neighbours, known: dict[int, complex]) -> float | None:
    """The length of a link in the file's units, or None if the coordinates say nothing."""
    if len(set(known.values())) < 2:
        return None
    low, high = corners(list(known.values()))
    reach = max(map(abs, (low.real, low.imag, high.real, high.imag)))
    if not 1e-100 < reach < 1e100 or abs(high - low) < reach / _WIDEST**2:
        return None
    lengths = [abs(known[a] - known[b]) for a, b in links(neighbours) if a in known and b in known]
    even = abs(high - low) / sqrt(2 * len(known))
    typical = median([length for length in lengths if length] or [even])
    return min(max(typical, even / 4), even * 2)


def _attach(neighbours: Neighbours, points: dict[int, complex]) -> Work[None]:
    """Add the nodes that a path joins to a placed one: between their neighbours, or fanned out."""
    centre = sum(points.values()) / len(points)
    loose = [node for node, hops in hops_from(neighbours, points).items() if hops]
    children: Counter[int] = Counter()
    for node in loose:
        parent = next(other for other in neighbours[node] if other in points)
        children[parent] += 1
        sideways = children[parent] // 2 * (-1) ** children[parent]
        angle = cmath.phase(points[parent] - centre) + 0.7 * sideways
        points[node] = points[parent] + cmath.rect(0.7, angle)
    for _ in range(_SMOOTHING_ROUNDS):
        for node in loose:
            if len(around := neighbours[node]) > 1:
                points[node] = sum(points[other] for other in around) / len(around)
        yield
