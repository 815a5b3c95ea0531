"""The blocks of a multigraph: the parts that no single node cuts in two."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Generic, NamedTuple, TypeVar

from oneshot_core.support.pauses import Work, paced

N = TypeVar("N", str, int)


class Block(NamedTuple, Generic[N]):
    """The positions of a block's edges. Every path from the source enters it at `entry`.

    Every path to the target leaves it at `exit`, which is None for a block that lies aside.
    """

    entry: N
    exit: N | None
    edges: list[int]


def exits_of(ends: Iterable[tuple[N, N]]) -> Work[dict[N, list[tuple[N, int]]]]:
    """For each node, its neighbours with the positions of the edges that lead to them."""
    exits: dict[N, list[tuple[N, int]]] = {}
    for batch in paced(enumerate(ends)):
        for index, (a, b) in batch:
            exits.setdefault(a, []).append((b, index))
            exits.setdefault(b, []).append((a, index))
        yield None
    return exits


def blocks(ends: Sequence[tuple[N, N]], source: N, target: N) -> Work[list[Block[N]]]:
    """The blocks in order from the source, less all that lies aside behind a bridge.

    Hopcroft and Tarjan's depth-first search (1973).
    """
    exits = yield from exits_of(ends)
    depth, lowest = {source: 0}, {source: 0}
    trail: list[tuple[N, int, int, int, Iterator[tuple[N, int]]]] = []
    trail.append((source, -1, 0, 0, iter(exits.get(source, ()))))
    met: list[int] = []
    found: list[Block[N]] = []
    # Where the blocks that are found so far begin. They are found from the target backwards.
    start, leads_to_target = target, {target}
    steps = 0
    while trail:
        if (steps := steps + 1) % 1000 == 0:
            yield None
        node, via, first_edge, first_block, onward = trail[-1]
        for neighbour, index in onward:
            if neighbour not in depth:
                depth[neighbour] = lowest[neighbour] = len(trail)
                trail.append((neighbour, index, len(met), len(found), iter(exits[neighbour])))
                met.append(index)
                break
            if index != via and depth[neighbour] < depth[node]:
                met.append(index)
                lowest[node] = min(lowest[node], depth[neighbour])
        else:
            trail.pop()
            if not trail:
                break
            parent = trail[-1][0]
            lowest[parent] = min(lowest[parent], lowest[node])
            if node in leads_to_target:
                leads_to_target.add(parent)
            if lowest[node] >= depth[parent]:
                if node in leads_to_target:
                    found.append(Block(parent, start, sorted(met[first_edge:])))
                    start = parent
                elif lowest[node] == depth[parent]:
                    found.append(Block(parent, None, sorted(met[first_edge:])))
                else:
                    del found[first_block:]
                del met[first_edge:]
    return found[::-1]
