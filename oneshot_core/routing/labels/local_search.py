"""Improving schedules by solving one small part afresh, together with some detours beside it."""

from collections.abc import Sequence
from itertools import pairwise
from random import Random

from oneshot_core.model.schedule import OPERATIONS, Pair, post_order, swap
from oneshot_core.routing.exact.kernel import Piece
from oneshot_core.routing.labels.detours import Detours
from oneshot_core.routing.labels.front import Front
from oneshot_core.routing.labels.rules import Rules
from oneshot_core.routing.labels.table import Table
from oneshot_core.routing.problem import Problem
from oneshot_core.support.pauses import Work

_DETOURS = (0, 1, 1, 1, 2, 2, 2, 3)
_PARTS = (4, 5, 6, 6, 7, 7, 8, 9)
# It gives up after so many moves in vain, for each edge of the network.
_PATIENCE = 150


class _Tree:
    """A schedule, with the way up from each of its pairs."""

    def __init__(self, schedule: Pair):
        self.schedule = schedule
        pairs = list(post_order(schedule))
        self.above = {each: pair for pair in pairs for each in pair.inputs}
        self.leaves = [pair for pair in pairs if not pair.inputs]
        self.at: dict[str, list[Pair]] = {}
        for pair in self.leaves:
            for end in pair.ends:
                self.at.setdefault(end, []).append(pair)

    def line(self, pair: Pair) -> list[Pair]:
        """A pair and all that is made from it."""
        line = [pair]
        while line[-1] in self.above:
            line.append(self.above[line[-1]])
        return line


