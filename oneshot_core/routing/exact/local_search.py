"""Simulated annealing by ruin and recreation: tear chains out of a schedule, and add detours again.

It finds good schedules quickly. No proof and no bound rests on it.
"""

from bisect import insort
from itertools import count, pairwise
from random import Random

from oneshot_core.model.schedule import Pair, distill, swap_chain
from oneshot_core.model.werner import TIE
from oneshot_core.routing.exact.chains import chains_of, far_end
from oneshot_core.routing.exact.detours import Detours
from oneshot_core.routing.exact.graph import SOURCE, TARGET, Numbered
from oneshot_core.routing.exact.incumbent import Incumbent
from oneshot_core.routing.exact.nesting import (
    Chain,
    Place,
    Segment,
    joined,
    parallel,
    places_of,
    pruned,
    replaced,
    without,
)
from oneshot_core.support.pauses import Work, paced

# The loss, as a share of the weight, that a move may typically bring at each end of a round.
_HOT, _COLD = 0.045, 0.004
_MOVES_A_ROUND = 100
# On a piece of more edges, a move changes a smaller part of the whole, and rounds are longer.
_SMALL = 120
_LONGEST_STRETCH = 16
# A gain is notable from this share of the weight that falls to one edge of the piece.
_NOTABLE = 0.03


