"""Local search: solve one stretch of a schedule afresh, with the best paths that run beside it."""

from collections.abc import Iterator
from functools import reduce
from itertools import islice

from oneshot_core.graph.blocks import Exits
from oneshot_core.graph.paths import Router
from oneshot_core.model.schedule import Pair, post_order, swap_chain
from oneshot_core.routing.exact.chains import (
    chains_of,
    cut_at,
    far_end,
    links_of,
    substituted,
    without_loops,
)
from oneshot_core.routing.exact.incumbent import Incumbent
from oneshot_core.routing.exact.kernel import Piece, kernel
from oneshot_core.routing.exact.solver import Solver
from oneshot_core.support.pauses import Work, for_pauses

_SMALLEST_GAIN = 1e-13


class Corridors:
    """Improves schedules on the network whose edges are `pairs`."""

    def __init__(self, pairs: list[Pair], exits: Exits):
        self._pairs, self._exits = pairs, exits

    def sweep(self, best: Incumbent, start: str, width: int) -> Work[None]:
        """Try each stretch of each chain once, in a corridor of `width` further cycles."""
        schedule = best.schedule
        chains, spent = chains_of(schedule, start), set(schedule.edges)
        place = first = 0
        while place < len(chains):
            top, origin, links = chains[place]
            last = self._stretch_end(links, first, width)
            node = reduce(lambda near, link: far_end(link, near), links[:first], origin)
            stretch = swap_chain(links[first:last])
            better = yield from self._solved(stretch, node, spent, width)
            if better.fidelity > stretch.fidelity + _SMALLEST_GAIN:
                walk = [*links[:first], *links_of(better, node), *links[last:]]
                schedule = substituted(schedule, top, swap_chain(without_loops(walk, origin)))
                chains, spent = chains_of(schedule, start), set(schedule.edges)
                best.offer(schedule)
            yield None
            first += (last - first + 1) // 2
            if last == len(links) or place >= len(chains) or first >= len(chains[place].links):
                place, first = place + 1, 0

    def _stretch_end(self, links: list[Pair], first: int, width: int) -> int:
        """A stretch is as long as it has choices: links that are distilled or meet a fork."""
        choices = 0
        for last in range(first, len(links)):
            link = links[last]
            forks = any(len(self._exits[end]) > 2 for end in link.ends)
            choices += forks + sum(pair.op == "distill" for pair in post_order(link))
            if choices > 2 * width:
                return max(last, first + 1)
        return len(links)

    def _solved(self, stretch: Pair, start: str, spent: set[str], width: int) -> Work[Pair]:
        if sum(pair.op == "distill" for pair in post_order(stretch)) > 2 * width:
            return stretch
        corridor = yield from self._corridor(stretch, start, spent, width)
        pieces = yield from kernel(corridor)
        parts = cut_at(stretch, start, (piece.target for piece in pieces))
        for place, piece in enumerate(pieces):
            if len(piece.pairs) > 1:
                part = Incumbent(parts[place])
                solver = Solver(piece, part)
                yield from for_pauses(solver.search(widest=4), width * width // 2 + 2)
                parts[place] = part.schedule
        return swap_chain(parts)

    def _corridor(self, stretch: Pair, start: str, spent: set[str], width: int) -> Work[Piece]:
        """The stretch's edges, and those of the best paths until they add `width` cycles."""
        own = [pair for pair in post_order(stretch) if not pair.inputs]
        near = own + list(islice(self._unspent_around(own, spent), 25 * width))
        nodes = {end for pair in own for end in pair.ends}
        chosen, cycles = set(range(len(own))), len(own) - len(nodes)
        stop = far_end(stretch, start)
        weights = Piece(start, stop, own).weights
        router = Router((*pair.ends, weights.of(pair.fidelity)) for pair in near)
        for count, path in enumerate(islice(router.paths(start, stop), 10 * width), 1):
            chosen.update(path.edges)
            nodes.update(path.nodes)
            if len(chosen) - len(nodes) >= cycles + width:
                break
            if count % 8 == 0:
                yield None
        return Piece(start, stop, [near[index] for index in sorted(chosen)])

    def _unspent_around(self, own: list[Pair], spent: set[str]) -> Iterator[Pair]:
        """Breadth first from the stretch. An edge comes once both of its ends are reached."""
        queue = list(dict.fromkeys(end for pair in own for end in pair.ends))
        met, reached = set(queue), set[str]()
        for node in queue:
            reached.add(node)
            for neighbour, index in self._exits[node]:
                if self._pairs[index].edge in spent:
                    continue
                if neighbour in reached:
                    yield self._pairs[index]
                elif neighbour not in met:
                    met.add(neighbour)
                    queue.append(neighbour)
