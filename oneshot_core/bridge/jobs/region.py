"""Jobs for the plot of the purifiable region."""

from oneshot_core.explain.formulas import region_point
from oneshot_core.explain.steps import RegionPoint
from oneshot_core.model.operations import PerfectDistillation
from oneshot_core.model.physics import ENTANGLED_ABOVE, weakest_partner

_SAMPLES = 250


def outline() -> list[tuple[float, float]]:
    """The region's boundary, as a closed polygon of (f₁, f₂)."""
    span = 1 - ENTANGLED_ABOVE
    stronger = [ENTANGLED_ABOVE + span * i / _SAMPLES for i in range(_SAMPLES + 1)]
    below = [(f, weakest_partner(f)) for f in stronger]
    return below + [(f2, f1) for f1, f2 in reversed(below)]


def probe(f1: float, f2: float) -> RegionPoint:
    """What distilling these two would give."""
    return region_point(f1, f2, PerfectDistillation())


JOBS = {"outline": outline, "probe": probe}
