"""Random short paths over the edges that a schedule leaves free."""

from collections.abc import Container, Iterable
from heapq import heappop, heappush
from random import Random

from oneshot_core.model.schedule import Pair, distill, swap_chain
from oneshot_core.model.werner import werner_weight
from oneshot_core.routing.problem import Problem
from oneshot_core.support.pauses import Work, paced

_MOST_NODES = 600


class Detours:
    """The links of one network. `steps` counts the work done."""

    def __init__(self, random: Random):
        self._random = random
        # Both ends of a link hold the same list of (weight, pair), lightest first.
        self._links: dict[str, dict[str, list[tuple[float, Pair]]]] = {}
        self.steps = 0

    def add(self, problem: Problem, pairs: Iterable[Pair]) -> Work[None]:
        """Take in the network's edges."""
        for batch in paced(sorted(pairs, key=lambda pair: -pair.fidelity), 300):
            for pair in batch:
                a, b = pair.ends
                link = self._links.setdefault(a, {}).setdefault(b, [])
                self._links.setdefault(b, {})[a] = link
                weight = werner_weight(pair.fidelity) + problem.physics.swap_at(a).weight / 2
                link.append((weight + problem.physics.swap_at(b).weight / 2, pair))
            yield None

    def leaves(self, node: str, spent: Container[object]) -> bool:
        """Whether a node has a free edge."""
        return any(
            pair.edge not in spent for link in self._links[node].values() for _, pair in link
        )

    def find(
        self, start: str, goals: Container[str], spent: Container[object], distills: bool
    ) -> Pair | None:
        """A light path to one of the nearer `goals`. It may distill the free edges of each link."""
        chance = self._random.random
        passes, blur = int(1 / (1 - chance()) ** 0.9), chance() ** 2 * 3
        came: dict[str, str] = {}
        queue, end = [(0.0, start, start)], None
        while queue and passes and len(came) < _MOST_NODES:
            distance, node, previous = heappop(queue)
            if node in came:
                continue
            came[node] = previous
            if node != start and node in goals:
                end, passes = node, passes - 1
            for neighbour, link in self._links[node].items():
                for weight, pair in link if neighbour not in came else ():
                    if pair.edge not in spent:
                        heappush(
                            queue, (distance + weight * (1 + blur * chance()), neighbour, node)
                        )
                        break
        self.steps += 2 * len(came)
        chain = []
        while end is not None and end != start:
            free = [pair for _, pair in self._links[end][came[end]] if pair.edge not in spent]
            best = free[0] if chance() < 0.8 else self._random.choice(free)
            if distills and len(free) > 1:
                best = max(best, distill(free[0], free[1]), key=lambda pair: pair.fidelity)
            chain.append(best)
            end = came[end]
        self.steps += 4 * len(chain)
        return swap_chain(chain, "balanced") if chain else None
