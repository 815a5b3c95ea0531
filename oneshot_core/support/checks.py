"""Checks for arguments, with messages that name the argument."""

import math
from collections.abc import Collection, Iterable
from numbers import Integral, Real
from typing import Any

from oneshot_core.errors import OneshotError, OptionError


def shown(value: object) -> str:
    """A user's value as it appears in a message: quoted, and short whatever its size."""
    if isinstance(value, dict | list):
        return "an object" if isinstance(value, dict) else "a list"
    if isinstance(value, int) and value.bit_length() > 128:
        return "a huge number"
    text = repr(value)
    return text if len(text) <= 60 else text[:57] + "…"


def number(
    name: str,
    value: object,
    low: float = -math.inf,
    high: float = math.inf,
    error: type[OneshotError] = OptionError,
) -> float:
    """`value` as a finite float from `low` to `high`."""
    if isinstance(value, bool) or not isinstance(value, float | int | Real):
        raise error(f"{name} must be a number, not {shown(value)}.")
    try:
        result = float(value)
    except OverflowError:
        result = math.inf
    if not math.isfinite(result):
        raise error(f"{name} must be a finite number, not {shown(value)}.")
    if not low <= result <= high:
        span = f"at least {low:g}" if high == math.inf else f"between {low:g} and {high:g}"
        raise error(f"{name} must be {span}, not {shown(value)}.")
    return result


def whole_number(name: str, value: object, low: int, high: int | None = None) -> int:
    """`value` as an int from `low` to `high`."""
    if isinstance(value, bool) or not isinstance(value, Integral):
        raise OptionError(f"{name} must be a whole number, not {shown(value)}.")
    if int(value) < low or (high is not None and int(value) > high):
        span = f"at least {low}" if high is None else f"between {low} and {high}"
        raise OptionError(f"{name} must be {span}, not {shown(value)}.")
    return int(value)


def one_of(name: str, value: object, choices: Collection[str]) -> str:
    """`value`, which must be among `choices`."""
    if not isinstance(value, str) or value not in choices:
        raise OptionError(f"Unknown {name} {shown(value)}. Choose from: {', '.join(choices)}.")
    return value


def checked_seed(value: object) -> int:
    """`value` as a seed. Every function takes the same ones."""
    return whole_number("The seed", value, 0, 2**64 - 1)


def listed(name: str, value: object, error: type[OneshotError] = OptionError) -> list[Any]:
    """The items of any iterable but text."""
    if isinstance(value, str | bytes) or not isinstance(value, Iterable):
        raise error(f"{name} must be a list, not {shown(value)}.")
    return list(value)
