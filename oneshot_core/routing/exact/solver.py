"""The searches that improve one piece's schedule, or prove it the best."""

from functools import cached_property

from oneshot_core.routing.exact.branch_and_bound import BranchAndBound
from oneshot_core.routing.exact.flows import Flows
from oneshot_core.routing.exact.graph import SOURCE, TARGET, Graph
from oneshot_core.routing.exact.incumbent import MARGIN, Incumbent
from oneshot_core.routing.exact.kernel import Piece
from oneshot_core.routing.exact.table import Table
from oneshot_core.support.pauses import Work

# The whole table of so few edges is quicker to build than the bounds are.
_TABLE_ALONE = 9
# The steps that the table may take for each pause of the descent.
_TABLE_ALLOWANCE = 300


class Solver:
    """Offers `best` ever better schedules of a piece, and heeds those that it gets elsewhere."""

    def __init__(self, piece: Piece, best: Incumbent):
        self._graph, self._best = Graph(piece), best
        self._weight = self._graph.rules.of(best.schedule.fidelity)
        self._table = Table(self._graph, self._weight + MARGIN)
        self._growth: Work[None] | None = None
        self._pauses = 0

    def search(self, bound_inflation: float = 1.0, widest: int | None = None) -> Work[None]:
        """With the defaults this is complete: when it ends, no schedule is better than the last.

        Several searches may be under way at once. They share the table and the bounds.
        """
        graph, table = self._graph, self._table
        if len(graph.ends) <= _TABLE_ALONE:
            while table.size < len(graph.ends):
                yield from self._grow_table()
            labels = table.shelf(SOURCE, TARGET, table.size).labels
            for label in labels:
                if label[0] < min(labels[0][0], self._to_beat()) + MARGIN:
                    self._best.offer(graph.schedule(label))
            return
        widest = widest or len(graph.ends)
        descent = BranchAndBound(graph, table, self._flows, bound_inflation, widest)
        while True:
            weight = self._to_beat()
            attempt = descent.beat(weight - MARGIN)
            try:
                while weight == self._to_beat():
                    next(attempt)
                    self._pauses += 1
                    yield None
                    is_due = table.steps < self._pauses * _TABLE_ALLOWANCE
                    if is_due and table.size < widest and not table.is_full:
                        yield from self._grow_table()
            except StopIteration as end:
                if end.value is None:
                    return
                self._weight = min(end.value[0], weight - MARGIN)
                self._best.offer(graph.schedule(end.value))
            yield None

    def _to_beat(self) -> float:
        return min(self._weight, self._graph.rules.of(self._best.schedule.fidelity))

    @cached_property
    def _flows(self) -> Flows:
        return Flows(self._graph)

    def _grow_table(self) -> Work[None]:
        """A search may be dropped in the middle of this, and then the next one carries on."""
        growth = self._growth = self._growth or self._table.grow()
        for _ in growth:
            yield None
        if self._growth is growth:
            self._growth = None
