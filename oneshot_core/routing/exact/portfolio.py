"""How the time is shared between finding good schedules, bounding them and proving one the best."""

from collections.abc import Iterator
from contextlib import suppress
from math import fsum

from oneshot_core.graph.paths import Router
from oneshot_core.model.schedule import Pair, swap_chain
from oneshot_core.routing.bundles import best_distillation
from oneshot_core.routing.exact.graph import Numbered
from oneshot_core.routing.exact.incumbent import Incumbent, ReportingIncumbent
from oneshot_core.routing.exact.kernel import Piece, kernel, retracted
from oneshot_core.routing.exact.local_search import LocalSearch
from oneshot_core.routing.exact.solver import LARGEST_PROVABLE, Solver
from oneshot_core.support.pauses import OutOfRoomError, Work, for_pauses

# The pauses that the proof, the bound and the local search get in each round: while that search
# is gaining, and afterwards on a piece for which a proof is likely, and on a larger one.
_GAINING, _HOPEFUL, _DOUBTFUL = (1, 1, 12), (20, 1, 1), (2, 10, 2)
_LARGEST_HOPEFUL = 42
# Most proofs end within so many pauses, before any other search is set up.
_HEAD_START = 6
_FIRST_TURN = 30
# Where no proof can end the search, it ends after so many moves an edge without a gain.
_PATIENCE = 20


class PieceSearch:
    """The best schedule of one piece so far, and a `floor` under the weight of all its schedules.

    `stopped` says why the search has ended without a proof, if it has.
    """

    def __init__(self, piece: Piece, schedule: Pair):
        self.piece, self.best, self._weights = piece, Incumbent(schedule), piece.weights
        self.floor, self.is_over = self._weights.shift, False
        self.stopped: str | None = None
        weigh, heaviest = self._weights.of, self._weights.heaviest
        if len(piece.pairs) == 1 or schedule.fidelity == 1:
            self._end()
        elif sum(weigh(pair.fidelity) < heaviest for pair in piece.pairs) < 2:
            # No distillation can help.
            router = Router((*pair.ends, weigh(pair.fidelity)) for pair in piece.pairs)
            path = next(router.paths(piece.source, piece.target))
            self.best.offer(swap_chain([piece.pairs[index] for index in path.edges]))
            self._end()

    def run(self) -> Work[None]:
        """Search from the start, against the best schedule and the floor so far."""
        piece, size = self.piece, len(self.piece.pairs)
        solver = Solver(piece, self.best)
        proof: Iterator[None] | None = None
        if all(set(pair.ends) == {piece.source, piece.target} for pair in piece.pairs):
            proof = self._distill_bundle()
        elif size <= LARGEST_PROVABLE:
            proof = solver.prove()
        stopped, bounds, local = "size", self._raise_floor(solver), None
        is_hopeful = size <= _LARGEST_HOPEFUL
        stalled = _HOPEFUL if is_hopeful else _DOUBTFUL
        moves_to_stall = size * size // 10 if is_hopeful else max(600, size)
        while proof or not local or local.idle < _PATIENCE * size:
            is_gaining = not local or local.idle < moves_to_stall
            turn, for_bound, for_moves = _GAINING if is_gaining else stalled
            try:
                if proof and (yield from for_pauses(proof, turn if local else _HEAD_START)):
                    return self._end()
            except OutOfRoomError:
                proof, stopped = None, "memory"
            if not local:
                numbered = Numbered(piece)
                yield None
                local = LocalSearch(numbered, self.best)
                moves = local.run()
            yield from for_pauses(bounds, for_bound)
            yield from for_pauses(moves, for_moves)
        self.stopped, self.is_over = stopped, True

    def _distill_bundle(self) -> Work[None]:
        self.best.offer((yield from best_distillation(self.piece.pairs)))

    def _raise_floor(self, solver: Solver) -> Work[None]:
        with suppress(OutOfRoomError):
            for floor in solver.floors():
                self.floor = max(self.floor, floor)
                yield None

    def _end(self) -> None:
        self.floor, self.is_over = self._weights.of(self.best.schedule.fidelity), True


def search(incumbent: ReportingIncumbent, whole: Piece) -> Work[None]:
    """Improve the schedule and its bound, piece by piece, until every piece's search is over."""
    pieces = yield from kernel(whole, by_block=incumbent.problem.physics.is_perfect)
    incumbent.note(kernel_edges=sum(len(p.pairs) for p in pieces if len(p.pairs) > 1))
    handed_in, searches = retracted(incumbent.schedule, pieces), []
    for piece, schedule in zip(pieces, handed_in, strict=True):
        searches.append(PieceSearch(piece, schedule))
        if len(searches) % 100 == 0:
            yield None
    weights = whole.weights
    handed_in.clear()

    def hand_in() -> None:
        if (schedules := [each.best.schedule for each in searches]) != handed_in:
            handed_in[:] = schedules
            incumbent.offer(swap_chain(schedules))
        incumbent.bound(weights.fidelity(fsum([each.floor for each in searches])))

    # Handing in a long schedule is slow, so it is done less often.
    interval = len(incumbent.schedule.edges) // 50 + 1
    for pauses, _ in enumerate(_in_turns(searches)):
        if pauses % interval == 0:
            hand_in()
        yield None
    hand_in()
    if reasons := [each.stopped for each in searches if each.stopped]:
        incumbent.note(stopped=reasons[0])


def _in_turns(searches: list[PieceSearch]) -> Work[None]:
    """Only one piece at a time holds any tables, so each turn starts anew, and is longer."""
    turn = _FIRST_TURN
    searches = sorted(searches, key=lambda each: len(each.piece.pairs))
    while searches := [each for each in searches if not each.is_over]:
        for each in searches:
            if each is searches[-1] and all(other.is_over for other in searches[:-1]):
                yield from each.run()
            else:
                yield from for_pauses(each.run(), turn)
            yield None
        turn *= 4
