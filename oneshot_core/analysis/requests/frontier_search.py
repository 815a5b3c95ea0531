"""The search for the frontier: the heuristics, then ever wider corridors, then everything.

Each request collects schedules in a pool, and the frontier is the best of their disjoint pairs.
It is complete once both pools hold the options of their request's whole kernel. On hardware
where the kernel and dominance are not known to hold, the pools are filled by enumeration.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, product

from oneshot_core.analysis.requests.allocation import Allocation, allocation_of, shares_of
from oneshot_core.analysis.requests.edge_sets import EdgeIndex, Rival
from oneshot_core.analysis.requests.frontier_options import options
from oneshot_core.analysis.requests.turns import Allocator, Method, PathSupply
from oneshot_core.analysis.schedules.group_optima import GroupOptima
from oneshot_core.model.schedule import Pair, leaf, swap
from oneshot_core.model.werner import TIE
from oneshot_core.routing.enumeration.closure import MEMORY_BOUND, link_of
from oneshot_core.routing.enumeration.usable_edges import usable_edges
from oneshot_core.routing.exact.best import applies_to
from oneshot_core.routing.exact.kernel import Piece, kernel, whole_of
from oneshot_core.routing.problem import Problem
from oneshot_core.support.pauses import OutOfRoomError, Work, paced

_COORDINATED: tuple[Method, ...] = ("interleaved", "block")
_MAX_POOL = 50_000
_FIRST_WIDTH = 8
# A kernel with no more than this many pairs over the corridors' width is searched whole.
_NEARLY_WHOLE = 6
_PATHS_PER_CORRIDOR = 200
_PARTNERS_PER_ROUND = 4

Point = tuple[Pair, Pair]
# The best schedule for each set of contested edges.
_Pool = dict[tuple[int, ...], Pair]


class FrontierSearch:
    """`points` is the frontier so far, and `heuristics` the allocations that it has taken in."""

    def __init__(self, problems: Sequence[Problem], budget: int):
        self.points: list[Point] = []
        self.heuristics: list[Allocation] = []
        self.complete = False
        self.out_of_room = False
        self._problems, self._budget = problems, budget
        self._supply = PathSupply(problems)
        self._edges = problems[0].network.edges
        self._places = {edge.id: place for place, edge in enumerate(self._edges)}
        self._pools: list[_Pool] = [{}, {}]
        self._contested = set(self._places)

    def start(self) -> Work[None]:
        """Take in both methods at an even split."""
        yield from self._allocate([shares_of(2, self._budget)])

    def finish(self) -> Work[None]:
        """Take in every other split, then search until complete or out of room."""
        budget, even = self._budget, shares_of(2, self._budget)[0]
        yield from self._allocate([n, budget - n] for n in range(1, budget) if n != even)
        if all(next(self._supply.paths(side, frozenset()), None) for side in (0, 1)):
            try:
                yield from (
                    self._search() if applies_to(self._problems[0].physics) else self._enumerate()
                )
            except OutOfRoomError:
                self.out_of_room = True
        self.complete = not self.out_of_room

    def _allocate(self, splits: Iterable[list[int]]) -> Work[None]:
        for shares, method in product(splits, _COORDINATED):
            allocator = Allocator(self._supply, method, shares)
            for turn in allocator.turns():
                allocator.play(turn)
                if not self.points and all(allocator.solutions):
                    # A short time limit then has something to show.
                    one, other = (each.schedule() for each in allocator.solutions if each)
                    self.points = [(one, other)]
                yield None
            allocation = allocation_of(allocator)
            first, second = (assignment.schedule for assignment in allocation.requests)
            if first and second:
                self.points = staircase([*self.points, (first, second)])
                self.heuristics.append(allocation)

    def _enumerate(self) -> Work[None]:
        for side, problem in enumerate(self._problems):
            optima = GroupOptima(usable_edges(problem), problem.physics)
            for _ in optima.find():
                if optima.bytes_held > MEMORY_BOUND:
                    raise OutOfRoomError
                yield None
            for group, ends in enumerate(optima.closure.ends):
                if ends == link_of(problem.source, problem.target):
                    tree = optima.tree(group)
                    _keep_best(self._pools[side], map(self._places.__getitem__, tree.edges), tree)
                    yield None
        yield from self._pair_pools()

    def _search(self) -> Work[None]:
        kernels = []
        for problem in self._problems:
            kernels.append((yield from kernel((yield from whole_of(problem)))))
        if _bridges(kernels[0]) & _bridges(kernels[1]):
            return
        rivals = [_as_rival(pieces) for pieces in reversed(kernels)]
        first, second = ({edge for _, edges in each.pairs for edge in edges} for each in rivals)
        self._contested = first & second
        unsolved, width = [0, 1], _FIRST_WIDTH
        sizes = [max(len(piece.pairs) for piece in pieces) for pieces in kernels]
        tried: set[tuple[int, frozenset[int]]] = set()
        while unsolved:
            for side in sorted(unsolved, key=sizes.__getitem__):
                if sizes[side] <= width + _NEARLY_WHOLE:
                    self._pools[side] = {}
                    yield from self._solve(side, kernels[side], rivals[side])
                    unsolved.remove(side)
                    continue
                for closed in self._edges_to_avoid(side):
                    corridor = yield from self._corridor(side, closed, width)
                    if corridor and (side, corridor) not in tried:
                        tried.add((side, corridor))
                        pieces = yield from kernel(self._piece(side, corridor))
                        yield from self._solve(side, pieces, rivals[side])
            width += max(3, width // 5)

    def _edges_to_avoid(self, side: int) -> Iterator[frozenset[int]]:
        """None, and then the rival's edges at some points spread along the frontier."""
        yield frozenset()
        points, gaps = self.points, _PARTNERS_PER_ROUND - 1
        rival = [points[(len(points) - 1) * i // gaps][1 - side] for i in range(gaps + 1) if points]
        for schedule in dict.fromkeys(rival):
            yield frozenset(self._places[edge] for edge in schedule.edges)
        # The rival's best paths too, in case the heuristics found no way to serve both.
        for path in islice(self._supply.paths(1 - side, frozenset()), 1 if points else 16):
            yield frozenset(path.edges)

    def _corridor(self, side: int, closed: frozenset[int], width: int) -> Work[frozenset[int]]:
        """The union of the best paths, while it has at most `width` pairs once relays are gone."""
        corridor: frozenset[int] = frozenset()
        for path in islice(self._supply.paths(side, closed), _PATHS_PER_CORRIDOR):
            wider = corridor.union(path.edges)
            degrees = Counter(
                end for i in wider for end in (self._edges[i].source, self._edges[i].target)
            )
            del degrees[path.nodes[0]], degrees[path.nodes[-1]]
            if len(wider) - sum(degree == 2 for degree in degrees.values()) > width:
                break
            corridor = wider
            yield None
        return corridor

    def _piece(self, side: int, corridor: frozenset[int]) -> Piece:
        pairs = [
            leaf(self._edges[place], self._problems[side].physics) for place in sorted(corridor)
        ]
        return Piece(self._problems[side].source, self._problems[side].target, pairs)

    def _solve(self, side: int, pieces: Sequence[Piece], rival: Rival) -> Work[None]:
        """Pool the options of a chain of pieces, and pair the pools again."""
        chains: _Pool | None = None
        for piece in pieces:
            found: _Pool = {}
            alone = len(piece.pairs) == 1
            for schedule in piece.pairs if alone else (yield from options(piece, rival)):
                contested = self._contested.intersection(schedule.edges)
                _keep_best(found, [self._places[edge] for edge in contested], schedule)
                yield None
            chains = found if chains is None else (yield from _chained(chains, found))
        for edges, schedule in (chains or {}).items():
            _keep_best(self._pools[side], edges, schedule)
        yield from self._pair_pools()

    def _pair_pools(self) -> Work[None]:
        partners = EdgeIndex[Pair]()
        for batch in paced(sorted(self._pools[1].items(), key=lambda item: item[1].fidelity), 100):
            for edges, schedule in batch:
                partners.add(schedule, edges)
            yield None
        for batch in paced(self._pools[0].items(), 50):
            best = ((schedule, next(partners.avoiding(edges), None)) for edges, schedule in batch)
            self.points = staircase([*self.points, *((a, b) for a, b in best if b)])
            yield None


def staircase(points: Iterable[Point]) -> list[Point]:
    """The points that no other beats, by rising first fidelity. Ties go to the likelier success."""
    kept: list[Point] = []
    for point in sorted(points, key=lambda point: -point[0].fidelity):
        if not kept:
            kept.append(point)
            continue
        level = kept[-1][0].fidelity - point[0].fidelity <= TIE
        rise = point[1].fidelity - kept[-1][1].fidelity
        if level and (rise > TIE or (rise >= -TIE and _chance(point) > _chance(kept[-1]) + TIE)):
            kept[-1] = point
        elif rise > TIE:
            kept.append(point)
    return kept[::-1]


def _chance(point: Point) -> float:
    return point[0].success_probability * point[1].success_probability


def _keep_best(pool: _Pool, edges: Iterable[int], schedule: Pair) -> None:
    """Schedules that spend the same contested edges are all the same to the rival."""
    key = tuple(sorted(edges))
    if key not in pool or schedule.fidelity > pool[key].fidelity:
        pool[key] = schedule
    if len(pool) > _MAX_POOL:
        raise OutOfRoomError


def _chained(firsts: _Pool, seconds: _Pool) -> Work[_Pool]:
    chains: _Pool = {}
    for (edges, first), (more, second) in product(firsts.items(), seconds.items()):
        _keep_best(chains, edges + more, swap(first, second))
        yield None
    return chains


def _bridges(pieces: Sequence[Piece]) -> set[str]:
    return {edge for piece in pieces if len(piece.pairs) == 1 for edge in piece.pairs[0].edges}


def _as_rival(pieces: Sequence[Piece]) -> Rival:
    pairs = [(pair.ends, pair.edges) for piece in pieces for pair in piece.pairs]
    return Rival(pieces[0].source, pieces[-1].target, pairs)
