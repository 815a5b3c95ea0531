"""The best single path, in words."""

from oneshot_core.explain.trace import Trace
from oneshot_core.graph.paths import Path
from oneshot_core.model import wording
from oneshot_core.model.schedule import swap_chain
from oneshot_core.routing.problem import Outcome, Problem


def explain_sp(problem: Problem, outcome: Outcome, trace: Trace) -> None:
    """Show the path, then its swaps."""
    announce_path(problem, next(problem.paths()), trace)


def announce_path(problem: Problem, path: Path, trace: Trace, role: str = "") -> None:
    """Add the step that takes `path` as the solution so far."""
    leaves = problem.leaves(path)
    fidelity = swap_chain(leaves).fidelity
    route = wording.route(problem.network, path.nodes)
    gives = "Swapping along it would give" if len(leaves) > 1 else "It is one edge, of"
    trace.context["fidelity"] = fidelity
    trace.add(
        "path",
        f"Best path {route}",
        f"The best single path is {route}. {gives} fidelity {fidelity:.3f}. {role}".strip(),
        claims=[pair.edge for pair in leaves],
    )
