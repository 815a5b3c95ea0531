"""The best distillation of a bundle: pairs that all join the same two nodes.

It holds where a pair's fidelity is all that matters, and better inputs give a better output.
"""

from array import array
from collections.abc import Iterator, MutableSequence, Sequence
from functools import lru_cache
from itertools import groupby

from oneshot_core.model.operations import Distillation
from oneshot_core.model.schedule import Pair, distill
from oneshot_core.model.werner import ENTANGLED_ABOVE, ROUNDING
from oneshot_core.support.pauses import OutOfRoomError, Work

_STEPS_PER_PAUSE = 2000
# Listing the parts of a selection takes about 40 bytes a part.
_MOST_SELECTIONS = 1 << 22
_FEW_SELECTIONS = 1 << 10


class Bundle:
    """The best fidelity of every selection from `fidelities`, which go from best to worst.

    A selection says how many it takes of each fidelity, and is numbered in mixed radix. Equal
    fidelities are thus interchangeable: k equal ones cost k² steps and k different ones 3ᵏ.
    """

    def __init__(self, fidelities: Sequence[float], rule: Distillation):
        self._rule = rule
        self._kinds = [(value, len(list(run))) for value, run in groupby(fidelities)]
        # A list is quicker to read, and an array takes a quarter of the room.
        is_small = len(fidelities) <= 10
        self._best: MutableSequence[float] = [0.0] if is_small else array("d", [0.0])
        # One side of a selection's last distillation; or, negated, a smaller one that does as well.
        self._splits = array("l", [0])
        self._units: tuple[int, ...] = ()

    @property
    def fidelity(self) -> float:
        """The best that the selections so far can give."""
        return self._best[-1]

    def solve(self) -> Work[None]:
        """Go through the selections, those of the best pairs first."""
        best, splits, steps = self._best, self._splits, 0
        distill_fidelity = self._rule.fidelity
        for fidelity, count in self._kinds:
            unit = len(best)
            if unit * (count + 1) > _MOST_SELECTIONS:
                raise OutOfRoomError
            units = self._units = (*self._units, unit)
            sides_of = _remembered_sides if unit * (count + 1) <= _FEW_SELECTIONS else _sides
            best.append(fidelity)
            splits.append(0)
            for selection in range(unit + 1, unit * (count + 1)):
                # If any pair goes unused, it may as well be the weakest.
                split, top = unit - selection, best[selection - unit] + ROUNDING
                for sides in sides_of(units, selection):
                    for side in sides:
                        made = distill_fidelity(best[side], best[selection - side])
                        if made > top:
                            split, top = side, made
                    if (steps := steps + len(sides) + 10) > _STEPS_PER_PAUSE:
                        steps = 0
                        yield None
                best.append(top if split > 0 else best[-split])
                splits.append(split)

    def schedule(self, pairs: Sequence[Pair]) -> Pair:
        """Once solved, the best distillation of `pairs`, which have the bundle's fidelities."""
        runs = groupby(pairs, key=lambda pair: pair.fidelity)
        stock = {unit: iter(list(run)) for unit, (_, run) in zip(self._units, runs, strict=True)}
        made: list[Pair] = []
        pending = [len(self._best) - 1]
        while pending:
            selection = pending.pop()
            if not selection:
                made.append(distill(made.pop(-2), made.pop()))
            elif (split := self._splits[selection]) > 0:
                pending += (0, selection - split, split)
            elif split:
                pending.append(-split)
            else:
                made.append(next(stock[selection]))
        return made[0]


def _sides(units: tuple[int, ...], selection: int) -> Iterator[list[int]]:
    """The lower-numbered side of each way to split a selection, in batches."""
    inner, outer, rest = [0], [0], selection
    for unit in reversed(units):
        taken, rest = divmod(rest, unit)
        if taken:
            parts = inner if len(inner) < 500 else outer
            parts[:] = [part + unit * i for part in parts for i in range(taken + 1)]
    for offset in outer:
        yield [side for part in inner if 0 < (side := part + offset) <= selection - side]


@lru_cache(2 * _FEW_SELECTIONS)
def _remembered_sides(units: tuple[int, ...], selection: int) -> list[list[int]]:
    """Most links have one shape, and listing the sides costs as much as trying them."""
    return list(_sides(units, selection))


def best_first(pairs: Sequence[Pair]) -> list[Pair]:
    """Pairs in the order that a bundle takes them."""
    return sorted(pairs, key=lambda pair: -pair.fidelity)


def best_distillation(pairs: Sequence[Pair]) -> Work[Pair]:
    """The best pair that distilling any of `pairs`, in any order, can make."""
    pairs = best_first(pairs)
    physics = pairs[0].physics
    if physics.assumes.at_most_perfect:
        can_gain = pairs[0].fidelity < 1
        pairs[1:] = [pair for pair in pairs[1:] if can_gain and pair.fidelity > ENTANGLED_ABOVE]
    if len(pairs) == 1:
        return pairs[0]
    bundle = Bundle([pair.fidelity for pair in pairs], physics.distill_between(pairs[0].ends))
    yield from bundle.solve()
    return bundle.schedule(pairs)


def best_fidelity(fidelities: Sequence[float], rule: Distillation) -> Work[float]:
    """The fidelity of `best_distillation` for pairs that are only imagined."""
    if len(fidelities) <= 2:
        return max(
            *fidelities, rule.fidelity(fidelities[0], fidelities[1]) if fidelities[1:] else 0
        )
    bundle = Bundle(sorted(fidelities, reverse=True), rule)
    yield from bundle.solve()
    return bundle.fidelity
