"""Equality for results that hold schedules. A `Pair` itself is equal only to itself."""

from dataclasses import fields
from typing import Any

from oneshot_core.model.program import to_program
from oneshot_core.model.schedule import Pair


class EqualByValue:
    """A base for dataclasses with `eq=False`: equal when their fields and schedules read alike."""

    __slots__ = ()

    def __eq__(self, other: object) -> bool:
        return _key(self) == _key(other) if type(other) is type(self) else NotImplemented

    def __hash__(self) -> int:
        return hash(_key(self))


def _key(record: Any) -> tuple[object, ...]:
    return tuple(_flat(getattr(record, field.name)) for field in fields(record))


def _flat(value: object) -> object:
    if isinstance(value, Pair):
        return value.fidelity, value.success_probability, *to_program(value)
    return tuple(map(_flat, value)) if isinstance(value, tuple) else value
