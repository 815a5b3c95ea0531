"""Every schedule of a request, with its fidelity and its success probability.

Where swapping is associative, many trees over the same edges have the same two figures. They are
held as one *kind* with a multiplicity, and any one of them can be rebuilt from its rank.
"""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Iterator

from oneshot_core.errors import LimitError
from oneshot_core.model.operations import Distillation, State, Swap, werner_state
from oneshot_core.model.physics import Ends
from oneshot_core.model.schedule import Pair, leaf, swap_nodes
from oneshot_core.routing.enumeration.closure import MEMORY_BOUND, Closure, join, link_of, rule_of
from oneshot_core.routing.enumeration.usable_edges import usable_edges
from oneshot_core.routing.problem import Problem

# Figures that agree to this many steps per unit are the same but for rounding.
_STEPS = 2.0**42
_SLICE = 1500
_BYTES_PER_KIND = 430
_BYTES_PER_STATE = 420
_BYTES_PER_GROUP = 300


class Kind:
    """`count` trees with the same ends, edges and figures. `ways` has their inputs, two by two."""

    __slots__ = ("count", "fidelity", "number", "size", "state", "success", "ways")

    def __init__(self, number: int, size: int, fidelity: float, success: float, count: int):
        self.number, self.size, self.count = number, size, count
        self.fidelity, self.success = fidelity, success
        self.ways = array("I")
        # Kept only on hardware where the fidelity does not tell it.
        self.state: State | None = None


class Catalog:
    """Once `take` has run to its end, `kinds` holds those of the request, best first."""

    def __init__(self, problem: Problem):
        problem.paths()
        self.kinds: list[Kind] = []
        self._closure = Closure(usable_edges(problem))
        self._physics = problem.physics
        self._goal = link_of(problem.source, problem.target)
        self._all = [Kind(n, 1, e.fidelity, 1.0, 1) for n, e in enumerate(self._closure.edges)]
        self._groups: dict[int, dict[object, Kind]] = defaultdict(dict)
        for kind in self._all:
            self._groups[kind.number][0] = kind

    def take(self) -> Iterator[None]:
        """Find every kind, pausing every few milliseconds. Raises LimitError when out of memory."""
        ways = due = 0
        groups, ends, physics = self._groups, self._closure.ends, self._physics
        is_plain, combine = physics.assumes.fidelity_suffices, self._combine
        for batch in self._closure.joins():
            due -= 20
            for made, left, right in batch:
                seconds, one, other = groups[right].values(), ends[left], ends[right]
                rule = rule_of(physics, one, other)
                for first in groups[left].values():
                    combine(groups[made], first, seconds, rule, None if is_plain else (one, other))
                    ways += len(seconds)
                    if ways >= due:
                        due = ways + _SLICE
                        self._check_memory(ways)
                        yield
            if ways >= due:
                due = ways + _SLICE
                self._check_memory(ways)
                yield
        for group, kinds in self._groups.items():
            if self._closure.ends[group] == self._goal:
                self.kinds += kinds.values()
        self._groups.clear()
        yield
        self.kinds.sort(key=lambda kind: (-rounded(kind.fidelity), -kind.success, kind.size))

    def tree(self, kind: Kind, rank: int = 0) -> Pair:
        """The tree of a kind that has this rank, from 0 to its count less one."""
        if not kind.ways:
            return leaf(self._closure.edges[kind.number], self._physics)
        for index in range(0, len(kind.ways), 2):
            first, second = self._all[kind.ways[index]], self._all[kind.ways[index + 1]]
            if rank < first.count * second.count:
                one, other = divmod(rank, second.count)
                return join(self.tree(first, one), self.tree(second, other))
            rank -= first.count * second.count
        raise IndexError(rank)

    def _combine(
        self,
        into: dict[object, Kind],
        first: Kind,
        seconds: Iterable[Kind],
        rule: Swap | Distillation,
        ends: tuple[Ends, Ends] | None,
    ) -> None:
        """With `ends`, the fidelities do not tell all, and the states are worked out."""
        state, f1 = None, first.fidelity
        for second in seconds:
            if ends is None:
                fidelity = rule.fidelity(f1, second.fidelity)
                chance = (
                    rule.success if isinstance(rule, Swap) else rule.success(f1, second.fidelity)
                )
                success = first.success * second.success * chance
                # One complex number is a much smaller key than a tuple of two.
                key: object = complex(round(fidelity * _STEPS), round(success * _STEPS))
            else:
                state, chance = self._operate(first, second, *ends)
                fidelity, success = state.fidelity, first.success * second.success * chance
                key = tuple(map(rounded, (*state, success)))
            if (kind := into.get(key)) is None:
                size = first.size + second.size
                kind = into[key] = Kind(len(self._all), size, fidelity, success, 0)
                kind.state = state
                self._all.append(kind)
            kind.count += first.count * second.count
            kind.ways.append(first.number)
            kind.ways.append(second.number)

    def _operate(self, first: Kind, second: Kind, one: Ends, other: Ends) -> tuple[State, float]:
        a, b = (kind.state or werner_state(kind.fidelity) for kind in (first, second))
        if one == other:
            return self._physics.distill(a, b, one)
        return self._physics.swap(a, b, *swap_nodes(one, other))

    def _check_memory(self, ways: int) -> None:
        groups = self._closure.bytes_held + _BYTES_PER_GROUP * len(self._groups)
        each = _BYTES_PER_KIND + (
            0 if self._physics.assumes.fidelity_suffices else _BYTES_PER_STATE
        )
        if groups + each * len(self._all) + 9 * ways > MEMORY_BOUND:
            raise LimitError("There are too many different schedules to list in memory.")


def rounded(figure: float) -> int:
    """A fidelity or a probability without its rounding noise, for comparing."""
    return round(figure * _STEPS)
