"""Improving schedules by solving one small region afresh at a time."""

from collections.abc import Sequence
from itertools import pairwise
from random import Random

from oneshot_core.model.schedule import OPERATIONS, Pair
from oneshot_core.model.werner import TIE
from oneshot_core.routing.exact.chains import arranged
from oneshot_core.routing.exact.kernel import Piece
from oneshot_core.routing.labels.detours import Detours
from oneshot_core.routing.labels.front import Front
from oneshot_core.routing.labels.regions import Regions, Tree
from oneshot_core.routing.labels.rules import Rules
from oneshot_core.routing.labels.table import Table
from oneshot_core.support.pauses import Work

# A climb ends after so many moves in vain. The best schedule gets one more for each of its edges.
_PATIENCE = 12
# The search ends after so many moves in vain, for each edge of the network.
_MOVES_PER_EDGE = 150


class LocalSearch:
    """Offers `front` variations of its own schedules. It is seeded, so every run is the same."""

    def __init__(self, rules: Rules, front: Front):
        # No proof rests on a move, so it may ignore loops wherever the order of swaps is free.
        self._rules = rules._replace(chained=rules.physics.assumes.associative_swaps)
        self._front, self._random = front, Random(0)
        # The loops of a point are cut when it is shown, and must not move it past its neighbours.
        self._cuts_loops = rules.chained and rules.wants_front
        self._detours = Detours(self._random)
        self._regions = Regions(self._rules, self._detours, self._random)
        # The moves since the front last changed.
        self.idle = 0

    def run(self, edges: Sequence[Pair]) -> Work[None]:
        """Make moves over a network's edges until they have long been in vain."""
        yield from self._detours.add(edges)
        points, random, climbed = self._front.schedules, self._random, None
        while self.idle < _MOVES_PER_EDGE * len(edges):
            if self._rules.wants_front and random.random() < 0.9:
                yield from self._move(Tree(random.choice(points)), kicks=False)
            elif points[-1] is not climbed:
                yield from self._climb(points[-1], kicks=False)
                climbed = points[-1]
            else:
                start = points[-1 - int(len(points) * random.random() ** 4)]
                yield from self._climb(start, kicks=random.random() < 0.5)

    def _climb(self, schedule: Pair, kicks: bool) -> Work[None]:
        """Go uphill in fidelity. A kick first forces a step downhill, by withholding a part."""
        tree, failures = Tree(schedule), 0
        is_best = schedule is self._front.schedules[-1] and not kicks
        while failures <= _PATIENCE + is_best * len(tree.leaves):
            best = yield from self._move(tree, kicks)
            failures += 1
            if best and (kicks or best.fidelity > tree.schedule.fidelity + TIE):
                tree, kicks, failures = Tree(best), False, 0

    def _move(self, tree: Tree, kicks: bool) -> Work[Pair | None]:
        """Offer the schedules that one region leads to, and return that of the best fidelity."""
        rules, best = self._rules, None
        top, parts = self._regions.draw(tree)
        if kicks and len(parts) > 2:
            del parts[self._random.randrange(len(parts))]
        self.idle += 1
        if len(parts) > 1:
            rest = tree.schedule.success_probability / (top.success_probability or 1)
            found, line = Front(rules.floor / (rest or 1)), tree.line(top)
            piece, width = Piece(*top.ends, parts), 1 + rules.weighs_success
            yield from Table(piece, rules._replace(floor=found.floor), found, width).fill()
            for pair in found.schedules[0 if rules.weighs_success else -2 :]:
                if (made := self._replaced(line, pair)) and made.success_probability >= rules.floor:
                    self._offer(made)
                    best = made if best is None or made.fidelity > best.fidelity else best
        yield None
        return best

    def _offer(self, schedule: Pair) -> None:
        if not self._front.covers(schedule.fidelity, schedule.success_probability):
            if self._cuts_loops:
                schedule = arranged(schedule, schedule.ends[0], "auto")
            self._front.offer(schedule)
            # A full front would take back for ever what it has dropped.
            if not self._front.is_thinned or self._front.schedules[-1] is schedule:
                self.idle = 0

    def _replaced(self, line: list[Pair], pair: Pair) -> Pair | None:
        """The schedule with `pair` in place of the first of `line`, if it is of the right kind."""
        for old, above in pairwise(line):
            if pair.op == self._rules.last != above.op:
                return None
            pair = OPERATIONS[above.op](*(pair if each is old else each for each in above.inputs))
        return pair
