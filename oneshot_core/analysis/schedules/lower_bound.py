"""A quick lower bound on the number of schedules, for networks that are too large to count."""

from collections import Counter
from collections.abc import Iterator
from itertools import islice
from math import comb, prod

from oneshot_core.analysis.schedules.trails import longer_trails, swap_orders
from oneshot_core.graph.paths import Path
from oneshot_core.routing.enumeration.closure import link_of
from oneshot_core.routing.problem import Problem

# Counting only part of a long path or a wide link keeps the bound true and its digits few.
_LONGEST = 200
_WIDEST = 30
_PATHS = 24
_EDGES_SEARCHED = 50_000


def lower_bounds(problem: Problem) -> Iterator[int]:
    """Rising bounds: first from the best paths, then from the longest trail that turns up."""
    bound = 0
    for bound in _along_paths(problem):
        yield bound
    for trail in longer_trails(problem):
        if trail:
            bound = max(bound, swap_orders(trail))
        yield bound


def _along_paths(problem: Problem) -> Iterator[int]:
    """Rising bounds, from two families of schedules that have no member in common.

    One follows a single route, with each of its links distilled in any way. The other takes two
    routes that differ in one stretch, and distills them over that stretch.
    """
    edges = problem.network.edges
    widths = Counter(link_of(edge.source, edge.target) for edge in edges)
    routes: dict[tuple[str, ...], Path] = {}
    total = 0
    for path in islice(problem.paths(), min(_PATHS, _EDGES_SEARCHED // len(edges))):
        if path.nodes not in routes:
            links = [link_of(edges[i].source, edges[i].target) for i in path.edges[:_WIDEST]]
            ways = prod(_distillations(min(widths[link], _WIDEST)) for link in links)
            total += ways * _chains(len(path.edges))
            total += sum(_merges(path, other) for other in routes.values())
            routes[path.nodes] = path
        yield total


def _chains(pairs: int) -> int:
    """The orders in which a chain can be swapped: a Catalan number."""
    swaps = min(pairs, _LONGEST) - 1
    return comb(2 * swaps, swaps) // (swaps + 1)


def _distillations(width: int) -> int:
    """The trees over each subset of a link: (2k − 3)!! for k edges."""
    return sum(comb(width, k) * prod(range(1, 2 * k - 2, 2)) for k in range(1, width + 1))


def _merges(first: Path, second: Path) -> int:
    """The schedules that distill the two paths' middles and swap on their common ends."""
    head = _shared(first.edges, second.edges)
    tail = _shared(first.edges[::-1], second.edges[::-1])
    one, other = (path.nodes[head + 1 : len(path.nodes) - tail - 1] for path in (first, second))
    if not set(one).isdisjoint(other):
        return 0
    return _chains(len(one) + 1) * _chains(len(other) + 1) * _chains(head + 1 + tail)


def _shared(first: tuple[int, ...], second: tuple[int, ...]) -> int:
    return next(i for i, (a, b) in enumerate(zip(first, second, strict=False)) if a != b)
