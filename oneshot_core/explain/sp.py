"""The best single path, in words."""

from oneshot_core.explain.trace import Trace
from oneshot_core.graph.paths import Path
from oneshot_core.model import wording
from oneshot_core.routing.problem import Outcome, Problem


def explain_sp(problem: Problem, outcome: Outcome, trace: Trace) -> None:
    """Show the path, then its swaps."""
    announce_path(problem, next(problem.paths()), trace)


def announce_path(problem: Problem, path: Path, trace: Trace, role: str = "") -> None:
    """Add the step that takes `path` as the solution so far."""
    fidelity = problem.swapped(path).fidelity
    route = wording.route(problem.network, path.nodes)
    gives = "Swapping along it would give" if len(path.edges) > 1 else "It is one edge, of"
    has_floor = problem.min_success and problem.physics.swaps_can_fail
    kind = "path that succeeds often enough" if has_floor else "single path"
    trace.context["fidelity"] = fidelity
    trace.add(
        "path",
        f"Best path {route}",
        f"The best {kind} is {route}. {gives} fidelity {wording.decimal(fidelity)}. {role}".strip(),
        claims=[problem.network.edges[index].id for index in path.edges],
    )
