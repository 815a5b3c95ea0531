"""Purify, then swap: the best path over links, each distilled in its best way."""

from collections.abc import Iterator

from oneshot_core.graph.paths import Router
from oneshot_core.model.schedule import Pair, leaf, swap_chain
from oneshot_core.routing.bundles import best_distillation
from oneshot_core.routing.exact.incumbent import ReportingIncumbent
from oneshot_core.routing.exact.kernel import Piece
from oneshot_core.routing.heuristics import lpr
from oneshot_core.routing.problem import Outcome, Problem
from oneshot_core.support.pauses import Work, paced

# A wider link is costly to solve, so that is put off until a best path might pass through it.
_NARROW = 5


def run(problem: Problem) -> Iterator[Outcome]:
    """Each link's best distillation, in O(3ᵏ) for k different fidelities, then the best path."""
    incumbent = ReportingIncumbent(problem)
    return incumbent.report(_search(incumbent))


def _search(incumbent: ReportingIncumbent) -> Work[None]:
    """Offer schedules that distill within links and then swap, up to the best."""
    problem = incumbent.problem
    by_ends: dict[frozenset[str], list[Pair]] = {}
    for edges in paced(problem.network.edges):
        for edge in edges:
            pair = leaf(edge, problem.physics)
            by_ends.setdefault(frozenset(pair.ends), []).append(pair)
        yield None
    links = list(by_ends.values())
    for batch in paced(links, 20):
        for link in batch:
            if 1 < len(link) <= _NARROW:
                link[:] = [(yield from best_distillation(link))]
        yield None
    if any(len(link) > 1 for link in links):
        yield from incumbent.consult(lpr.run(incumbent.plain))
    weigh = Piece(problem.source, problem.target, links[0]).weights.of
    while True:
        # An unsolved link counts as perfect, so a best path that avoids them all is the answer.
        weights = [weigh(1.0 if link[1:] else link[0].fidelity) for link in links]
        router = Router((*link[0].ends, w) for link, w in zip(links, weights, strict=True))
        yield None
        path = [links[i] for i in next(router.paths(problem.source, problem.target)).edges]
        yield None
        unsolved = [link for link in path if link[1:]]
        for link in unsolved:
            link[:] = [(yield from best_distillation(link))]
            yield None
        incumbent.offer(swap_chain([link[0] for link in path]))
        if not unsolved:
            return
