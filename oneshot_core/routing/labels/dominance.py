"""When one label makes another needless."""

from collections.abc import Iterable, Sequence
from operator import itemgetter

from oneshot_core.model.werner import ROUNDING
from oneshot_core.routing.labels.rules import Rules
from oneshot_core.routing.labels.stock import (
    CHANCE,
    FIDELITY,
    OP,
    STATE,
    Label,
)

_by_worth = itemgetter(0, 1)


def undominated(
    rules: Rules, labels: list[Label], smaller: Sequence[Label], ends: tuple[str, str], on_top: bool
) -> Iterable[Label | None]:
    """Of labels that spend the same, those that are needed beside the `smaller` ones, best first.

    It gives None for each that is not. `on_top` says that only swaps can follow.
    """
    labels.sort(key=_by_worth, reverse=True)
    if rules.ordered:
        return _by_fidelity(rules, labels, list(smaller))
    if rules.timed and on_top:
        return _by_waiting(rules, labels, list(smaller), ends)
    return _by_state(rules, labels, smaller)


def _by_fidelity(rules: Rules, labels: list[Label], rivals: list[Label]) -> Iterable[Label | None]:
    last, weighs_success = rules.last, rules.weighs_success
    for label in labels:
        fidelity, chance = (
            label[FIDELITY] - ROUNDING,
            weighs_success and label[CHANCE] * (1 - ROUNDING),
        )
        for rival in rivals:
            if (
                rival[FIDELITY] >= fidelity
                and rival[CHANCE] >= chance
                and (rival[OP] != last or label[OP] == last)
            ):
                yield None
                break
        else:
            rivals.append(label)
            yield label


def _by_waiting(
    rules: Rules, labels: list[Label], rivals: list[Label], ends: tuple[str, str]
) -> Iterable[Label | None]:
    held, last = rules.physics.held, rules.last
    for label in labels:
        fidelity, chance = (
            label[FIDELITY] - ROUNDING,
            rules.weighs_success and label[CHANCE] * (1 - ROUNDING),
        )
        ready = label[STATE].ready
        for rival in rivals:
            if (
                rival[FIDELITY] >= fidelity
                and rival[CHANCE] >= chance
                and rival[STATE].ready <= ready
                and (rival[OP] != last or label[OP] == last)
                and held(rival[STATE], ends, ready).fidelity >= fidelity
            ):
                yield None
                break
        else:
            rivals.append(label)
            yield label


def _by_state(
    rules: Rules, labels: list[Label], smaller: Sequence[Label]
) -> Iterable[Label | None]:
    """Only labels that are alike compete: in their time if the rules are `timed`, else in all."""

    def likeness(label: Label) -> object:
        fidelity, x, z, _, ready = label[STATE] or (label[FIDELITY], 0, 0, 0, 0)
        weights = rules.timed or (fidelity // ROUNDING, x // ROUNDING, z // ROUNDING)
        return label[OP] == rules.last, ready, weights

    rivals: dict[object, list[Label]] = {}
    for label in smaller if rules.timed else ():
        rivals.setdefault(likeness(label), []).append(label)
    for label in labels:
        yield from _by_fidelity(rules, [label], rivals.setdefault(likeness(label), []))
