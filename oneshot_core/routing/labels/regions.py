"""Choosing a small part of a schedule, and the pairs from which to make it again."""

from random import Random

from oneshot_core.model.schedule import Pair, post_order, swap
from oneshot_core.routing.labels.detours import Detours
from oneshot_core.routing.labels.rules import Rules

# Each region draws its number of detours, and of parts, from these.
_DETOURS = (0, 1, 1, 1, 2, 2, 2, 3)
_PARTS = (4, 5, 6, 6, 7, 7, 8, 9)
_ATTEMPTS = 6


class Tree:
    """A schedule, with the way up from each of its pairs, and its edges at each node."""

    def __init__(self, schedule: Pair):
        self.schedule = schedule
        pairs = list(post_order(schedule))
        self._above = {each: pair for pair in pairs for each in pair.inputs}
        self.leaves = [pair for pair in pairs if not pair.inputs]
        self.spent = {pair.edge for pair in self.leaves}
        self.at: dict[str, list[Pair]] = {}
        for pair in self.leaves:
            for end in pair.ends:
                self.at.setdefault(end, []).append(pair)

    def line(self, pair: Pair) -> list[Pair]:
        """A pair and all that is made from it."""
        line = [pair]
        while line[-1] in self._above:
            line.append(self._above[line[-1]])
        return line

    def hiding(self, edge: Pair, node: str) -> list[Pair]:
        """The operations to undo, for an edge's node to be the end of a part."""
        line = self.line(edge)
        return next((line[place:] for place, pair in enumerate(line) if node not in pair.ends), [])


class Regions:
    """Draws regions at random. It keeps to the rules' kind of schedule."""

    def __init__(self, rules: Rules, detours: Detours, random: Random):
        self._rules, self._detours, self._random = rules, detours, random

    def draw(self, tree: Tree) -> tuple[Pair, list[Pair]]:
        """A pair of the schedule, and a few parts: its own, and those of some detours."""
        random = self._random
        detours, anchors = self._anchored_detours(tree)
        lines = [tree.line(edge) for edge in anchors.values() or [random.choice(tree.leaves)]]
        shared = set(lines[0]).intersection(*lines)
        common = [pair for pair in lines[0] if pair in shared]
        top = common[min(int(random.expovariate(0.5)) + (not detours), len(common) - 1)]
        undone = {pair for node, edge in anchors.items() for pair in tree.hiding(edge, node)}
        ends = dict.fromkeys(end for detour in detours for end in detour.ends)
        for inner in map(Tree, detours[:-1]):
            for node in filter(inner.at.__contains__, ends):
                undone.update(inner.hiding(inner.at[node][0], node))
        most = random.choice(_PARTS) - (not self._rules.ordered)
        parts = self._parts([top, *detours], undone, most)
        for _ in range(_ATTEMPTS):
            if len(parts) < most:
                more = undone | self._way_down(top, undone, parts)
                if len(finer := self._parts([top, *detours], more, most)) <= most:
                    undone, parts = more, finer
        return top, parts if len(parts) <= _PARTS[-1] + self._rules.ordered else []

    def _anchored_detours(self, tree: Tree) -> tuple[list[Pair], dict[str, Pair]]:
        """Detours near one another, and for their ends on the schedule, an edge that ends there."""
        random, leaves = self._random, tree.leaves
        spent, goals = set(tree.spent), set(tree.at)
        detours: list[Pair] = []
        anchors: dict[str, Pair] = {}
        focus, wanted = random.randrange(len(leaves)), random.choice(_DETOURS)
        taken: list[Pair] = []
        for _ in range(4 * wanted):
            near = leaves[(focus + round(random.gauss(0, 3))) % len(leaves)]
            start = random.choice(
                random.choice(taken if taken and random.random() < 0.6 else [near]).ends
            )
            distills = self._rules.last != "distill" and random.random() < 0.3
            if detour := self._detours.find(start, goals, spent, distills):
                detours.append(detour)
                for end in filter(tree.at.__contains__, detour.ends):
                    anchors.setdefault(end, random.choice(tree.at[end]))
                for pair in post_order(detour):
                    taken.append(pair)
                    spent.add(pair.edge)
                    goals.update(pair.ends)
                if len(detours) == wanted:
                    break
            elif not detours:
                focus = random.randrange(len(leaves))
        return detours, anchors

    def _way_down(self, top: Pair, undone: set[Pair], parts: list[Pair]) -> set[Pair]:
        """More operations to undo: those down to a distillation, or to a swap beside a part."""
        chance, nodes = self._random.random, {end for part in parts for end in part.ends}
        way, pair = set(), top
        while pair.inputs:
            way.add(pair)
            first, second = pair.inputs
            matters = pair.op == "distill" or nodes.intersection(first.ends, second.ends)
            if pair not in undone and (matters or not self._rules.chained) and chance() < 0.7:
                break
            share = (0.5 if second.inputs else 0.7) if first.inputs else 0.0
            pair = first if chance() < share else second
        return way

    def _parts(self, wholes: list[Pair], undone: set[Pair], most: int) -> list[Pair]:
        """What is left when operations are undone. Plain relays are swapped again, unless the order
        of swaps matters and there is room to choose it."""
        parts: dict[Pair, None] = {}
        at: dict[str, list[Pair]] = {}
        pending = list(wholes)
        while pending:
            if (pair := pending.pop()) in undone:
                pending += pair.inputs
            else:
                parts[pair] = None
                for end in pair.ends:
                    at.setdefault(end, []).append(pair)
        for node, here in at.items():
            is_relay = len(here) == 2 and node not in wholes[0].ends
            if not is_relay or (len(parts) <= most and not self._rules.chained):
                continue
            first, second = here
            is_barred = self._rules.last == "distill" and "distill" in (first.op, second.op)
            if set(first.ends) != set(second.ends) and not is_barred:
                del parts[first], parts[second]
                parts[made := swap(first, second)] = None
                for end in made.ends:
                    at[end][:] = [made if each in here else each for each in at[end]]
        return list(parts)
