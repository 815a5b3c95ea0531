"""Every way to serve two requests at once, on networks small enough to list them."""

from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from oneshot_core.errors import LimitError
from oneshot_core.exact.pacing import Work
from oneshot_core.network import Network
from oneshot_core.problem import Problem
from oneshot_core.schedule import Pair, distill, leaf, swap

MAX_COMPATIBLE = 5_000
_MAX_TRIES = 1_000_000
_MAX_EDGE_SETS = 40_000
_TRIES_PER_PAUSE = 5_000

_Ends = frozenset[str]


class Compatible(NamedTuple):
    """The best two schedules on each pair of disjoint edge sets, and the count over all trees."""

    pairs: list[tuple[Pair, Pair]]
    trees: int


class _Use(NamedTuple):
    """The schedules that spend exactly one set of edges between two ends."""

    best: Pair
    trees: int


def compatible_pairs(problems: Sequence[Problem]) -> Work[Compatible]:
    """List the pairs, pausing often. A `LimitError` says when there are too many."""
    levels = yield from _uses(problems[0].network)
    first, second = (
        [use for level in levels for use in level.get(frozenset((p.source, p.target)), {}).items()]
        for p in problems
    )
    pairs, trees = [], 0
    for edges, one in first:
        for other in (use for others, use in second if not edges & others):
            pairs.append((one.best, other.best))
            trees += one.trees * other.trees
        if len(pairs) > MAX_COMPATIBLE:
            raise LimitError(
                f"There are more than {MAX_COMPATIBLE:,} compatible pairs, too many to plot."
            )
        yield None
    return Compatible(pairs, trees)


def _uses(network: Network) -> Work[list[dict[_Ends, dict[int, _Use]]]]:
    """By number of edges, then ends, then the bit set of edges. The last edge is the other's."""
    levels: list[dict[_Ends, dict[int, _Use]]] = [{}, {}]
    for index, edge in enumerate(network.edges):
        levels[1].setdefault(frozenset(leaf(edge).ends), {})[1 << index] = _Use(leaf(edge), 1)
    tries = kept = 0
    for size in range(2, len(network.edges)):
        level: dict[_Ends, dict[int, _Use]] = {}
        for found in _joinable(levels, size):
            tries += 1
            if found:
                kept += _join(level, *found)
            if tries > _MAX_TRIES or kept > _MAX_EDGE_SETS:
                raise LimitError(
                    "This network has too many schedules to list every compatible pair."
                )
            if tries % _TRIES_PER_PAUSE == 0:
                yield None
        levels.append(level)
    return levels


def _joinable(
    levels: list[dict[_Ends, dict[int, _Use]]], size: int
) -> Iterator[tuple[int, _Use, _Use] | None]:
    """Each two uses that meet and spend `size` distinct edges, once. None marks a failed try."""
    for small in range(1, size // 2 + 1):
        for (ends, ones), (other_ends, others) in product(
            levels[small].items(), levels[size - small].items()
        ):
            if ends.isdisjoint(other_ends):
                yield None
                continue
            for (a, one), (b, other) in product(ones.items(), others.items()):
                yield None if a & b or (2 * small == size and a > b) else (a | b, one, other)


def _join(level: dict[_Ends, dict[int, _Use]], edges: int, one: _Use, other: _Use) -> bool:
    """Record the operation on two uses, and say whether its edge set is new."""
    parallel = set(one.best.ends) == set(other.best.ends)
    made = (distill if parallel else swap)(one.best, other.best)
    uses = level.setdefault(frozenset(made.ends), {})
    known = uses.get(edges, _Use(made, 0))
    best = made if made.fidelity > known.best.fidelity else known.best
    uses[edges] = _Use(best, known.trees + one.trees * other.trees)
    return not known.trees
