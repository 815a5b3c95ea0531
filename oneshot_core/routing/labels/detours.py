"""Random short paths over the edges that a schedule leaves free."""

from collections.abc import Container, Iterable
from heapq import heappop, heappush
from itertools import islice
from random import Random

from oneshot_core.model.schedule import Pair, distill, swap_chain
from oneshot_core.model.werner import werner_weight
from oneshot_core.support.pauses import Work, paced

# A detour is sought among so many nodes, and the best so many free edges of each link.
_MOST_NODES = 600
_MOST_EDGES = 8


class Detours:
    """The links of one network."""

    def __init__(self, random: Random):
        self._random = random
        # Both ends of a link hold the same list of (weight, pair), lightest first.
        self._links: dict[str, dict[str, list[tuple[float, Pair]]]] = {}

    def add(self, pairs: Iterable[Pair]) -> Work[None]:
        """Take in the network's edges."""
        for batch in paced(sorted(pairs, key=lambda pair: -pair.fidelity), 300):
            for pair in batch:
                a, b = pair.ends
                link = self._links.setdefault(a, {}).setdefault(b, [])
                self._links.setdefault(b, {})[a] = link
                swaps = pair.physics.swap_at(a).weight + pair.physics.swap_at(b).weight
                link.append((werner_weight(pair.fidelity) + swaps / 2, pair))
            yield None

    def find(
        self, start: str, goals: Container[str], spent: Container[object], distills: bool
    ) -> Pair | None:
        """A light path to one of the nearer `goals`. It may distill the free edges of each link."""
        chance = self._random.random
        # Most detours end at the nearest goal, and most see the weights nearly as they are.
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
        chain = []
        while end is not None and end != start:
            link = self._links[end][came[end]]
            free = list(islice((pair for _, pair in link if pair.edge not in spent), _MOST_EDGES))
            best = free[0] if chance() < 0.8 else self._random.choice(free)
            if distills and len(free) > 1:
                best = max(best, distill(free[0], free[1]), key=lambda pair: pair.fidelity)
            chain.append(best)
            end = came[end]
        return swap_chain(chain, "balanced") if chain else None
