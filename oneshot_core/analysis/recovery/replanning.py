"""The search on large networks: plan afresh after each outcome, the likeliest outcomes first.

Every position has a whole plan from the start: the best of some fixed schedules and sweeps.
Looking deeper tries their operations one at a time, with a new plan for either outcome.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import islice, product

from oneshot_core.analysis.recovery.nested import Nested, rounds_to_try
from oneshot_core.analysis.recovery.positions import Corridor, Position, Route
from oneshot_core.analysis.recovery.schedules import Given, balanced, carried_out, climbing
from oneshot_core.analysis.recovery.steps import GIVE_UP, Goal, Step
from oneshot_core.analysis.recovery.stock import Stock
from oneshot_core.analysis.recovery.sweep import Detail, sweep
from oneshot_core.model.schedule import Pair
from oneshot_core.model.werner import TIE
from oneshot_core.routing.labels.search import Search
from oneshot_core.support.pauses import Work

START = Position()

_ROUGH = Detail(offers=8, pairs=4)
_FINE = [Detail(*each) for each in ((64, 4), (16, 6), (512, 4), (16, 8), (128, 6))]
_ROUTES, _ROUTES_AT_START = 3, 12
_MOST_GIVEN = 20
_RAREST_SETBACK, _PAUSES_PER_SETBACK = 1e-3, 60
_TABLES, _NESTINGS = (64, 512), 3
# Each step deeper is a frame of the stack.
_DEEPEST = 100
_MOST_REMEMBERED = 500_000
# The search looks at outcomes as rare as 1/effort. It ends when more effort brings nothing.
_LEAST_EFFORT, _MOST_EFFORT, _NOTHING = 3**6, 3**14, 1e-5


@dataclass(slots=True)
class _Knowledge:
    """`moves` maps the kinds that an operation takes to its value so far, and to the rest of a
    fixed schedule that begins with it."""

    best: Step = GIVE_UP
    moves: dict[tuple[int, int], tuple[float, Step]] = field(default_factory=dict)
    effort: float = 0.0
    given_seen: int = 0


class Replanner:
    """`best` is a whole plan at every pause, and never gets worse."""

    def __init__(self, stock: Stock, goal: Goal, corridor: Corridor):
        self._stock, self._goal, self._corridor = stock, goal, corridor
        self._known: dict[Position, _Knowledge] = {}
        self._given: list[Given] = []
        self._sweeps: dict[Route, Step] = {}
        self._start = _Knowledge()
        self._first_routes: list[Route] = []
        # How much each failure that has not had a search of its own matters.
        self._setbacks: dict[Position, float] = {}
        self._searched: set[Position] = set()
        self._effort = 1
        # Whether there are schedules that `deepen` has not met.
        self.has_news = False
        assumes = stock.physics.assumes
        self._can_sweep = assumes.fidelity_suffices and assumes.additive_weights

    @property
    def best(self) -> Step:
        """The best plan so far."""
        return self._start.best

    @property
    def has_setbacks(self) -> bool:
        """Whether `search_setbacks` has anything to do."""
        return bool(self._setbacks)

    def consider(self, schedule: Pair) -> Step:
        """Take up a fixed schedule, and return it as a plan."""
        self._given.append(given := Given(self._stock, schedule, self._stock.kind_of_edge))
        live = partial(START.live, self._stock)
        plan = carried_out(self._stock, self._goal, given.recipe(live) or (), live, 0.0)
        self._note(self._start, plan)
        self.has_news = True
        return plan

    def begin(self) -> Work[None]:
        """Find the first plans."""
        yield from self._look_around(START, self._start, _ROUTES_AT_START)

    def refine_sweeps(self) -> Iterator[None]:
        """Go over the most promising paths again, in ever more detail."""
        routes = [route for route in self._first_routes if route in self._sweeps]
        for detail in _FINE:
            routes.sort(key=lambda route: -self._goal.value(self._sweeps[route]))
            for route in routes[:2]:
                if detail.pairs == _ROUGH.pairs or max(map(len, route.hops)) > _ROUGH.pairs:
                    plan = yield from sweep(self._stock, self._goal, *route, detail)
                    self._sweeps[route] = max(self._sweeps[route], plan, key=self._goal.value)
                    self._keep(self._start, plan)
                    yield None

    def nest(self) -> Iterator[None]:
        """Work the first paths as repeater chains, with the least distillation that may do."""
        stock, goal, live = self._stock, self._goal, partial(START.live, self._stock)
        for tables, route in product(
            _TABLES, self._first_routes[:_ROUTES] + self._first_routes[-1:]
        ):
            wanted, ladders = _NESTINGS, [self._corridor.ladder(kinds) for kinds in route.hops]
            for rounds, rungs in rounds_to_try(route.hops, ladders):
                recipe = balanced([rung.recipe for rung in rungs])
                if carried_out(stock, goal, recipe, live, 0.0) is not GIVE_UP:
                    plan = yield from Nested(stock, goal, route.hops, rounds).plan(tables)
                    self._keep(self._start, plan)
                    wanted -= 1
                yield None
                if not wanted or self._is_full():
                    break

    def deepen(self) -> Iterator[None]:
        """Look at ever rarer outcomes."""
        self.has_news = False
        effort, values = 1, [-1.0, -1.0]
        for known in self._known.values():
            known.effort = 0.0
        while (effort := 3 * effort) <= _MOST_EFFORT and not self._is_full():
            self._start.effort, self._effort = 0.0, effort
            yield from self._improve(START, self._start, effort, 0)
            values.append(value := self._goal.value(self.best) - self._goal.value(GIVE_UP))
            if effort >= _LEAST_EFFORT and value <= values[-3] * (1 + _NOTHING):
                return
            yield None

    def search_setbacks(self) -> Iterator[None]:
        """After each of the likeliest failures, search what is left as a network of its own."""
        goal = self._goal
        while self._setbacks:
            del self._setbacks[position := max(self._setbacks, key=self._setbacks.__getitem__)]
            self._searched.add(position)
            problem, kinds = self._corridor.remainder(position)
            if goal.value(self._known[position].best) >= 1 - TIE or not problem.has_path():
                continue
            for state in islice(Search(problem, wants_front=True).states(), _PAUSES_PER_SETBACK):
                yield None
                if state.upper_bound < goal.least:
                    break
            best = max(state.schedules, key=goal.of_schedule)
            if goal.of_schedule(best) > goal.value(self._known[position].best) + TIE:
                self._given.append(Given(self._stock, best, kinds))
                self.has_news = True
                yield from self._visit(position)

    def _is_full(self) -> bool:
        return len(self._stock) + 10 * len(self._known) > _MOST_REMEMBERED

    def _improve(self, here: Position, known: _Knowledge, effort: float, depth: int) -> Work[None]:
        stock, value = self._stock, self._goal.value
        if effort <= 1.5 * known.effort or depth > _DEEPEST or value(known.best) >= 1 - TIE:
            return
        known.effort = effort
        live = partial(here.live, stock)
        ranked = sorted(known.moves.items(), key=lambda move: -move[1][0])
        for rank, (move, (_, rest)) in enumerate(ranked):
            if (share := effort / (1 + 3 * rank) ** 2) < 1 or self._is_full():
                break
            operation = stock.operate(*move, here.now)
            chances, plans = (operation.chance, 1 - operation.chance), [GIVE_UP, GIVE_UP]
            for side, there in enumerate(here.outcomes(stock, operation)):
                if chances[side] > 0:
                    then = yield from self._visit(there)
                    if side == 0:
                        self._note(then, rest)
                    elif (
                        weight := share * chances[1] / self._effort
                    ) > _RAREST_SETBACK and there not in self._searched:
                        self._setbacks[there] = weight
                    yield from self._improve(there, then, share * chances[side], depth + 1)
                    plans[side] = then.best
            plan = stock.steps([operation], live, *plans)
            known.moves[move] = value(plan), rest
            self._keep(known, plan)

    def _visit(self, position: Position) -> Work[_Knowledge]:
        if (known := self._known.get(position)) is None:
            known = self._known[position] = _Knowledge()
            yield from self._look_around(position, known, _ROUTES)
        if known.given_seen < len(self._given):
            live = partial(position.live, self._stock)
            for given in self._given[known.given_seen :][-_MOST_GIVEN:]:
                if recipe := given.recipe(live):
                    self._note(
                        known, carried_out(self._stock, self._goal, recipe, live, position.now)
                    )
            known.given_seen = len(self._given)
            yield None
        return known

    def _look_around(self, position: Position, known: _Knowledge, routes: int) -> Work[None]:
        stock, goal, live = self._stock, self._goal, partial(position.live, self._stock)
        found = list(self._corridor.routes(position, routes))
        if position is START:
            self._first_routes = found
        for route in found:
            wanted = 1 if goal.floor is not None else 2
            ladders = [self._corridor.ladder(kinds) for kinds in route.hops]
            for levels in climbing(ladders):
                recipe = balanced([each[n].recipe for each, n in zip(ladders, levels, strict=True)])
                plan = carried_out(stock, goal, recipe, live, position.now)
                self._note(known, plan)
                if len(recipe) > 100:
                    yield None
                if not (wanted := wanted - (plan is not GIVE_UP)):
                    break
            if self._can_sweep and max(map(len, route.hops)) > 2:
                if route not in self._sweeps:
                    self._sweeps[route] = yield from sweep(stock, goal, *route, _ROUGH)
                self._keep(known, self._sweeps[route])
            if position is START:
                yield None

    def _note(self, known: _Knowledge, schedule: Step) -> None:
        """Keep a fixed schedule, and its first operation as a move."""
        self._keep(known, schedule)
        if schedule.success and schedule.delivered < 1:
            first, second = map(self._stock.kind_of, schedule.inputs)
            value = self._goal.value(schedule)
            if value > known.moves.get((first, second), (-1.0,))[0]:
                known.moves[first, second] = value, schedule.success

    def _keep(self, known: _Knowledge, plan: Step) -> None:
        if self._goal.value(plan) > self._goal.value(known.best) * (1 + TIE):
            known.best = plan
