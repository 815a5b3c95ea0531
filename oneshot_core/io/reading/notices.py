"""What was inferred or refused, with the option that decides it otherwise.

The library spells that option as an argument, the command as a flag, and the page as a button.
"""

import shlex
from typing import NamedTuple, Self

from oneshot_core.errors import NetworkError


class Remedy(NamedTuple):
    """`purpose` completes "To …", and `option` is an argument of `load`."""

    purpose: str
    option: str
    value: str | int | bool | list[str]

    def as_argument(self) -> str:
        """For Python."""
        return f"To {self.purpose}, give {self.option}={self.value!r}."

    def as_flag(self) -> str:
        """For the command."""
        value = ",".join(self.value) if isinstance(self.value, list) else str(self.value)
        flag = "--" + self.option.replace("_", "-")
        words = [flag] if self.value is True else [flag, value]
        return f"To {self.purpose}, give {shlex.join(words)}."


class Notice(NamedTuple):
    """Something that was dropped or inferred."""

    text: str
    remedies: tuple[Remedy, ...] = ()

    def __str__(self) -> str:
        return " ".join([self.text, *(remedy.as_argument() for remedy in self.remedies)])

    def with_flags(self) -> str:
        """For the command."""
        return " ".join([self.text, *(remedy.as_flag() for remedy in self.remedies)])


class AmbiguityError(NetworkError):
    """A file that may open once an option says what it is."""

    notice: Notice

    @classmethod
    def of(cls, cause: str, *remedies: Remedy) -> Self:
        """The message spells the remedies for Python."""
        error = cls(str(Notice(cause, remedies)))
        error.notice = Notice(cause, remedies)
        return error
