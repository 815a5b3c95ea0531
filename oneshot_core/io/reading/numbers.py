"""Numbers as people write them."""

import math
import re
from collections.abc import Iterable
from decimal import Decimal

from oneshot_core.model.werner import MIN_FIDELITY

_NUMBER = re.compile(r"([+-]?(?:\d++[.,]?\d*+|[.,]\d++)(?:[eE][+-]?\d{1,3})?)\s*(%?)", re.ASCII)
# What `repr` makes of a number that is not Python's own.
_WRAPPED = re.compile(r"(?:(?:np|numpy)\.\w++|array|tensor|decimal)\('?([^'(),]++)'?\)", re.I)
_PLAIN = re.compile(r"-?(?:0|[1-9][0-9]{0,15})((?:\.[0-9]{1,20})?(?:e[+-][0-9]{2})?)")
_NOTHING = {"", "-", "–", "—", "na", "n/a", "#n/a", "<na>", "nan", "null", "none"}
_LONGEST = 60


def to_number(value: object, *, percent: bool = False) -> float | None:
    """A finite number from `0.95`, `"0,95"` or `"95 %"`, and None from anything else."""
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        return None
    if isinstance(value, int) and value.bit_length() > 128:
        return None
    if not isinstance(value, str) and not percent:
        return float(value) if math.isfinite(value) else None
    text = str(value)
    if len(text) > _LONGEST:
        return None
    text = unwrapped(" ".join(text.split()).replace("−", "-").removeprefix("'"))
    if not (found := _NUMBER.fullmatch(text)):
        return None
    digits = found[1].replace(",", ".")
    # Moving the decimal point, unlike dividing by 100, gives the very float that 0.953 is.
    number = float(Decimal(digits).scaleb(-2) if percent or found[2] else digits)
    return number if math.isfinite(number) else None


def unwrapped(text: str) -> str:
    """`0.9` for `np.float64(0.9)`."""
    found = _WRAPPED.fullmatch(text) if text.endswith(")") else None
    return found[1] if found else text


def typed(text: str) -> int | float | str:
    """A number where the text is just how a program prints one. "007" stays text."""
    if plain := _PLAIN.fullmatch(unwrapped(text)):
        return float(plain[0]) if plain[1] else int(plain[0])
    return text


def is_blank(value: object) -> bool:
    """Whether a cell or an attribute says that there is no value."""
    if isinstance(value, str):
        return len(value) < _LONGEST and unwrapped(value.strip()).lower() in _NOTHING
    return value is None


def is_fraction(value: object) -> bool:
    """Whether it lies strictly between 0 and 1, as a measure may and a node's name does not."""
    return 0 < (to_number(value) or 0) < 1


def look_like_fidelities(values: Iterable[object]) -> bool:
    """Most of them must: among fidelities, one stray value deserves an error with its line."""
    numbers = [to_number(value) for value in values]
    fitting = sum(value is not None and MIN_FIDELITY <= value <= 1 for value in numbers)
    return 2 * fitting > len(numbers) and any(map(is_fraction, numbers))
