"""Build every schedule, each exactly once, and keep the best: Algorithm 2 with an indexed list."""

from collections.abc import Iterator

from oneshot_core.model.schedule import leaf
from oneshot_core.model.werner import ROUNDING
from oneshot_core.routing.enumeration.closure import MEMORY_BOUND, Closure, link_of
from oneshot_core.routing.enumeration.forest import SLICE, FidelityForest, PairForest
from oneshot_core.routing.enumeration.usable_edges import usable_edges
from oneshot_core.routing.heuristics import sp
from oneshot_core.routing.problem import Outcome, Problem


def run(problem: Problem) -> Iterator[Outcome]:
    """Linear in the number of trees, which is m^Θ(m). `details["schedules"]` counts them."""
    outcome = next(sp.run(problem))
    yield outcome
    closure, goal = Closure(usable_edges(problem)), link_of(problem.source, problem.target)
    physics, best, size = problem.physics, outcome.schedule, len(outcome.schedule.edges)
    is_compact = physics.assumes.fidelity_suffices and not problem.min_success
    forest = (FidelityForest if is_compact else PairForest)(closure, physics)
    direct = [edge for edge in closure.edges if link_of(edge.source, edge.target) == goal]
    for edge in direct:
        if beats(edge.fidelity, 1, best.fidelity, size):
            best, size = leaf(edge, physics), 1
    count, work, effort = len(direct), SLICE, 1 if is_compact else 16
    for group, first, fidelities in forest.grow():
        if fidelities and closure.ends[group] == goal:
            count, spent = count + len(fidelities), closure.size(group)
            while beats(top := max(fidelities), spent, best.fidelity, size):
                place = fidelities.index(top)
                if problem.is_reliable(tree := forest.tree(group, first + place)):
                    best, size = tree, spent
                    break
                fidelities[place] = 0.0
        work += effort * len(fidelities) + 8 if fidelities else SLICE // 16
        if work >= SLICE:
            if closure.bytes_held + forest.bytes_held > MEMORY_BOUND:
                yield Outcome(best, details={"stopped": "memory"})
                return
            outcome, work = outcome if outcome.schedule is best else Outcome(best), 0
            yield outcome
    yield Outcome(best, proven=True, details={"schedules": count})


def beats(fidelity: float, size: int, best_fidelity: float, best_size: int) -> bool:
    """Whether a schedule of `size` edges should replace the best so far. Fewer edges win a tie."""
    return fidelity > best_fidelity + (-ROUNDING if size < best_size else ROUNDING)
