"""The numbers in a lesson's text, and whether its claims hold, on the network as it is now.

A number is a name and its arguments: "solve fold", "made #e1 #e2 swap". A claim compares numbers:
"solve pts > solve stp and edges >= 2". `>`, `<` and `=` go by the figures as they are written, so
that no sentence ranks two that read alike; `>=` and `<=` go by their values.
"""

import re
from collections.abc import Generator, Iterator
from typing import TypedDict, Unpack

from oneshot_core.bridge.lesson_numbers import NUMBERS, Scene
from oneshot_core.bridge.shapes import ProblemOptions
from oneshot_core.errors import OneshotError
from oneshot_core.model.network import Network
from oneshot_core.model.werner import TIE
from oneshot_core.routing.problem import pose
from oneshot_core.support.pauses import Work

_COMPARISON = re.compile(r" ([<>]=?|=) ")


class LessonFacts(TypedDict):
    """A number that the network does not have is left out, and no claim about it holds."""

    numbers: dict[str, str]
    claims: dict[str, bool]


def facts(
    network: Network,
    numbers: list[str],
    claims: list[str],
    moves: list[str],
    draws: int,
    seed: int,
    **options: Unpack[ProblemOptions],
) -> Iterator[LessonFacts | None]:
    """Each number as it is written, and whether each claim holds."""
    scene = Scene(pose(network, **options), moves, draws, seed)
    parts = {claim: [_COMPARISON.split(each) for each in claim.split(" and ")] for claim in claims}
    sides = [side for each in parts.values() for a, _, b in each for side in (a, b)]
    known: dict[str, tuple[float, str]] = {}
    for expression in dict.fromkeys(numbers + sides):
        if number := (yield from _number(scene, expression)):
            known[expression] = number
        yield None
    yield {
        "numbers": {name: known[name][1] for name in numbers if name in known},
        "claims": {
            claim: all(_holds(known.get(a), sign, known.get(b)) for a, sign, b in each)
            for claim, each in parts.items()
        },
    }


def _number(scene: Scene, expression: str) -> Work[tuple[float, str] | None]:
    if expression[0].isdigit():
        return float(expression), expression
    name, *arguments = expression.split()
    compute, write = NUMBERS[name]
    try:
        value = compute(scene, *arguments)
        if isinstance(value, Generator):
            value = yield from value
    except OneshotError:
        return None
    return None if value is None else (value, write(value))


def _holds(left: tuple[float, str] | None, sign: str, right: tuple[float, str] | None) -> bool:
    if not (left and right):
        return False
    lead = left[0] - right[0]
    alike = left[1] == right[1] or abs(lead) <= TIE
    return {
        "=": alike,
        ">": lead > 0 and not alike,
        "<": lead < 0 and not alike,
        ">=": lead >= -TIE,
        "<=": lead <= TIE,
    }[sign]


JOBS = {"facts": facts}
