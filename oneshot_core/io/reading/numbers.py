"""Numbers as people write them."""

import math
import re
from decimal import Decimal

_NUMBER = re.compile(r"([+-]?(?:\d++[.,]?\d*+|[.,]\d++)(?:[eE][+-]?\d{1,3})?)\s*(%?)", re.ASCII)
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
    text = " ".join(text.split()).replace("−", "-").removeprefix("'")
    if not (found := _NUMBER.fullmatch(text)):
        return None
    digits = found[1].replace(",", ".")
    # Moving the decimal point, unlike dividing by 100, gives the very float that 0.953 is.
    number = float(Decimal(digits).scaleb(-2) if percent or found[2] else digits)
    return number if math.isfinite(number) else None
