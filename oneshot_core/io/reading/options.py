"""How to read a file. Whatever is None is inferred."""

from collections.abc import Sequence
from dataclasses import dataclass

from oneshot_core.errors import OptionError
from oneshot_core.support.checks import listed, one_of, shown, whole_number

SPACES = " "
DELIMITERS = {"tab": "\t", "semicolon": ";", "comma": ",", "bar": "|", "space": SPACES}
TABLES = ("edges", "matrix", "counts", "adjacency")
MIRRORED = ("merge", "keep")
OTHER = "other"
ROLES = ("source", "target", "fidelity", "sigma", "km", "id", "source_label", "target_label", OTHER)


@dataclass(frozen=True, kw_only=True)
class Options:
    """See `load`."""

    encoding: str | None = None
    sheet: str | None = None
    delimiter: str | None = None
    table: str | None = None
    header_line: int | None = None
    columns: Sequence[str] | None = None
    mirrored: str | None = None
    exact_names: bool = False

    def __post_init__(self) -> None:
        for name in ("encoding", "sheet"):
            if not isinstance(value := getattr(self, name), str | None):
                raise OptionError(f"The {name} must be a name, not {shown(value)}.")
        if self.delimiter not in (None, *DELIMITERS.values()):
            one_of("delimiter", self.delimiter, DELIMITERS)
        if self.table is not None:
            one_of("kind of table", self.table, TABLES)
        if self.mirrored is not None:
            one_of("treatment of mirrored edges", self.mirrored, MIRRORED)
        if self.header_line is not None:
            whole_number("The header's line", self.header_line, 0)
        if not isinstance(self.exact_names, bool):
            raise OptionError(f"exact_names must be True or False, not {shown(self.exact_names)}.")
        if self.columns is not None:
            object.__setattr__(self, "columns", _checked_columns(self.columns))

    @property
    def separator(self) -> str | None:
        """The delimiter, which may be given by its name, as a character."""
        return DELIMITERS.get(self.delimiter or "", self.delimiter)

    @property
    def describes_table(self) -> bool:
        """Whether the user has said anything of a table's shape."""
        return (self.delimiter, self.table, self.header_line, self.columns) != (None,) * 4


def _checked_columns(given: object) -> list[str]:
    roles = [one_of("kind of column", role, ROLES) for role in listed("The columns", given)]
    if repeated := [role for role in roles if role != OTHER and roles.count(role) > 1]:
        raise OptionError(f"Only one column can be the {repeated[0]}.")
    if missing := [end for end in ("source", "target") if end not in roles]:
        raise OptionError(f"One of the columns must be the {missing[0]}.")
    return roles
