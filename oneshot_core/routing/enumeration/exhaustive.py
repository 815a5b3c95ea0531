"""Build every schedule, each exactly once, and keep the best: Algorithm 2 with an indexed list."""

from array import array
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator

from oneshot_core.model.physics import ROUNDING, distill_fidelity, swap_fidelity
from oneshot_core.model.schedule import Pair, leaf
from oneshot_core.routing.enumeration.closure import MEMORY_BOUND, Closure, join, link_of
from oneshot_core.routing.enumeration.usable_edges import usable_edges
from oneshot_core.routing.heuristics import sp
from oneshot_core.routing.problem import Outcome, Problem

_SLICE = 4096


class Forest:
    """Every tree of a closure. A tree is held as its fidelity, at a place that tells its inputs."""

    def __init__(self, closure: Closure):
        self._closure = closure
        self._fidelities: dict[int, array[float]] = defaultdict(lambda: array("d"))
        # For each group: (the place where the trees of a join begin, its one input, its other).
        self._joins: dict[int, list[tuple[int, int, int]]] = defaultdict(list)
        self._bytes = 0
        for group, edge in enumerate(closure.edges):
            self._fidelities[group].append(edge.fidelity)

    @property
    def is_full(self) -> bool:
        """Whether the memory bound is reached."""
        groups = self._closure.bytes_held + 350 * len(self._joins)
        return groups + self._bytes > MEMORY_BOUND

    def grow(self) -> Iterator[tuple[int, int, list[float]]]:
        """Runs of new trees, as (group, place of the first, fidelities). A run may be empty."""
        ends, held = self._closure.ends, self._fidelities
        for batch in self._closure.joins():
            yield 0, 0, []
            for made, left, right in batch:
                operate = distill_fidelity if ends[left] == ends[right] else swap_fidelity
                trees, seconds = held[made], held[right]
                self._joins[made].append((len(trees), left, right))
                self._bytes += 120
                for first in held[left]:
                    for start in range(0, len(seconds), _SLICE):
                        run = [operate(first, second) for second in seconds[start : start + _SLICE]]
                        trees.fromlist(run)
                        self._bytes += 9 * len(run)
                        yield made, len(trees) - len(run), run

    def tree(self, group: int, place: int) -> Pair:
        """The schedule at a place. Memory runs out long before a tree is too deep to recurse."""
        if group < len(self._closure.edges):
            return leaf(self._closure.edges[group])
        joins = self._joins[group]
        start, left, right = joins[bisect_right(joins, place, key=lambda each: each[0]) - 1]
        first, second = divmod(place - start, len(self._fidelities[right]))
        return join(self.tree(left, first), self.tree(right, second))


def run(problem: Problem) -> Iterator[Outcome]:
    """Linear in the number of trees, which is m^Θ(m). `details["schedules"]` counts them."""
    outcome = next(sp.run(problem))
    yield outcome
    closure, goal = Closure(usable_edges(problem)), link_of(problem.source, problem.target)
    forest, best, size = Forest(closure), outcome.schedule, len(outcome.schedule.edges)
    direct = [edge for edge in closure.edges if link_of(edge.source, edge.target) == goal]
    for edge in direct:
        if beats(edge.fidelity, 1, best.fidelity, size):
            best, size = leaf(edge), 1
    count, work = len(direct), _SLICE
    for group, place, fidelities in forest.grow():
        if fidelities and closure.ends[group] == goal:
            count += len(fidelities)
            top, spent = max(fidelities), closure.size(group)
            if beats(top, spent, best.fidelity, size):
                best, size = forest.tree(group, place + fidelities.index(top)), spent
        work += len(fidelities) + 8 if fidelities else _SLICE // 16
        if work >= _SLICE:
            if forest.is_full:
                yield Outcome(best, details={"stopped": "memory"})
                return
            outcome, work = outcome if outcome.schedule is best else Outcome(best), 0
            yield outcome
    yield Outcome(best, proven=True, details={"schedules": count})


def beats(fidelity: float, size: int, best_fidelity: float, best_size: int) -> bool:
    """Whether a schedule of `size` edges should replace the best so far. Fewer edges win a tie."""
    return fidelity > best_fidelity + (-ROUNDING if size < best_size else ROUNDING)
