"""Drawing one connected graph so that distances on the page follow numbers of hops.

Pivot MDS (Brandes and Pich, 2006) gives the outline. Stochastic gradient descent on the stress
(Zheng, Pawar and Goodman, 2018) refines it: over all pairs in a small graph, and over links,
siblings and pivots in a large one, which keeps the cost linear.
"""

from collections import Counter
from itertools import combinations
from math import fsum, sqrt
from operator import mul
from random import Random

from oneshot_core.drawing.layout.graph import Neighbours, hops_from, links
from oneshot_core.support.pauses import Work

_PIVOTS = 16
_SLICE = 10_000
_FEW_NODES = 12

# A node, another node, the hops between them, and the weight of that wish.
_Term = tuple[int, int, int, float]


def draw(neighbours: Neighbours, all_pairs: bool) -> Work[list[complex]]:
    """A point for each node, with links about 1 long."""
    count = len(neighbours)
    tips = [node for node, around in enumerate(neighbours) if len(around) < 2]
    if tips and max(map(len, neighbours)) <= 2:
        along_chain = hops_from(neighbours, tips[:1])
        return [complex(along_chain[node]) for node in range(count)]
    random = Random(0)
    rows = yield from _pivot_rows(neighbours, count if all_pairs else min(count, _PIVOTS))
    outline = yield from _outline(list(rows.values())[:_PIVOTS], random)
    length = fsum(abs(outline[a] - outline[b]) for a, b in links(neighbours))
    scale = sum(map(len, neighbours)) / 2 / length if length else 1.0
    if all_pairs:
        terms = [(a, b, rows[a][b], rows[a][b] ** -2) for a, b in combinations(range(count), 2)]
        pulls: list[_Term] = []
    else:
        terms, pulls = _near_terms(neighbours), _pivot_terms(rows)
    yield

    # A tiny graph is cheap to start afresh, and one tangle in it is plain to see.
    drawings = []
    for attempt in range(4 if all_pairs and count <= _FEW_NODES else 1):
        shake = 0.2 + 2 * attempt
        points = [p * scale + shake * complex(random.random(), random.random()) for p in outline]
        rounds = (40 if count <= 40 else 20) if all_pairs else 8
        yield from _descend(points, terms, pulls, rounds, random)
        drawings.append(points)
    return min(drawings, key=lambda points: round(_stress(points, terms), 2))


def _pivot_rows(neighbours: Neighbours, wanted: int) -> Work[dict[int, list[int]]]:
    """Hops from each pivot to every node. Each pivot is the node furthest from those before."""
    nodes = range(len(neighbours))
    rows: dict[int, list[int]] = {}
    nearest = [len(nodes)] * len(nodes)
    while len(rows) < wanted:
        pivot = nearest.index(max(nearest))
        hops = hops_from(neighbours, [pivot])
        rows[pivot] = [hops[node] for node in nodes]
        nearest = list(map(min, nearest, rows[pivot]))
        yield
    return rows


def _outline(rows: list[list[int]], random: Random) -> Work[list[complex]]:
    """The two main axes of the doubly centred squared distances."""
    squares = [[hops * hops for hops in row] for row in rows]
    column_means = [sum(column) / len(rows) for column in zip(*squares, strict=True)]
    centred, products = [], []
    for row in squares:
        shifted = [value - mean for value, mean in zip(row, column_means, strict=True)]
        row_mean = fsum(shifted) / len(shifted)
        centred.append([value - row_mean for value in shifted])
    for first in centred:
        products.append([_dot(first, second) for second in centred])
        yield
    axes: list[list[float]] = []
    for _ in range(2):
        axis = [random.random() - 0.5 for _ in rows]
        for _ in range(min(30, 2 * len(rows))):
            axis = [_dot(row, axis) for row in products]
            for found in axes:
                overlap = _dot(axis, found)
                axis = [value - overlap * part for value, part in zip(axis, found, strict=True)]
            norm = sqrt(_dot(axis, axis)) or 1.0
            axis = [value / norm for value in axis]
        axes.append(axis)
    weights = [complex(x, y) for x, y in zip(*axes, strict=True)]
    return [sum(map(mul, column, weights)) for column in zip(*centred, strict=True)]


def _dot(first: list[float], second: list[float]) -> float:
    # Unlike `sum`, `fsum` rounds alike in every version of Python.
    return fsum(map(mul, first, second))


def _near_terms(neighbours: Neighbours) -> list[_Term]:
    terms = [(a, b, 1, 1.0) for a, b in links(neighbours)]
    for around in neighbours:
        if len(around) <= 4:
            terms += [(a, b, 2, 0.25) for a, b in combinations(around, 2)]
    return terms


def _pivot_terms(rows: dict[int, list[int]]) -> list[_Term]:
    """Each pivot stands in for the nodes that are nearest to it."""
    pivots = list(rows)
    owners = Counter(pivots[hops.index(min(hops))] for hops in zip(*rows.values(), strict=True))
    return [
        (node, pivot, hops, min(owners[pivot], hops * hops) / (hops * hops))
        for pivot, row in rows.items()
        for node, hops in enumerate(row)
        if hops > 1
    ]


def _descend(
    points: list[complex], terms: list[_Term], pulls: list[_Term], rounds: int, random: Random
) -> Work[None]:
    """A term moves both of its nodes, and a pull only its first."""
    rate = 1.0 if pulls else 16.0
    cooling = (0.03 / rate) ** (1 / (rounds - 1))
    for _ in range(rounds):
        terms.sort(key=lambda _: random.random())
        for group, recoil in ((pulls, 0), (terms, 1)):
            for start in range(0, len(group), _SLICE):
                for a, b, hops, weight in group[start : start + _SLICE]:
                    gap = points[a] - points[b]
                    share = weight * rate
                    move = gap * (
                        (0.5 - 0.5 * hops / (abs(gap) or 1.0)) * (share if share < 1 else 1)
                    )
                    points[a] -= move
                    if recoil:
                        points[b] += move
                yield
        rate *= cooling


def _stress(points: list[complex], terms: list[_Term]) -> float:
    return fsum(weight * (abs(points[a] - points[b]) - hops) ** 2 for a, b, hops, weight in terms)
