"""Uncertain fidelities: X = −log p is Gamma(k, θ), pinned to an edge's mean and its σ."""

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from oneshot_core.model.network import Edge, Network
from oneshot_core.model.werner import fidelity_of, werner_parameter

# sd(f) = ¾ sd(p).
_FIDELITY_PER_PARAMETER = 0.75

# The fit solves `_dispersion(θ)` = log(1 + c²) / −log E[p], with c = sd(p) / E[p]. The left side
# reaches 1, where sd(p)² = E[p](1 − E[p]), only at θ = ∞. So σ is capped just short of that.
_LARGEST_DISPERSION = 0.99
_LOG_SCALES = (-80.0, 80.0)

# A smaller σ is lost in rounding.
_SMALLEST_SIGMA = 1e-12

# sd(X) reaches 10²⁸ at the cap, which would drown the rest of a path's weight in rounding.
_LARGEST_LOG_SD = 100.0


class Gamma(NamedTuple):
    """The shape k and the scale θ."""

    shape: float
    scale: float


def sigma_of(network: Network, edge: Edge) -> float:
    """The σ that is asked of an edge: its own, or else the network's."""
    return (network.sigma or 0.0) if edge.sigma is None else edge.sigma


def largest_sigma(fidelity: float) -> float:
    """The cap on σ for a mean fidelity. For an entangled edge it is within 1% of the true limit."""
    mean = werner_parameter(fidelity)
    if not 0 < mean < 1:
        return 0.0
    variation = math.sqrt(math.expm1(-_LARGEST_DISPERSION * math.log(mean)))
    return _FIDELITY_PER_PARAMETER * mean * variation


def capped_edges(network: Network) -> dict[str, float]:
    """The edges whose σ is more than their mean allows, each with the σ that it gets instead."""
    caps = ((edge, largest_sigma(edge.fidelity)) for edge in network.edges)
    return {edge.id: cap for edge, cap in caps if sigma_of(network, edge) > cap}


@lru_cache(maxsize=4096)
def fit_gamma(fidelity: float, sigma: float) -> Gamma | None:
    """The Gamma that gives an edge this mean and this (capped) sd. None if the edge is certain."""
    sigma = min(sigma, largest_sigma(fidelity))
    if sigma < _SMALLEST_SIGMA:
        return None
    weight = -math.log(werner_parameter(fidelity))
    wanted = math.log1p(_variation(fidelity, sigma) ** 2) / weight
    low, high = _LOG_SCALES
    for _ in range(56):
        middle = (low + high) / 2
        low, high = (middle, high) if _dispersion(math.exp(middle)) < wanted else (low, middle)
    scale = math.exp(high)
    return Gamma(weight / math.log1p(scale), scale)


def log_sd(fidelity: float, sigma: float) -> float:
    """sd(X): what the risk weight λ charges an edge for."""
    gamma = fit_gamma(fidelity, sigma)
    return min(math.sqrt(gamma.shape) * gamma.scale, _LARGEST_LOG_SD) if gamma else 0.0


def chain_moments(network: Network, edges: Iterable[Edge]) -> tuple[float, float]:
    """The exact mean and sd of the fidelity that swapping along `edges` delivers."""
    mean = square = 1.0
    growth = 0.0
    for edge in edges:
        parameter = werner_parameter(edge.fidelity)
        sigma = min(sigma_of(network, edge), largest_sigma(edge.fidelity))
        mean *= parameter
        square *= parameter**2 + (sigma / _FIDELITY_PER_PARAMETER) ** 2
        growth += math.log1p(_variation(edge.fidelity, sigma) ** 2) if sigma else 0.0
    # E[p²] − E[p]², in a form that neither cancels for small σ nor overflows on long chains.
    variance = square * abs(math.expm1(-growth))
    return fidelity_of(mean), _FIDELITY_PER_PARAMETER * math.sqrt(variance)


def _variation(fidelity: float, sigma: float) -> float:
    return sigma / _FIDELITY_PER_PARAMETER / werner_parameter(fidelity)


def _dispersion(scale: float) -> float:
    """log(E[p²] / E[p]²) / −log E[p], in which k cancels. It rises with θ from 0 to 1."""
    return math.log1p(scale * scale / (1 + 2 * scale)) / math.log1p(scale)