class LocalSearch:
    """Offers `front` variations of its own schedules. It is seeded, so every run is the same."""

    def __init__(self, problem: Problem, rules: Rules, front: Front):
        self._problem, self._rules, self._front = problem, rules, front
        self._random = Random(0)
        self._detours = Detours(self._random)
        # No proof rests on a move, so it may treat chains as if their order did not matter.
        self._loose = rules._replace(chained=rules.physics.assumes.associative_swaps)

    def run(self, pairs: Sequence[Pair]) -> Work[None]:
        """Make moves over the network's edges, `pairs`, until they have long been in vain."""
        yield from self._detours.add(self._problem, pairs)
        front, random, idle = self._front, self._random, 0
        while idle < _PATIENCE * len(pairs):
            version, points = front.version, front.schedules
            if self._rules.wants_front and random.random() < 0.7:
                idle += yield from self._climb(random.choice(points), 0, False)
            else:
                place = -1 - int(len(points) * random.random() ** 4)
                idle += yield from self._climb(points[place], 12, random.random() < 0.5)
            idle *= version == front.version

    def _climb(self, schedule: Pair, patience: int, kicks: bool) -> Work[int]:
        """Go uphill until `patience` moves in a row fail, and count the moves. A kick first forces
        a step downhill, by withholding a part."""
        tree, moves, failures = _Tree(schedule), 0, 0
        while failures <= patience:
            best = yield from self._move(tree, kicks)
            moves, failures = moves + 1, failures + 1
            if best and patience and (kicks or best.fidelity > tree.schedule.fidelity + 1e-12):
                tree, kicks, failures = _Tree(best), False, 0
            yield None
        return moves

    def _move(self, tree: _Tree, kicks: bool) -> Work[Pair | None]:
        """Offer what one part can be replaced by, and return the best of those schedules."""
        rules, random = self._rules, self._random
        top, parts = self._region(tree)
        if kicks and len(parts) > 2:
            del parts[random.randrange(len(parts))]
        if len(parts) < 2 or not set(top.ends) <= {end for part in parts for end in part.ends}:
            return None
        rest = tree.schedule.success_probability / (top.success_probability or 1)
        found = Front(rules.floor / (rest or 1))
        loose, width = self._loose._replace(floor=found.floor), 1 + rules.weighs_success
        yield from Table(Piece(*top.ends, parts), loose, found, width).fill()
        line, best = tree.line(top), None
        for pair in found.schedules[0 if rules.weighs_success else -2 :]:
            if (made := self._replaced(line, pair)) and made.success_probability >= rules.floor:
                self._front.offer(made)
                best = made
        return best

    def _replaced(self, line: list[Pair], pair: Pair) -> Pair | None:
        """The schedule with `pair` in place of the first of `line`, if it is of the right kind."""
        for old, above in pairwise(line):
            if pair.op == self._rules.last != above.op:
                return None
            pair = OPERATIONS[above.op](*(pair if each is old else each for each in above.inputs))
        return pair

    def _region(self, tree: _Tree) -> tuple[Pair, list[Pair]]:
        """A pair of the schedule, and the few parts from which to make it again."""
        random = self._random
        detours, anchors = self._anchored_detours(tree)
        lines = [tree.line(pair) for pair, _ in anchors] or [tree.line(random.choice(tree.leaves))]
        shared = set(lines[0]).intersection(*lines)
        common = [pair for pair in lines[0] if pair in shared]
        top = common[min(int(random.expovariate(0.5)) + (not detours), len(common) - 1)]
        # An anchor becomes the end of a part when the swap at that node is undone.
        opened: set[Pair] = set()
        for line, (_, node) in zip(lines, anchors, strict=False):
            first = next((i for i, pair in enumerate(line) if node not in pair.ends), len(line))
            opened.update(line[first:])
        ends = {end for detour in detours for end in detour.ends}
        for detour in detours:
            inner = _Tree(detour)
            for node in ends.intersection(inner.at).difference(detour.ends):
                line = inner.line(inner.at[node][0])
                opened.update(pair for pair in line if node not in pair.ends)
        most = random.choice(_PARTS) - (not self._rules.chained)
        parts = self._parts([top, *detours], opened, most)
        for _ in range(6):
            if len(parts) >= most:
                break
            more = opened | self._beneath(top, opened, parts)
            if len(finer := self._parts([top, *detours], more, most)) <= most:
                opened, parts = more, finer
        return top, parts if len(parts) <= _PARTS[-1] + 1 else []

    def _anchored_detours(self, tree: _Tree) -> tuple[list[Pair], list[tuple[Pair, str]]]:
        """Detours near one another, and for their ends on the schedule, an edge that ends there."""
        random, leaves = self._random, tree.leaves
        spent, goals = {pair.edge for pair in leaves}, set(tree.at)
        detours: list[Pair] = []
        anchors: dict[str, Pair] = {}
        focus, wanted = random.randrange(len(leaves)), random.choice(_DETOURS)
        for _ in range(4 * wanted):
            near = leaves[(focus + round(random.gauss(0, 3))) % len(leaves)]
            before = [pair for detour in detours for pair in post_order(detour)]
            start = random.choice(random.choice([near, *before[:: 1 + len(before) // 2]]).ends)
            distills = self._rules.last != "distill" and random.random() < 0.3
            if detour := self._detours.find(start, goals, spent, distills):
                detours.append(detour)
                for end in filter(tree.at.__contains__, detour.ends):
                    anchors.setdefault(end, random.choice(tree.at[end]))
                for pair in post_order(detour):
                    spent.add(pair.edge)
                    goals.update(pair.ends)
                if len(detours) == wanted:
                    break
            elif not detours:
                focus = random.randrange(len(leaves))
        return detours, [(pair, node) for node, pair in anchors.items()]

    def _beneath(self, top: Pair, opened: set[Pair], parts: list[Pair]) -> set[Pair]:
        """More operations to undo: the way down to a distillation, or to a node that has a part."""
        random, nodes = self._random, {end for part in parts for end in part.ends}
        way, pair = set(), top
        while pair.inputs:
            way.add(pair)
            first, second = pair.inputs
            matters = pair.op == "distill" or nodes.intersection(first.ends, second.ends)
            if (
                pair not in opened
                and (matters or not self._loose.chained)
                and random.random() < 0.7
            ):
                break
            share = 0.7 if first.inputs else 0.0
            pair = (
                first if random.random() < (0.5 if second.inputs and share else share) else second
            )
        return way

    def _parts(self, wholes: list[Pair], opened: set[Pair], most: int) -> list[Pair]:
        """What is left when the `opened` operations are undone, with plain relays swapped again."""
        parts: dict[Pair, None] = {}
        pending = list(wholes)
        while pending:
            if (pair := pending.pop()) in opened and pair.inputs:
                pending += pair.inputs
            else:
                parts[pair] = None
        at: dict[str, list[Pair]] = {end: [pair, pair, pair] for end in wholes[0].ends}
        for pair in parts:
            for end in pair.ends:
                at.setdefault(end, []).append(pair)
        for here in at.values():
            if len(here) != 2 or (len(parts) <= most and not self._loose.chained):
                continue
            first, second = here
            if set(first.ends) == set(second.ends) or "distill" == self._rules.last in (
                first.op,
                second.op,
            ):
                continue
            del parts[first], parts[second]
            parts[made := swap(first, second)] = None
            for end in made.ends:
                at[end][:] = [made if each in here else each for each in at[end]]
        return list(parts)
