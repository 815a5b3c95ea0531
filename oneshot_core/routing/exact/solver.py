"""The two uses of the complete search on one piece: a proof, and a floor that rises meanwhile."""

from collections.abc import Iterator
from functools import cached_property

from oneshot_core.routing.exact.branch_and_bound import BranchAndBound
from oneshot_core.routing.exact.flows import Flows
from oneshot_core.routing.exact.graph import SOURCE, TARGET, Graph, Numbered, weight_of
from oneshot_core.routing.exact.incumbent import MARGIN, Incumbent
from oneshot_core.routing.exact.kernel import Piece
from oneshot_core.routing.exact.table import Table
from oneshot_core.support.pauses import Work

# Past this many edges, one step takes too long for a pause, and a proof is out of reach anyway.
LARGEST_PROVABLE = 400

# The whole table of so few edges is quicker to build than the bounds are.
_TABLE_ALONE = 9
# The steps that the table may take for each pause of the searches.
_TABLE_ALLOWANCE = 300


class Solver:
    """Offers `best` what it finds, and heeds what `best` gets elsewhere.

    Its two searches share the table and the flow bounds.
    """

    def __init__(self, piece: Piece, best: Incumbent):
        self._piece, self._best, self._weigh = piece, best, piece.weights.of
        self._weight = self._weigh(best.schedule.fidelity)
        self._growth: Work[None] | None = None
        self._pauses = 0

    def prove(self) -> Work[None]:
        """When this ends, no schedule is better than the best."""
        graph, table = self._graph, self._table
        if len(graph.ends) <= _TABLE_ALONE:
            while table.size < len(graph.ends):
                yield from self._grow_table()
            labels = table.between(SOURCE, TARGET, table.size).labels
            for label in labels:
                if weight_of(label) < min(weight_of(labels[0]), self._to_beat()) + MARGIN:
                    self._best.offer(graph.schedule(label))
            return
        search = BranchAndBound(graph, table, self._flows)
        while not (yield from self._refutes(search, self._to_beat() - MARGIN)):
            yield None

    def floors(self) -> Iterator[float]:
        """At every pause, a weight that no schedule is under.

        First comes the flow bound. Then the search refutes ever higher caps, each chosen so as to
        cost about as much as all before it.
        """
        floor = 0.0
        if len(self._piece.pairs) > LARGEST_PROVABLE:
            numbered = Numbered(self._piece)
            yield floor
            yield from Flows(numbered).rising(SOURCE, TARGET)
            return
        for floor in self._flows.rising(SOURCE, TARGET):
            yield floor
        search = BranchAndBound(self._graph, self._table, self._flows)
        step, spent = (self._to_beat() - floor) / 8, 5
        while (cap := floor + min(step, (self._to_beat() - floor) / 2)) > floor + MARGIN:
            attempt, pauses = self._refutes(search, cap), 0
            try:
                while True:
                    next(attempt)
                    pauses += 1
                    yield floor
            except StopIteration as end:
                floor = cap if end.value else floor
            step *= 1.3 if 2 * pauses < spent else 1 if pauses < spent else 0.5
            spent += pauses
            yield floor

    def _refutes(self, search: BranchAndBound, cap: float) -> Work[bool]:
        """Whether nothing is under `cap`. It ends as soon as something is, whoever finds it."""
        attempt, table = search.beat(cap), self._table
        try:
            while cap < self._to_beat():
                next(attempt)
                self._pauses += 1
                yield None
                is_due = table.steps < self._pauses * _TABLE_ALLOWANCE
                if is_due and table.size < len(self._graph.ends) and not table.is_full:
                    yield from self._grow_table()
        except StopIteration as end:
            if end.value is None:
                return True
            self._weight = min(self._weight, weight_of(end.value), cap)
            self._best.offer(self._graph.schedule(end.value))
        return False

    def _to_beat(self) -> float:
        return min(self._weight, self._weigh(self._best.schedule.fidelity))

    @cached_property
    def _graph(self) -> Graph:
        return Graph(self._piece)

    @cached_property
    def _table(self) -> Table:
        return Table(self._graph, self._to_beat() + MARGIN)

    @cached_property
    def _flows(self) -> Flows:
        return Flows(self._graph)

    def _grow_table(self) -> Work[None]:
        """Either search may carry on what the other has begun."""
        growth = self._growth = self._growth or self._table.grow()
        for _ in growth:
            yield None
        if self._growth is growth:
            self._growth = None
