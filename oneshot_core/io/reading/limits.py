"""What a file may hold. Each reader checks as it goes, so that a refusal comes early."""

import math
from collections.abc import Mapping
from numbers import Integral, Real
from typing import Any

from oneshot_core.errors import LimitError

MAX_BYTES = 20 * 2**20
MAX_DEPTH = 64
MAX_VALUES = 1_000_000


def check_bytes(size: int) -> None:
    """Refuse a file that is too large."""
    if size > MAX_BYTES:
        raise LimitError(f"The file is larger than {MAX_BYTES >> 20} MB, which is the limit.")


def check_depth(depth: int) -> None:
    """Refuse nesting that is too deep."""
    if depth > MAX_DEPTH:
        raise LimitError(f"The file is nested more than {MAX_DEPTH} deep, which is the limit.")


def check_values(count: int) -> None:
    """Refuse a file with too many cells, attributes or elements."""
    if count > MAX_VALUES:
        raise LimitError(f"The file holds more than {MAX_VALUES:,} values, which is the limit.")


class Copier:
    """Copies data as JSON can hold it, and refuses more in all than a file may hold.

    A small file can stand for a huge network, through a long default or column name that every
    edge repeats.
    """

    def __init__(self) -> None:
        self._values = self._characters = 0

    def copy(self, value: Any, depth: int = 1) -> Any:
        """NaN and infinities become None, and objects of other types their text."""
        kind = type(value)
        if kind is str:
            self._characters += len(value)
            if self._characters > MAX_BYTES:
                raise LimitError(
                    f"The network's text comes to more than {MAX_BYTES >> 20} MB, "
                    "which is the limit."
                )
            return value
        if kind is float:
            return value if math.isfinite(value) else None
        if kind is int or kind is bool or value is None:
            return value
        if isinstance(value, dict | list | tuple | Mapping):
            self._values += len(value)
            check_values(self._values)
            check_depth(depth)
            if isinstance(value, list | tuple):
                return [self.copy(item, depth + 1) for item in value]
            return {self.copy(str(key)): self.copy(item, depth + 1) for key, item in value.items()}
        if hasattr(value, "tolist"):
            return self.copy(value.tolist(), depth)
        if isinstance(value, Real):
            return self.copy(int(value) if isinstance(value, Integral) else float(value))
        return self.copy(str(value))
