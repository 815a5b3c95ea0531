"""A network being reduced: links distilled into one pair, relays swapped out, dead ends dropped."""

import time
from collections.abc import Iterable, Iterator

from oneshot_core.graph.paths import Path, Router
from oneshot_core.model.schedule import Pair, leaf, swap_chain
from oneshot_core.routing.heuristics import sp
from oneshot_core.routing.heuristics.floor import trimmed
from oneshot_core.routing.heuristics.link_distillation import Link, LinkDistiller
from oneshot_core.routing.problem import Outcome, Problem
from oneshot_core.support.pauses import Work


class Reduction:
    """The pairs that are left. Each move is a generator that pauses between small steps.

    `history` holds each link that was distilled, and each pair that swapping out relays made.
    """

    def __init__(self, problem: Problem):
        self.problem = problem
        self.history: list[Link | Pair] = []
        self.dead_ends: list[str] = []
        self._distiller = LinkDistiller()
        # Both ends of a link hold the same list of pairs.
        self._links: dict[str, dict[str, list[Pair]]] = {n.id: {} for n in problem.network.nodes}
        self._crowded: list[tuple[str, str]] = []
        self._unchecked = list(reversed(self._links))

    def distill_edges(self) -> Work[None]:
        """Take in the network's edges, and leave one pair on each link."""
        for edge in self.problem.network.edges:
            self._add(leaf(edge, self.problem.physics))
            yield
        yield from self._distill_links()

    def reduce(self) -> Work[None]:
        """Alternate between relays and links until neither move applies."""
        yield from self.distill_edges()
        while self._unchecked:
            while self._unchecked:
                self._remove_if_possible(self._unchecked.pop())
                yield
            yield from self._distill_links()

    @property
    def is_one_edge(self) -> bool:
        """Whether the source and the target are joined to each other and to nothing else."""
        source, target = self.problem.source, self.problem.target
        return list(self._links[source]) == [target] and list(self._links[target]) == [source]

    def best_path(self) -> tuple[Path, list[Pair]]:
        """The shortest path over what is left, and its pairs. The ends must be connected."""
        pairs = [link[0] for a, near in self._links.items() for b, link in near.items() if a < b]
        router = Router((*pair.ends, self._weight(pair)) for pair in pairs)
        path = next(router.paths(self.problem.source, self.problem.target))
        return path, [pairs[index] for index in path.edges]

    def schedule(self) -> Pair:
        """The best path, swapped into one pair."""
        return self.settled(swap_chain(self.best_path()[1], self.problem.swap_order))

    def settled(self, planned: Pair) -> Pair:
        """A schedule less the distillations that make it too unreliable, if it beats a path."""
        problem = self.problem
        schedule = trimmed(problem, planned)
        if problem.physics.assumes.additive_weights or problem.risk:
            return schedule
        # A distillation that helps its link can cost the route more, in waiting.
        return max(schedule, problem.swapped(next(problem.paths())), key=lambda pair: pair.fidelity)

    def _weight(self, pair: Pair) -> float:
        problem = self.problem
        return problem.weight_of(pair.ends, pair.fidelity) + (
            problem.risk and problem.risk_of(pair)
        )

    def _add(self, pair: Pair) -> None:
        a, b = pair.ends
        link = self._links[b][a] = self._links[a].setdefault(b, [])
        link.append(pair)
        if len(link) == 2:
            self._crowded.append(pair.ends)

    def _distill_links(self) -> Work[None]:
        crowded, self._crowded = self._crowded, []
        for a, b in crowded:
            if pairs := self._links[a].get(b):
                link = yield from self._distiller.distill(tuple(pairs))
                if self.problem.risk:
                    link = link._replace(best=min(link.best, *pairs, key=self._weight))
                pairs[:] = [link.best]
                self.history.append(link)
                self._unchecked += [a, b]
                yield

    def _remove_if_possible(self, node: str) -> None:
        if node in (self.problem.source, self.problem.target):
            return
        if len(self._links[node]) == 1:
            self.dead_ends.append(node)
            self._unchecked += self._links[node]
            self._detach(node)
        elif self._is_relay(node):
            self._swap_out(node)

    def _is_relay(self, node: str) -> bool:
        near = self._links[node]
        inner = node not in (self.problem.source, self.problem.target)
        return inner and len(near) == 2 and all(len(link) == 1 for link in near.values())

    def _swap_out(self, relay: str) -> None:
        """Replace the whole run of relays through this one with a single pair."""
        behind, ahead = self._links[relay]
        nodes = self._run(relay, behind)
        if nodes[-1] != relay:
            nodes = nodes[::-1] + self._run(relay, ahead)[1:]
        chain = [self._links[node][nodes[i + 1]][0] for i, node in enumerate(nodes[:-1])]
        for node in nodes[1:-1]:
            self._detach(node)
        if nodes[0] == nodes[-1]:
            # A loop leads back to where it began, so it is a dead end too.
            self.dead_ends += nodes[1:-1]
            self._unchecked.append(nodes[0])
        else:
            made = swap_chain(chain, self.problem.swap_order)
            self.history.append(made)
            self._add(made)
            self._unchecked += made.ends

    def _run(self, start: str, towards: str) -> list[str]:
        nodes = [start, towards]
        while nodes[-1] != start and self._is_relay(nodes[-1]):
            nodes.append(next(node for node in self._links[nodes[-1]] if node != nodes[-2]))
        return nodes

    def _detach(self, node: str) -> None:
        for neighbour in self._links[node]:
            del self._links[neighbour][node]
        self._links[node] = {}


def meanwhile(problem: Problem, work: Iterable[None]) -> Iterator[Outcome]:
    """Offer the shortest path at once, and again every few milliseconds until `work` ends."""
    outcome = next(sp.run(problem))
    yield outcome
    due = 0.0
    for _ in work:
        if (now := time.perf_counter()) >= due:
            due = now + 0.002
            yield outcome
    yield outcome
