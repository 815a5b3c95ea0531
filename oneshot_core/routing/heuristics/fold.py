"""FOLD, Fidelity-Optimizing Local Detours: Algorithm 1 of Lavi, Gutman, Kaminer and Orda."""

from collections.abc import Callable, Iterator
from itertools import islice, pairwise
from typing import Literal, NamedTuple

from oneshot_core.graph.paths import Path
from oneshot_core.model.schedule import Pair, chain_fidelity, distill, helps, swap_chain
from oneshot_core.model.werner import ROUNDING
from oneshot_core.routing.problem import Outcome, Problem


class Decision(NamedTuple):
    """What FOLD did with one detour, against the `segment` between the same two anchors."""

    verdict: Literal["merged", "spent", "outside", "no-gain", "unreliable"]
    detour: Path
    segment: list[Pair]
    merged: Pair | None = None
    # The whole schedule that would have succeeded too rarely.
    refused: Pair | None = None


class RunningSolution:
    """A chain of pairs from source to target, into which candidates are folded."""

    def __init__(self, problem: Problem, first: Path):
        self._problem = problem
        self._nodes = list(first.nodes)
        self.chain = problem.leaves(first)
        self.spent = set(first.edges)
        self.fidelity = chain_fidelity(self.chain, problem.swap_order)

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
        problem, order = self._problem, self._problem.swap_order
        leaves = problem.leaves(detour)
        if problem.physics.assumes.fidelity_suffices:
            # Most detours end here, before any pair is made.
            rule = problem.physics.distill_between((detour.nodes[0], detour.nodes[-1]))
            if not rule.helps(chain_fidelity(segment, order), chain_fidelity(leaves, order)):
                return Decision("outside", detour, segment)
        merged = distill(swap_chain(segment, order), swap_chain(leaves, order))
        if not helps(merged):
            return Decision("outside", detour, segment)
        chain = [*self.chain[:start], merged, *self.chain[stop:]]
        if (fidelity := chain_fidelity(chain, order)) <= self.fidelity + ROUNDING:
            return Decision("no-gain", detour, segment)
        if problem.min_success and not problem.is_reliable(whole := swap_chain(chain, order)):
            return Decision("unreliable", detour, segment, refused=whole)
        self.chain = chain
        del self._nodes[start + 1 : stop]
        self.spent.update(detour.edges)
        self.fidelity = fidelity
        return Decision("merged", detour, segment, merged)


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
