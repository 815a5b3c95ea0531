"""FOLD, Fidelity-Optimizing Local Detours: Algorithm 1 of Lavi, Gutman, Kaminer and Orda."""

from collections.abc import Callable, Iterator
from functools import reduce
from itertools import islice, pairwise
from typing import Literal, NamedTuple

from oneshot_core.graph.paths import Path
from oneshot_core.model.physics import distill_fidelity, is_purifiable, swap_fidelity
from oneshot_core.model.schedule import Pair, distill, swap_chain
from oneshot_core.routing.problem import Outcome, Problem


class Decision(NamedTuple):
    """What FOLD did with one detour, against the `segment` between the same two anchors."""

    verdict: Literal["merged", "spent", "outside", "no-gain"]
    detour: Path
    segment: list[Pair]
    merged: Pair | None = None


class RunningSolution:
    """A chain of pairs from source to target, into which candidates are folded."""

    def __init__(self, problem: Problem, first: Path):
        self._problem = problem
        self._nodes = list(first.nodes)
        self.chain = problem.leaves(first)
        self.spent = set(first.edges)
        self.fidelity = chain_fidelity(self.chain)

    def fold_in(self, candidate: Path, report: Callable[[Decision], None] | None = None) -> bool:
        """Merge the candidate's detours until none helps, and say whether any did."""
        before = self.fidelity
        while self._merge_one(candidate, report):
            pass
        return self.fidelity > before

    def schedule(self) -> Pair:
        """The chain, swapped into one pair."""
        return swap_chain(self.chain, self._problem.swap_order)

    def _merge_one(self, candidate: Path, report: Callable[[Decision], None] | None) -> bool:
        for detour, start, stop in self._divergences(candidate):
            decision = self._decide(detour, start, stop)
            if report:
                report(decision)
            if decision.merged:
                return True
        return False

    def _divergences(self, candidate: Path) -> Iterator[tuple[Path, int, int]]:
        """Each stretch of the candidate between consecutive anchors, with the chain's slice."""
        place = {node: index for index, node in enumerate(self._nodes)}
        anchors = [index for index, node in enumerate(candidate.nodes) if node in place]
        edges = self._problem.network.edges
        for i, j in pairwise(anchors):
            start, stop = sorted((place[candidate.nodes[i]], place[candidate.nodes[j]]))
            if self.chain[start].edge != edges[candidate.edges[i]].id or stop > start + 1:
                yield Path(candidate.nodes[i : j + 1], candidate.edges[i:j]), start, stop

    def _decide(self, detour: Path, start: int, stop: int) -> Decision:
        segment = self.chain[start:stop]
        if not self.spent.isdisjoint(detour.edges):
            return Decision("spent", detour, segment)
        leaves = self._problem.leaves(detour)
        kept, offered = chain_fidelity(segment), chain_fidelity(leaves)
        if not is_purifiable(kept, offered):
            return Decision("outside", detour, segment)
        rest = chain_fidelity(self.chain[:start] + self.chain[stop:])
        fidelity = swap_fidelity(rest, distill_fidelity(kept, offered))
        if fidelity <= swap_fidelity(rest, kept) + _SMALLEST_GAIN:
            return Decision("no-gain", detour, segment)
        order = self._problem.swap_order
        merged = distill(swap_chain(segment, order), swap_chain(leaves, order))
        self.chain[start:stop] = [merged]
        del self._nodes[start + 1 : stop]
        self.spent.update(detour.edges)
        self.fidelity = fidelity
        return Decision("merged", detour, segment, merged)


# Anything less is rounding, which would spend edges and risk failure for nothing.
_SMALLEST_GAIN = 1e-15


def chain_fidelity(chain: list[Pair]) -> float:
    """The fidelity that swapping a chain of pairs would give."""
    return reduce(swap_fidelity, (pair.fidelity for pair in chain), 1.0)


def run(problem: Problem) -> Iterator[Outcome]:
    """Fold the k_max best paths into the first, in O(r(n² + m) + nm log n) for circuit rank r."""
    paths = islice(problem.paths(), problem.k_max)
    solution = RunningSolution(problem, next(paths))
    outcome = Outcome(solution.schedule())
    yield outcome
    for candidate in paths:
        if solution.fold_in(candidate):
            outcome = Outcome(solution.schedule())
        yield outcome
