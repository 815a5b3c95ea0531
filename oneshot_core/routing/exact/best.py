"""Best: an anytime search of all schedules, which ends in a proof when it can."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import product

from oneshot_core.model.werner import WEIGHTS
from oneshot_core.routing.exact import links
from oneshot_core.routing.exact.incumbent import OutOfRoomError, ReportingIncumbent
from oneshot_core.routing.exact.kernel import whole_of
from oneshot_core.routing.exact.portfolio import SearchPortfolio
from oneshot_core.routing.heuristics import fold, lpr, recursive, twopath
from oneshot_core.routing.problem import Outcome, Problem
from oneshot_core.support.pauses import Work, for_pauses

# With so few edges the proof comes sooner than the polynomial strategies would.
_SOLVED_AT_ONCE = 9


def run(problem: Problem) -> Iterator[Outcome]:
    """Start from the best polynomial strategy and search on, as docs/search.md describes."""
    record = ReportingIncumbent(problem)
    if len(problem.network.edges) <= _SOLVED_AT_ONCE:
        return record.report(_search(record), ())
    return record.report(_polynomial_strategies(record), _search(record))


def _polynomial_strategies(record: ReportingIncumbent) -> Work[None]:
    """Each with the problem's options and with the default ones, under either weight."""
    plain = record.plain
    # These two end in a best path, so no other weight can do better for them.
    yield from record.consult(recursive.run(plain))
    if _widest_link(plain) > 1:
        yield from record.consult(lpr.run(plain))
    variants: dict[tuple[int, float, str], Problem] = {}
    for weight, options in product(WEIGHTS, (plain, record.problem)):
        variant = options if weight == options.weight else replace(options, weight=weight)
        variants.setdefault((options.k_max, options.risk, weight), variant)
    for variant in variants.values():
        yield from record.consult(fold.run(variant))
        yield from record.consult(twopath.run(variant))


def _widest_link(problem: Problem) -> int:
    return max(Counter(frozenset((e.source, e.target)) for e in problem.network.edges).values())


def _search(record: ReportingIncumbent) -> Work[None]:
    if _widest_link(record.problem) > _SOLVED_AT_ONCE:
        # On links too wide for `lpr` to try every order, `pts` is the quickest at it.
        with suppress(OutOfRoomError):
            yield from for_pauses(links.search(record), 1000)
    yield from SearchPortfolio(record, (yield from whole_of(record.problem))).run()
