"""The best plan of all, by recursion over the pairs that are live. docs/recovery.md argues each
rule that it skips a move by."""

from collections.abc import Iterator
from itertools import combinations
from typing import NamedTuple

from oneshot_core.analysis.recovery.steps import GIVE_UP, Goal, Step, delivery
from oneshot_core.analysis.recovery.stock import Operation, Stock, without
from oneshot_core.model.physics import Ends
from oneshot_core.model.werner import ROUNDING, TIE
from oneshot_core.support.pauses import OutOfRoomError, Work

# The recursion is as deep as there are edges.
MOST_EDGES = 24

_MOST_REMEMBERED = 600_000
_WORK_PER_PAUSE = 1_500


class _Chain(NamedTuple):
    """The pair of kind `output` that swaps, none of which can fail, make of the pairs `spent`."""

    output: int
    spent: tuple[int, ...]
    swaps: tuple[Operation, ...] = ()


_Move = tuple[_Chain, _Chain]


class ExactSearch:
    """A position is the time and the sorted kinds of the live pairs."""

    def __init__(self, stock: Stock, goal: Goal, request: Ends):
        self._stock, self._goal, self._request = stock, goal, request
        physics = stock.physics
        self._is_monotone = physics.assumes.timed_weights
        self._swaps_wait = (
            self._is_monotone and physics.assumes.additive_weights and not physics.swaps_can_fail
        )
        # The best plan from a position, or else a value that no plan from there exceeds.
        self._known: dict[tuple[float, tuple[int, ...]], Step | float] = {}
        self._work = 0

    def best(self) -> Work[Step]:
        """It raises OutOfRoomError where it has too much to remember."""
        edges = tuple(sorted(self._stock.kind_of_edge.values()))
        return (yield from self._above(-1.0, 0.0, edges)) or GIVE_UP

    def _above(self, bar: float, now: float, live: tuple[int, ...]) -> Work[Step | None]:
        """The best plan from a position. It may be None if that scores no more than `bar`."""
        known = self._known.get((now, live), 1.0)
        if isinstance(known, Step):
            return known
        if known <= bar:
            return None
        if len(self._known) + len(self._stock) > _MOST_REMEMBERED:
            raise OutOfRoomError
        stock, value = self._stock, self._goal.value
        chains = self._chains(live)
        best = self._stopping(chains.get(self._request, []), now, live)
        to_beat = max(bar, value(best))
        for first, second in self._moves(chains, now) if self._joins_ends(live) else ():
            if to_beat >= known:
                break
            self._work += 5
            if self._work > _WORK_PER_PAUSE:
                self._work = 0
                yield None
            if (rest := without(live, first.spent + second.spent)) is None:
                continue
            last = stock.operate(first.output, second.output, now)
            chance, failure = last.chance, GIVE_UP
            if chance < 1:
                least = (to_beat - chance) / (1 - chance) if chance < 1 - 1e-6 else -1.0
                if (otherwise := (yield from self._above(least, last.ready, rest))) is None:
                    continue
                failure = otherwise
            needed = (to_beat - (1 - chance) * value(failure)) / chance
            after = tuple(sorted((*rest, last.output)))
            success = yield from self._above(needed, last.ready, after)
            if success and value(success) > needed + ROUNDING / chance:
                best = stock.steps(
                    (*first.swaps, *second.swaps, last), live.count, success, failure
                )
                to_beat = value(best)
        is_best = value(best) >= bar
        self._known[now, live] = best if is_best else bar
        return best if is_best else None

    def _stopping(self, chains: list[_Chain], now: float, live: tuple[int, ...]) -> Step:
        """Deliver the best of these chains, or nothing."""
        stock = self._stock
        if not chains:
            return GIVE_UP
        chain = max(chains, key=lambda each: stock.state(each.output, now).fidelity)
        if (fidelity := stock.state(chain.output, now).fidelity) < self._goal.least:
            return GIVE_UP
        end = delivery(stock.name(chain.output, live.count(chain.output)), fidelity)
        return stock.steps(chain.swaps, live.count, end, GIVE_UP)

    def _joins_ends(self, live: tuple[int, ...]) -> bool:
        reached, size = {self._request[0]}, 0
        links = [self._stock.ends[kind] for kind in live]
        while len(reached) > size:
            size = len(reached)
            for a, b in links:
                if a in reached or b in reached:
                    reached.update((a, b))
        return self._request[1] in reached

    def _chains(self, live: tuple[int, ...]) -> dict[Ends, list[_Chain]]:
        """Each live kind by its ends. Where swaps can wait, each simple path of them too."""
        stock = self._stock
        chains: dict[Ends, list[_Chain]] = {}
        exits: dict[str, list[tuple[str, int]]] = {}
        pending: list[tuple[tuple[str, ...], _Chain]] = []
        for kind in dict.fromkeys(live):
            (a, b), alone = stock.ends[kind], _Chain(kind, (kind,))
            exits.setdefault(a, []).append((b, kind))
            exits.setdefault(b, []).append((a, kind))
            pending += [((a, b), alone), ((b, a), alone)]
        while pending:
            nodes, chain = pending.pop()
            self._work += 1
            if nodes[0] < nodes[-1]:
                chains.setdefault((nodes[0], nodes[-1]), []).append(chain)
            for node, kind in exits[nodes[-1]] if self._swaps_wait else ():
                if node not in nodes:
                    swap = stock.operate(chain.output, kind, 0.0)
                    longer = _Chain(swap.output, (*chain.spent, kind), (*chain.swaps, swap))
                    pending.append(((*nodes, node), longer))
        return chains

    def _moves(self, chains: dict[Ends, list[_Chain]], now: float) -> Iterator[_Move]:
        """Short distillations come first, since they soon give a high value to beat. Of equal
        plans the first is kept, and the plainest is one that mends its weakest link first."""

        def urgency(rivals: list[_Chain]) -> tuple[int, float, int]:
            hops, kind = min((len(chain.spent), chain.output) for chain in rivals)
            return hops, max(self._stock.states[chain.output].fidelity for chain in rivals), kind

        for rivals in sorted(chains.values(), key=urgency):
            yield from self._distillations(rivals, now)
        for one, other in () if self._swaps_wait else combinations(chains, 2):
            if one[0] in other or one[1] in other:
                yield from ((first, second) for first in chains[one] for second in chains[other])

    def _distillations(self, rivals: list[_Chain], now: float) -> Iterator[_Move]:
        stock = self._stock
        ranked = [(stock.state(chain.output, now).fidelity, chain) for chain in rivals]
        ranked.sort(key=lambda each: -each[0])
        for place, (better, first) in enumerate(ranked):
            for worse, second in ranked[place:]:
                if self._is_monotone:
                    made = stock.operate(first.output, second.output, now).output
                    if stock.states[made].fidelity <= better + ROUNDING:
                        break
                elif second is not first and better - worse <= TIE:
                    # On a tie the first is kept, so the order matters.
                    yield second, first
                yield first, second
