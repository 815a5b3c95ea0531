"""Purify, then swap: the best schedule in which no swap lies beneath a distillation."""

from collections.abc import Iterator
from dataclasses import replace

from oneshot_core.exact.bundles import best_distillation
from oneshot_core.exact.pacing import Work, paced
from oneshot_core.exact.record import Record
from oneshot_core.paths import Router, werner_weight
from oneshot_core.problem import Outcome, Problem
from oneshot_core.schedule import Pair, leaf, swap_chain
from oneshot_core.strategies import lpr

# A wider link is costly to solve, so that is put off until a best path might pass through it.
_NARROW = 5


def run(problem: Problem) -> Iterator[Outcome]:
    """Each link's best distillation, in O(3ᵏ) for k different fidelities, then the best path."""
    record = Record(problem)
    return record.report(record.consult(()), search(record))


def search(record: Record) -> Work[None]:
    """Offer schedules of this kind, up to the best."""
    problem = record.problem
    by_ends: dict[frozenset[str], list[Pair]] = {}
    for edges in paced(problem.network.edges):
        for edge in edges:
            by_ends.setdefault(frozenset((edge.source, edge.target)), []).append(leaf(edge))
        yield None
    links = list(by_ends.values())
    for batch in paced(links, 20):
        for link in batch:
            if 1 < len(link) <= _NARROW:
                link[:] = [(yield from best_distillation(link))]
        yield None
    if any(len(link) > 1 for link in links):
        yield from record.consult(lpr.run(replace(problem, weight="werner", risk=0.0)))
    while True:
        # An unsolved link counts as perfect, so a best path that avoids them all is the answer.
        weights = [0.0 if link[1:] else werner_weight(link[0].fidelity) for link in links]
        router = Router((*link[0].ends, w) for link, w in zip(links, weights, strict=True))
        yield None
        path = [links[i] for i in next(router.paths(problem.source, problem.target)).edges]
        yield None
        unsolved = [link for link in path if link[1:]]
        for link in unsolved:
            link[:] = [(yield from best_distillation(link))]
            yield None
        record.offer(swap_chain([link[0] for link in path]))
        if not unsolved:
            return
