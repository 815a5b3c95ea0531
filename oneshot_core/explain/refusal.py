"""Why two parallel pairs are not distilled."""

from oneshot_core.model import wording
from oneshot_core.model.operations import PerfectDistillation
from oneshot_core.model.schedule import Pair, helps
from oneshot_core.model.werner import ENTANGLED_ABOVE, ROUNDING


def why_not_distilled(distilled: Pair) -> str:
    """A clause that gives the cause, and what the distillation would have given."""
    first, second = distilled.inputs
    kept, offered = first.fidelity, second.fidelity
    result = wording.decimals(kept, offered, distilled.fidelity)[2]
    if helps(distilled):
        return f"distilling would give {result}, but the greedy order had already passed it over"
    perfect = PerfectDistillation().bell(first.state, second.state)[0].fidelity
    if min(kept, offered) <= ENTANGLED_ABOVE:
        cause = "a pair of 0.5 or less is not entangled"
    elif max(kept, offered) == 1:
        cause = "a perfect pair cannot be improved"
    elif not distilled.physics.is_perfect and perfect > max(kept, offered) + ROUNDING:
        cause = (
            f"ideal hardware would reach {wording.decimal(perfect)}, but the noise takes the gain"
        )
    elif distilled.physics.twirls:
        cause = "the two are too far apart"
    else:
        cause = "the two are too far apart, or have errors that this check does not catch"
    return f"{cause}. Distilling would give {result}, no more than the better of the two"


def why_unreliable(schedule: Pair, min_success: float) -> str:
    """A clause for a schedule that would succeed less often than was asked."""
    return (
        f"the schedule would then succeed {wording.fine_percent(schedule.success_probability)} of "
        f"the time, under the {100 * min_success:g}% that you asked for"
    )
