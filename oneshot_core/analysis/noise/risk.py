"""The routes that the risk weight λ picks as it grows, and where one gives way to the next."""

from dataclasses import replace
from typing import NamedTuple, TypedDict

from oneshot_core.graph.paths import Path
from oneshot_core.model.noise import chain_moments, log_sd, sigma_of
from oneshot_core.model.werner import WEIGHTS
from oneshot_core.routing.problem import Problem

LARGEST_RISK = 3.0

_ROUNDING = 1e-9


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
    largest = max(LARGEST_RISK, problem.risk)
    taken = [(0.0, _route_at(problem, 0.0))]
    ahead = [_route_at(problem, largest)]
    while ahead:
        (start, current), later = taken[-1], ahead[-1]
        if current.slope - later.slope < _ROUNDING:
            ahead.pop()
            continue
        crossing = (later.base - current.base) / (current.slope - later.slope)
        crossing = min(max(crossing, start), largest)
        between = _route_at(problem, crossing)
        lead = current.base - between.base + crossing * (current.slope - between.slope)
        if lead > _ROUNDING and between.slope > later.slope:
            ahead.append(between)
        else:
            taken.append((crossing, ahead.pop()))
    return [_describe(problem, risk, route.path) for risk, route in taken]


def _route_at(problem: Problem, risk: float) -> _Route:
    path = next(replace(problem, risk=risk).paths())
    edges = [problem.network.edges[index] for index in path.edges]
    base = sum(WEIGHTS[problem.weight](edge.fidelity) for edge in edges)
    slope = sum(log_sd(edge.fidelity, sigma_of(problem.network, edge)) for edge in edges)
    return _Route(path, base, slope)


def _describe(problem: Problem, risk: float, path: Path) -> RiskRoute:
    edges = [problem.network.edges[index] for index in path.edges]
    mean, sd = chain_moments(problem.network, edges)
    return {
        "from_risk": risk,
        "nodes": list(path.nodes),
        "edges": [edge.id for edge in edges],
        "mean": mean,
        "sd": sd,
    }