class LocalSearch:
    """Offers `best` ever better schedules of a piece. It is seeded, so every run is the same.

    `idle` counts the moves since the last notable gain.
    """

    def __init__(self, graph: Numbered, best: Incumbent):
        self._graph, self._best, self._random = graph, best, Random(len(graph.ends))
        self._distilled = graph.rules.distilled
        self._edges = [Segment(weight, [index]) for index, weight in enumerate(graph.weights)]
        self._detours = Detours(graph.ends, self._edges, self._distilled)
        self.idle = 0

    def run(self) -> Work[None]:
        """Improve the given schedule greedily, and then anneal without end."""
        random, size = self._random, max(1.0, len(self._edges) / _SMALL)
        yield None
        best = self._nested(self._best.schedule)
        yield None
        for nodes in paced(best.nodes, 20):
            if (better := (yield from self._detours.improved(best, set(nodes), set()))) is not best:
                self._offer(best := pruned(better, self._distilled))
            yield None
        for rounds in count():
            current, moves = best, int(_MOVES_A_ROUND * size)
            if rounds % 2 and size == 1:
                current = (yield from self._afresh()) or best
            for move in range(moves):
                heat = _HOT * (_COLD / _HOT) ** (move / moves) / size**2
                moved = yield from self._move(current)
                self.idle += 1
                if moved and moved.weight < current.weight * (1 + heat * random.expovariate(1)):
                    current = moved
                    if moved.weight < best.weight - TIE:
                        if best.weight - moved.weight > _NOTABLE * best.weight / len(self._edges):
                            self.idle = 0
                        self._offer(best := moved)
                yield None

    def _afresh(self) -> Work[Chain | None]:
        self._detours.spare(())
        path = self._detours.path(SOURCE, TARGET, set(), self._noise)
        return path and (yield from self._recreated(path, set(path.nodes), set()))

    def _move(self, top: Chain) -> Work[Chain | None]:
        """Merge two distillations, ban a few edges, or force a detour through other chains."""
        random, detours, places = self._random, self._detours, places_of(top)
        odds = [place.share**0.4 * len(place.chain.segments) for place in places]
        (place,) = random.choices(places, odds)
        detours.spare(())
        detours.thrift = random.random()
        detours.may_span = self._graph.rules.shift > 0 and random.random() < 0.5
        two = enumerate(pairwise(place.chain.segments), 1)
        joints = [at for at, (left, right) in two if left.chains and right.chains]
        if joints and random.random() < 0.3:
            return (yield from self._merged(place, random.choice(joints)))
        forced = self._forced_path(place, places) if random.random() < 0.4 else None
        banned = set(forced.edges) if forced else self._nearby_edges(place.chain)
        barred = set() if forced else set(sorted(banned)[::2])
        ruin, loose = without(places, banned, self._distilled)
        detours.spare(loose if not ruin or random.random() < 0.7 else ())
        if not (ruin := ruin or detours.path(SOURCE, TARGET, banned if forced else barred)):
            return None
        if forced:
            ends = {forced.nodes[0], forced.nodes[-1]}
            if not (hosts := [each for each in places_of(ruin) if ends <= set(each.chain.nodes)]):
                return None
            ruin = detours.added(hosts[0], forced, is_forced=True)
        changed = detours.nodes_of(set(top.edges) ^ set(ruin.edges))
        return (yield from self._recreated(ruin, changed, barred))

    def _merged(self, place: Place, at: int) -> Work[Chain]:
        """Make one distillation of the two that meet at a chain's node, and start from that."""
        chain, distilled = place.chain, self._distilled
        sides = [list(segment.chains) for segment in chain.segments[at - 1 : at + 1]]
        some = [side.pop(self._random.randrange(len(side))) for side in sides]
        others = [parallel(side, distilled) for side in sides]
        inputs = [joined(left, right, chain.nodes[at]) for left, right in (some, others)]
        part = parallel(inputs, distilled)
        whole = replaced(place, chain.spliced(at - 1, at + 1, part), distilled)
        return self._recreated(whole, self._detours.nodes_of(part.edges), set())

    def _forced_path(self, place: Place, places: list[Place]) -> Chain | None:
        """A path beside some stretch. It may take the edges of chains that matter less."""
        random, nodes = self._random, place.chain.nodes
        first = random.randrange(max(1, len(nodes) - _LONGEST_STRETCH))
        stops = random.sample(range(first, min(first + _LONGEST_STRETCH + 1, len(nodes))), 2)
        start, stop = sorted(stops)
        if random.random() < 0.4:
            start, stop = random.randint(first, start), max(stop, random.randrange(len(nodes)))
        limit = place.share * random.choice((0.15, 0.5, 1.1))
        kept = {
            segment.edges[0]
            for other in places
            for segment in (other.chain.segments if other.share > limit else ())
            if not segment.chains
        }
        stop = min(stop, start + _LONGEST_STRETCH)
        return self._detours.path(nodes[start], nodes[stop], kept, self._noise)

    def _nearby_edges(self, chain: Chain) -> set[int]:
        """One of a chain's edges, and those of a short random walk from it."""
        random = self._random
        edges = [random.choice(random.choice(chain.segments).edges)]
        for _ in range(random.choice((0, 1, 2, 4))):
            _, edge = random.choice(self._detours.exits[random.choice(self._graph.ends[edges[-1]])])
            edges += edge.edges
        return set(edges)

    def _noise(self) -> float:
        return 0.1 + self._random.random()

    def _recreated(self, ruin: Chain, nodes: set[int], barred: set[int]) -> Work[Chain]:
        """Add detours, first without the `barred` edges. Drop those that turn out not to help."""
        for _ in range(2):
            full = yield from self._detours.improved(ruin, nodes, barred)
            ruin = pruned(full, self._distilled)
            nodes, barred = (
                self._detours.nodes_of(barred.union(full.edges) - set(ruin.edges)),
                set(),
            )
            if not nodes:
                break
        return ruin

    def _nested(self, schedule: Pair) -> Chain:
        """A schedule of the piece's edges, some of which the piece holds as one swapped pair."""
        number = self._graph.number
        owner = {edge: i for i, pair in enumerate(self._graph.pairs) for edge in pair.edges}
        made: dict[Pair, Chain] = {}
        for top, node, parts in reversed(chains_of(schedule, next(iter(number)))):
            nodes, segments = [number[node]], []
            for part in parts:
                if (node := far_end(part, node)) in number:
                    nodes.append(number[node])
                    if part.edge is None:
                        inputs = [made.pop(each) for each in part.inputs]
                        segments += parallel(inputs, self._distilled).segments
                    else:
                        segments.append(self._edges[owner[part.edge]])
            made[top] = Chain(nodes, segments)
        return made[schedule]

    def _offer(self, top: Chain) -> None:
        made: dict[Chain, Pair] = {}
        for chain, *_ in reversed(places_of(top)):
            parts = []
            for segment in chain.segments:
                pairs = sorted((made.pop(each) for each in segment.chains), key=_worst_last)
                while len(pairs) > 1:
                    insort(pairs, distill(pairs.pop(-2), pairs.pop()), key=_worst_last)
                parts += pairs or [self._graph.pairs[segment.edges[0]]]
            made[chain] = swap_chain(parts)
        self._best.offer(made[top])


def _worst_last(pair: Pair) -> float:
    return -pair.fidelity
