"""The routes that the risk weight λ picks as it grows, and where one gives way to the next."""

from dataclasses import replace
from typing import NamedTuple, TypedDict

from oneshot_core.graph.paths import Path
from oneshot_core.model.noise import chain_moments, log_sd, sigma_of
from oneshot_core.model.werner import MIN_FIDELITY
from oneshot_core.routing.problem import Problem

LARGEST_RISK = 3.0

# Path weights are rounded, and add up over thousands of edges.
_SMALLEST_LEAD = 1e-9


class RiskRoute(TypedDict):
    """The best single path from the weight `from_risk` up, with its exact moments."""

    from_risk: float
    nodes: list[str]
    edges: list[str]
    mean: float
    sd: float


class _Route(NamedTuple):
    """A path's weight is `base` + λ · `slope`."""

    path: Path
    base: float
    slope: float


def risk_routes(problem: Problem) -> list[RiskRoute]:
    """Each best single path for λ from 0 to 3 (or the problem's, if more), with its exact moments.

    Where two routes' weights cross, either one takes over from the other or a third beats both
    (Eisner and Severance, 1976), so every breakpoint costs two shortest paths.
    """
    problem.paths()
    largest = max(LARGEST_RISK, problem.risk)
    taken = [(0.0, _route_at(problem, 0.0))]
    ahead = [_route_at(problem, largest)]
    while ahead:
        (start, current), later = taken[-1], ahead[-1]
        if current.slope - later.slope < _SMALLEST_LEAD:
            ahead.pop()
            continue
        crossing = (later.base - current.base) / (current.slope - later.slope)
        crossing = min(max(crossing, start), largest)
        between = _route_at(problem, crossing)
        lead = current.base - between.base + crossing * (current.slope - between.slope)
        if lead > _SMALLEST_LEAD and between.slope > later.slope:
            ahead.append(between)
        else:
            taken.append((crossing, ahead.pop()))
    return [_describe(problem, risk, route.path) for risk, route in taken]


def _route_at(problem: Problem, risk: float) -> _Route:
    path = next(replace(problem, risk=risk).router().paths(problem.source, problem.target))
    edges = [problem.network.edges[index] for index in path.edges]
    base = sum(problem.weight_of((edge.source, edge.target), edge.fidelity) for edge in edges)
    slope = sum(log_sd(edge.fidelity, sigma_of(problem.network, edge)) for edge in edges)
    return _Route(path, base, slope)


def _describe(problem: Problem, risk: float, path: Path) -> RiskRoute:
    edges = [problem.network.edges[index] for index in path.edges]
    mean, sd = chain_moments(problem.network, edges)
    if not problem.physics.is_perfect and mean > MIN_FIDELITY:
        # Whatever the hardware, a path's F − ¼ is a constant times the product of its edges' p.
        real = problem.swapped(path).fidelity
        mean, sd = real, sd * (real - MIN_FIDELITY) / (mean - MIN_FIDELITY)
    return {
        "from_risk": risk,
        "nodes": list(path.nodes),
        "edges": [edge.id for edge in edges],
        "mean": mean,
        "sd": sd,
    }
