"""The kernel: the part of a network in which there is anything to decide."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from oneshot_core.model.schedule import Pair, leaf, swap
from oneshot_core.routing.problem import Problem
from oneshot_core.support.pauses import Work, paced

Exits = dict[str, list[tuple[str, int]]]


class Piece(NamedTuple):
    """A request on a multigraph whose edges are `pairs`, some of them already swapped."""

    source: str
    target: str
    pairs: list[Pair]


def whole_of(problem: Problem) -> Work[Piece]:
    """A problem as one piece."""
    pairs: list[Pair] = []
    for edges in paced(problem.network.edges):
        pairs += map(leaf, edges)
        yield None
    return Piece(problem.source, problem.target, pairs)


def exits_of(pairs: Sequence[Pair]) -> Work[Exits]:
    """For each node, its neighbours with the positions of the pairs that lead to them."""
    exits: Exits = {}
    for batch in paced(enumerate(pairs)):
        for index, pair in batch:
            a, b = pair.ends
            exits.setdefault(a, []).append((b, index))
            exits.setdefault(b, []).append((a, index))
        yield None
    return exits


def kernel(whole: Piece) -> Work[list[Piece]]:
    """The bridges and the pieces between them, from source to target, without dead ends or relays.

    The best schedule of `whole` is the chain of the pieces' best schedules.
    """
    pieces = [Piece(whole.source, whole.source, [])]
    for block in (yield from _blocks(whole)):
        last = pieces[-1]
        if len(block.pairs) > 1 and len(last.pairs) > 1:
            # A cut vertex does not split the problem: a distillation can span it.
            last.pairs.extend(block.pairs)
            pieces[-1] = last._replace(target=block.target)
        else:
            pieces.append(block)
    reduced = []
    for piece in pieces[1:]:
        reduced.append(piece if len(piece.pairs) < 3 else (yield from _without_relays(piece)))
    return reduced


def _blocks(whole: Piece) -> Work[list[Piece]]:
    """The biconnected components between the ends, in order (Hopcroft and Tarjan, 1973)."""
    exits = yield from exits_of(whole.pairs)
    depth, lowest = {whole.source: 0}, {whole.source: 0}
    trail: list[tuple[str, int, int, Iterator[tuple[str, int]]]] = []
    trail.append((whole.source, -1, 0, iter(exits[whole.source])))
    met: list[int] = []
    blocks: list[Piece] = []
    # Where the blocks that are found so far begin. They are found from the target backwards.
    start, leads_to_target = whole.target, {whole.target}
    steps = 0
    while trail:
        if (steps := steps + 1) % 1000 == 0:
            yield None
        node, via, mark, onward = trail[-1]
        for neighbour, index in onward:
            if neighbour not in depth:
                depth[neighbour] = lowest[neighbour] = len(trail)
                trail.append((neighbour, index, len(met), iter(exits[neighbour])))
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
                    pairs = [whole.pairs[index] for index in sorted(met[mark:])]
                    blocks.append(Piece(parent, start, pairs))
                    start = parent
                del met[mark:]
    return blocks[::-1]


def _without_relays(piece: Piece) -> Work[Piece]:
    """Swap at every node, other than the ends, that has just two pairs."""
    exits = yield from exits_of(piece.pairs)
    pairs = dict(enumerate(piece.pairs))
    merged_into: dict[int, int] = {}

    def current(index: int) -> int:
        while index in merged_into:
            merged_into[index] = merged_into.get(merged_into[index], merged_into[index])
            index = merged_into[index]
        return index

    for batch in paced(exits.items()):
        for node, ways in batch:
            if len(ways) == 2 and node not in (piece.source, piece.target):
                first, second = sorted(current(index) for _, index in ways)
                pairs[first] = swap(pairs[first], pairs.pop(second))
                merged_into[second] = first
        yield None
    return piece._replace(pairs=list(pairs.values()))
