"""Best: an anytime search of all schedules, which ends in a proof when it can."""

from collections.abc import Iterator
from dataclasses import replace

from oneshot_core.exact import labels
from oneshot_core.exact.chains import far_end, links_of
from oneshot_core.exact.kernel import Piece, kernel, whole_of
from oneshot_core.exact.pacing import Work
from oneshot_core.exact.record import Record
from oneshot_core.paths import WEIGHTS, Router, werner_weight
from oneshot_core.problem import Outcome, Problem
from oneshot_core.schedule import Pair, swap_chain
from oneshot_core.strategies import fold, lpr, recursive, twopath


def run(problem: Problem) -> Iterator[Outcome]:
    """Start from the best polynomial strategy, then solve ever wider corridors exactly."""
    record = Record(problem)
    return record.report(_floor(record), _search(record))


def _floor(record: Record) -> Work[None]:
    problem = record.problem
    plain = Problem(problem.network, problem.source, problem.target)
    for variant in (problem, *(v for w in WEIGHTS if (v := replace(plain, weight=w)) != problem)):
        for strategy in (fold, twopath, recursive, lpr):
            yield from record.consult(strategy.run(variant))


def _search(record: Record) -> Work[None]:
    pieces = yield from kernel((yield from whole_of(record.problem)))
    links = iter(links_of(record.outcome.schedule, record.problem.source))
    parts = []
    for piece in pieces:
        node, chain = piece.source, []
        while node != piece.target:
            chain.append(next(links))
            node = far_end(chain[-1], node)
        parts.append(swap_chain(chain))
    for place, piece in sorted(enumerate(pieces), key=lambda each: len(each[1].pairs)):

        def found(schedule: Pair, place: int = place) -> None:
            parts[place] = schedule
            record.offer(swap_chain(parts))

        for corridor in _corridors(piece):
            yield from labels.search(corridor, parts[place], found)
            yield None


def _corridors(piece: Piece) -> Iterator[Piece]:
    router = Router((*pair.ends, werner_weight(pair.fidelity)) for pair in piece.pairs)
    edges: set[int] = set()
    for count, path in enumerate(router.paths(piece.source, piece.target), 1):
        edges.update(path.edges)
        if count > 64 or len(edges) == len(piece.pairs) or len(piece.pairs) < 12:
            break
        if count.bit_count() == 1:
            yield piece._replace(pairs=[piece.pairs[index] for index in sorted(edges)])
    yield piece
