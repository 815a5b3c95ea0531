"""Jobs for the plot of the purifiable region."""

from typing import TypedDict

from oneshot_core.explain.formulas import region_point
from oneshot_core.explain.steps import RegionPoint
from oneshot_core.model.network import Network, physics_of
from oneshot_core.model.operations import Distillation, PerfectDistillation
from oneshot_core.model.physics import IDEAL, Physics

_SAMPLES = 120


class Region(TypedDict):
    """The two Werner pairs, ready together, that distill into a better one than both."""

    # Closed polygons of (f₁, f₂). `ideal` is empty where the hardware's region is the ideal one.
    outline: list[tuple[float, float]]
    ideal: list[tuple[float, float]]
    # The fidelities between which two equal pairs gain, if any do.
    window: tuple[float, float] | None
    # Whether every distillation of a schedule has such inputs, so that the region decides it.
    decisive: bool
    # Whether other nodes have another region.
    local: bool


def outline(network: Network | None = None, ends: tuple[str, str] | None = None) -> Region:
    """The region between two nodes, or else for the network's own values. Ideal with neither."""
    rule, physics = _rule(network, ends), physics_of(network) if network else IDEAL
    is_ideal = isinstance(rule, PerfectDistillation)
    return {
        "outline": _boundary(rule),
        "ideal": [] if is_ideal else _boundary(PerfectDistillation()),
        "window": rule.window(),
        "decisive": physics.assumes.fidelity_suffices,
        "local": not physics.assumes.uniform_nodes,
    }


def probe(
    f1: float, f2: float, network: Network | None = None, ends: tuple[str, str] | None = None
) -> RegionPoint:
    """What distilling these two would give there."""
    return region_point(f1, f2, _rule(network, ends))


def _rule(network: Network | None, ends: tuple[str, str] | None) -> Distillation:
    if network is None:
        return PerfectDistillation()
    # The ends may be those of the answer before, in which a deleted node was still there.
    if ends and {*ends} <= {node.id for node in network.nodes}:
        return physics_of(network).distill_between((ends[0], ends[1]))
    return Physics(network.hardware).distill_between(("", ""))


def _boundary(rule: Distillation) -> list[tuple[float, float]]:
    """A weaker partner gives less, so no pair gains outside the window of equal ones."""
    if (window := rule.window()) is None:
        return []
    low, high = window
    stronger = [low + (high - low) * i / _SAMPLES for i in range(_SAMPLES + 1)]
    below = [(f, rule.weakest_partner(f)) for f in stronger]
    return below + [(f2, f1) for f1, f2 in reversed(below)]


JOBS = {"outline": outline, "probe": probe}
