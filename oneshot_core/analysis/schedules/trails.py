"""Long trails from source to target. Each can be swapped down in a great many orders."""

import random
from collections.abc import Iterator

from oneshot_core.routing.enumeration.usable_edges import usable_edges
from oneshot_core.routing.problem import Problem

_WALKS = 400
_LONGEST = 60
_EXITS_TRIED = 12


def longer_trails(problem: Problem) -> Iterator[list[str] | None]:
    """Seeded random walks that repeat no edge: the nodes of each record, and None for the rest."""
    exits: dict[str, list[tuple[int, str]]] = {}
    for index, edge in enumerate(usable_edges(problem)):
        exits.setdefault(edge.source, []).append((index, edge.target))
        exits.setdefault(edge.target, []).append((index, edge.source))
    draw, longest = random.Random(0).random, 0
    for _ in range(_WALKS):
        nodes, spent, arrival = [problem.source], set[int](), 0
        while len(spent) < _LONGEST:
            free = [way for way in exits[nodes[-1]][:_EXITS_TRIED] if way[0] not in spent]
            if not free:
                break
            index, node = free[int(draw() * len(free))]
            spent.add(index)
            nodes.append(node)
            if node == problem.target:
                arrival = len(nodes)
        yield nodes[:arrival] if arrival > longest else None
        longest = max(longest, arrival)


def swap_orders(nodes: list[str]) -> int:
    """The trees that swap a trail into one pair. No pair on the way may have equal ends."""
    ways = [[0] * len(nodes) for _ in nodes]
    for last in range(1, len(nodes)):
        ways[last - 1][last] = 1
        for first in reversed(range(last - 1)):
            if nodes[first] != nodes[last]:
                relays = range(first + 1, last)
                ways[first][last] = sum(ways[first][at] * ways[at][last] for at in relays)
    return ways[0][-1]
