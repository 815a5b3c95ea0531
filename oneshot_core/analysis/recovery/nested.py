"""Plans that work a path as a repeater chain does, on any hardware.

Each hop is distilled for some rounds, and neighbouring stretches are swapped into ever longer ones.
Every stage makes as many pairs as it can, or just one if nothing after it can fail.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from heapq import nlargest
from typing import Literal, NamedTuple

from oneshot_core.analysis.recovery.schedules import JOIN, Rung, balanced, climbing
from oneshot_core.analysis.recovery.steps import GIVE_UP, Goal, Name, Step, delivery
from oneshot_core.analysis.recovery.stock import Stock, branching
from oneshot_core.support.pauses import Work, paced

_MOST_PAIRS = 8

_Pool = tuple[Name, ...]
# The time, and the pairs of each stretch that is begun.
_Table = tuple[float, tuple[_Pool, ...]]


class _Stage(NamedTuple):
    """A hop's `pairs` are put on the table, or its last pool is distilled, or two are swapped."""

    op: Literal["hop", "distill", "swap"]
    pairs: _Pool = ()


def rounds_to_try(
    hops: Sequence[tuple[int, ...]], ladders: Sequence[Sequence[Rung]]
) -> Iterator[tuple[list[int], list[Rung]]]:
    """Ever more rounds for each hop, with their rungs. A risk that can be retried counts less."""
    rounds: list[list[int]] = []
    retried: list[list[Rung]] = []
    for kinds, rungs in zip(hops, ladders, strict=True):
        rounds.append([])
        retried.append([])
        for rung in rungs:
            if (count := len(rung.recipe) // 2 + 1) in (1, 2, 4, _MOST_PAIRS):
                lost = (-math.expm1(-rung.risk)) ** (len(kinds) // count)
                rounds[-1].append(count.bit_length() - 1)
                retried[-1].append(rung._replace(risk=-math.log1p(-lost)))
    for levels in climbing(retried):
        chosen = [each[level] for each, level in zip(retried, levels, strict=True)]
        yield [each[level] for each, level in zip(rounds, levels, strict=True)], chosen


class Nested:
    """`hops` holds the kinds of each hop's edges, best first."""

    def __init__(
        self, stock: Stock, goal: Goal, hops: Sequence[tuple[int, ...]], rounds: list[int]
    ):
        self._stock, self._goal = stock, goal
        self._stages: list[_Stage] = []
        for hop in balanced([(hop,) for hop in range(len(hops))]):
            if hop == JOIN:
                self._stages.append(_Stage("swap"))
                continue
            names = [name for kind in dict.fromkeys(hops[hop]) for name in stock.edges[kind]]
            self._stages.append(_Stage("hop", tuple(names[:_MOST_PAIRS])))
            self._stages += [_Stage("distill")] * rounds[hop]

    def plan(self, most: int) -> Work[Step]:
        """Each stage goes on from so many tables, the likeliest, and gives up at the others."""
        start: _Table = (0.0, ())
        layers, chances = [], {start: 1.0}
        for place in range(len(self._stages)):
            layers.append(nlargest(most, chances, key=chances.__getitem__))
            before, chances = chances, defaultdict(float)

            def record(table: _Table, chance: float, to: dict[_Table, float] = chances) -> Step:
                to[table] += chance
                return GIVE_UP

            for tables in paced(layers[-1], 10):
                for table in tables:
                    self._stage(place, table, before[table], record)
                yield None
        plans = {table: self._ending(*table) for table in chances}
        for place in reversed(range(len(layers))):
            later, plans = plans, {}

            def go_on(table: _Table, _: float, known: dict[_Table, Step] = later) -> Step:
                return known.get(table, GIVE_UP)

            for tables in paced(layers[place], 10):
                plans |= {table: self._stage(place, table, 1.0, go_on) for table in tables}
                yield None
        return plans[start]

    def _stage(
        self, place: int, table: _Table, chance: float, then: Callable[[_Table, float], Step]
    ) -> Step:
        """The steps of one stage. `then` gives those that follow each of its outcomes."""
        (now, pools), stage, stock = table, self._stages[place], self._stock
        is_last = place + 1 == len(self._stages)
        distills_next = not is_last and self._stages[place + 1].op == "distill"
        wanted = (
            _MOST_PAIRS if distills_next or (stock.physics.swaps_can_fail and not is_last) else 1
        )
        if stage.op == "hop":
            return then((now, (*pools, stage.pairs[:wanted])), chance)
        if stage.op == "swap":
            others, tries = pools[:-2], list(zip(*pools[-2:], strict=False))
        else:
            others, tries = pools[:-1], list(zip(pools[-1][::2], pools[-1][1::2], strict=False))

        def attempt(number: int, now: float, made: tuple[int, ...], chance: float) -> Step:
            if number == len(tries) or len(made) == wanted:
                pool = sorted(made, key=lambda kind: (-stock.state(kind, now).fidelity, kind))
                return then((now, (*others, tuple(pool))), chance) if made else GIVE_UP
            first, second = map(stock.kind_of, tries[number])
            operation = stock.operate(first, second, now)
            output, odds, later = operation.output, operation.chance, operation.ready
            success = attempt(number + 1, later, (*made, output), chance * odds)
            failure = attempt(number + 1, later, made, chance * (1 - odds)) if odds < 1 else GIVE_UP
            if not (success.delivered or failure.delivered):
                return GIVE_UP
            step = branching(operation, tries[number], success, failure)
            return replace(step, role=(place, len(made)))

        return attempt(0, now, (), chance)

    def _ending(self, now: float, pools: tuple[_Pool, ...]) -> Step:
        name = pools[0][0]
        fidelity = self._stock.state(self._stock.kind_of(name), now).fidelity
        return delivery(name, fidelity) if fidelity >= self._goal.least else GIVE_UP
