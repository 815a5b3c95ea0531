"""Why two parallel pairs are not distilled."""

from oneshot_core.model import wording
from oneshot_core.model.physics import ENTANGLED_ABOVE, distill_fidelity, is_purifiable


def why_not_distilled(kept: float, offered: float) -> str:
    """A clause that gives the cause, and what distilling the two would have given."""
    result = wording.decimals(kept, offered, distill_fidelity(kept, offered))[2]
    if is_purifiable(kept, offered):
        return f"distilling would give {result}, but the greedy order had already passed it over"
    if min(kept, offered) <= ENTANGLED_ABOVE:
        cause = "a pair of 0.5 or less is not entangled"
    elif max(kept, offered) == 1:
        cause = "a perfect pair cannot be improved"
    else:
        cause = "the two are too far apart"
    return f"{cause}. Distilling would give {result}, no more than the better of the two"
