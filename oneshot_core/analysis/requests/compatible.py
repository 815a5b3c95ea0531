"""Every way to serve two requests at once, on networks small enough to list them."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from oneshot_core.analysis.schedules.group_optima import GroupOptima
from oneshot_core.errors import LimitError
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.enumeration.closure import link_of
from oneshot_core.routing.problem import Problem
from oneshot_core.support.pauses import Work

_MAX_PAIRS = 5_000
_MAX_JOINS = 400_000
_MAX_GROUPS = 40_000


class Compatible(NamedTuple):
    """The best two schedules on each pair of disjoint edge sets, and the count over all trees."""

    pairs: list[tuple[Pair, Pair]]
    trees: int


def compatible_pairs(problems: Sequence[Problem]) -> Work[Compatible]:
    """List the pairs, pausing often. A `LimitError` says when there are too many."""
    optima = GroupOptima(problems[0].network.edges, problems[0].physics)
    ends, spent, joins = optima.closure.ends, optima.closure.spent, 0
    for batch in optima.find():
        joins += batch
        if joins > _MAX_JOINS or len(ends) > _MAX_GROUPS:
            raise LimitError("This network has too many schedules to list every compatible pair.")
        yield None

    firsts, seconds = (
        [group for group, link in enumerate(ends) if link == goal]
        for goal in (link_of(problem.source, problem.target) for problem in problems)
    )
    tree, counts, pairs, trees = cache(optima.tree), optima.closure.counts, [], 0
    for first in firsts:
        for second in (group for group in seconds if not spent[first] & spent[group]):
            pairs.append((tree(first), tree(second)))
            trees += counts[first] * counts[second]
            if len(pairs) > _MAX_PAIRS:
                raise LimitError(
                    f"There are more than {_MAX_PAIRS:,} compatible pairs, too many to plot."
                )
        yield None
    return Compatible(pairs, trees)
