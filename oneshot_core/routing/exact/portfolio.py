"""How the time is shared between finding good schedules and proving one the best."""

from contextlib import suppress

from oneshot_core.graph.blocks import exits_of
from oneshot_core.model.schedule import swap_chain
from oneshot_core.routing.bundles import best_distillation
from oneshot_core.routing.exact.chains import cut_at
from oneshot_core.routing.exact.corridors import Corridors
from oneshot_core.routing.exact.disjoint_paths import search_piece
from oneshot_core.routing.exact.incumbent import Incumbent, ReportingIncumbent
from oneshot_core.routing.exact.kernel import Piece, kernel
from oneshot_core.routing.exact.solver import Solver
from oneshot_core.support.pauses import OutOfRoomError, Work, for_pauses

# Up to this many edges a proof is likely, so it gets most of the time.
_HOPEFUL = 40
# Past this many, one bound takes too long for a pause, and a proof is out of reach anyway.
_LARGEST_PROVABLE = 400
_WIDTHS = (3, 5, 8, 12, 17, 24, 34, 48, 68, 96)
_MOST_REPEATS = 3
_FIRST_TURN = 200


class SearchPortfolio:
    """Improves the schedule of a record, piece by piece, until every piece is proven."""

    def __init__(self, record: ReportingIncumbent, whole: Piece):
        self._record, self._whole = record, whole
        self._corridors: Corridors | None = None

    def run(self) -> Work[None]:
        """The record must hold a schedule at least as good as the best single path."""
        record = self._record
        pieces = yield from kernel(self._whole, by_block=record.problem.physics.is_perfect)
        record.note(kernel_edges=sum(len(p.pairs) for p in pieces if len(p.pairs) > 1))
        handed_in = cut_at(record.schedule, self._whole.source, (p.target for p in pieces))
        parts = [Incumbent(schedule) for schedule in handed_in]

        def hand_in() -> None:
            if (schedules := [part.schedule for part in parts]) != handed_in:
                handed_in[:] = schedules
                record.offer(swap_chain(schedules))

        # Handing in a long schedule is slow, so it is done less often.
        interval = len(record.schedule.edges) // 50 + 1
        try:
            for pauses, _ in enumerate(self._solve_all(list(zip(pieces, parts, strict=True)))):
                if pauses % interval == 0:
                    hand_in()
                yield None
        except OutOfRoomError:
            hand_in()
            raise
        hand_in()

    def _solve_all(self, tasks: list[tuple[Piece, Incumbent]]) -> Work[None]:
        """Give each piece a turn, the smallest first. Only one at a time holds any tables."""
        tasks = sorted((t for t in tasks if len(t[0].pairs) > 1), key=lambda t: len(t[0].pairs))
        unproven = tasks[-1:]
        for task in tasks[:-1]:
            if not (yield from for_pauses(self._solve(*task), _FIRST_TURN)):
                unproven.append(task)
            yield None
        for task in unproven:
            yield from self._solve(*task)

    def _solve(self, piece: Piece, best: Incumbent) -> Work[None]:
        """Alternate the proof with quick searches, each for longer every time, until it ends."""
        weights = piece.weights
        distillable = sum(weights.of(pair.fidelity) < weights.heaviest for pair in piece.pairs)
        if distillable < 2 or best.schedule.fidelity == 1:
            return
        if all(set(pair.ends) == {piece.source, piece.target} for pair in piece.pairs):
            best.offer((yield from best_distillation(piece.pairs)))
            return
        paths = _while_it_fits(search_piece(piece, best))
        if len(piece.pairs) > _LARGEST_PROVABLE:
            for width in _WIDTHS:
                yield from for_pauses(paths, 150 * width)
                yield from self._sweep(piece, best, width)
            raise OutOfRoomError
        solver = Solver(piece, best)
        proof = solver.search()
        if (yield from for_pauses(proof, 10)):
            return
        for effort, width in enumerate(_WIDTHS, 1):
            yield from for_pauses(paths, 50 * width)
            yield from self._sweep(piece, best, width)
            hasty = _while_it_fits(solver.search(1 + 0.2 / effort, 2 + effort))
            yield from for_pauses(hasty, 8 << effort)
            hasty.close()
            turn = 25 * 4**effort if len(piece.pairs) <= _HOPEFUL else 10 << effort
            if (yield from for_pauses(proof, turn)):
                return
        yield from proof

    def _sweep(self, piece: Piece, best: Incumbent, width: int) -> Work[None]:
        pairs = self._whole.pairs
        if not self._corridors:
            self._corridors = Corridors(pairs, (yield from exits_of(pair.ends for pair in pairs)))
        # One improvement frees edges for the next, so a sweep that gains is done again.
        for _ in range(_MOST_REPEATS):
            before = best.schedule
            yield from _while_it_fits(self._corridors.sweep(best, piece.source, width))
            if best.schedule is before:
                return


def _while_it_fits(work: Work[None]) -> Work[None]:
    """For work that no proof rests on, and that may therefore be cut short."""
    with suppress(OutOfRoomError):
        yield from work
