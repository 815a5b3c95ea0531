"""Finding an edge list's delimiter, its header and the columns of its ends."""

from dataclasses import dataclass, field

from oneshot_core.errors import NetworkError, OptionError
from oneshot_core.io.formats.tables import header
from oneshot_core.io.formats.tables.brackets import is_dict
from oneshot_core.io.formats.tables.header import Roles, is_number
from oneshot_core.io.formats.tables.rows import Row
from oneshot_core.io.formats.tables.writing import OWN_HEADER
from oneshot_core.io.reading.draft import Draft
from oneshot_core.io.reading.headings import role_of
from oneshot_core.io.reading.notices import Remedy
from oneshot_core.io.reading.numbers import to_number
from oneshot_core.io.reading.options import ROLES, SPACES
from oneshot_core.model.wording import counted
from oneshot_core.support.checks import shown

# The first rows under each delimiter that is in question.
Samples = dict[str, list[Row]]

_HEADER_WITHIN = 40
FIRST_TWO = Remedy("take the first two columns as the ends", "columns", ["source", "target"])
_NO_HEADER = Remedy("read it as an edge", "header_line", 0)


@dataclass(frozen=True)
class Shape:
    """Edges begin at line `start`. There is a role, or None, for each column."""

    delimiter: str
    start: int
    roles: Roles
    header: Row | None = None
    headings: list[str] = field(default_factory=list)


def likeliest_delimiter(samples: Samples) -> str:
    """The one that splits most rows, best of all into two names and a number."""
    return max(samples, key=lambda delimiter: merit(samples[delimiter]))


def merit(sample: list[Row]) -> tuple[bool, bool]:
    """Whether most rows have several cells, and whether most have a value beyond the ends."""
    rows = [row.cells for row in sample if not row.comment]
    splits = 2 * sum(len(cells) > 1 for cells in rows) > len(rows)
    measured = sum(any(map(is_value, cells[2:])) for cells in rows)
    tidy = not any(cell.endswith((",", ";")) for cells in rows for cell in cells[:2])
    return splits, tidy and 2 * measured > len(rows)


def is_value(cell: str) -> bool:
    """Whether a cell holds a number or attributes, and so no name."""
    return is_number(cell) or is_dict(cell) or is_number(cell.partition("=")[2])


def own_shape(samples: Samples, draft: Draft) -> Shape | None:
    """A table that Oneshot wrote has its header, and an id of its own on each row."""
    for delimiter, rows in samples.items():
        if rows and rows[0].cells[:4] == OWN_HEADER and not draft.options.describes_table:
            ids = [row.cells[3] for row in rows if len(row.cells) > 3]
            if delimiter != SPACES and len(ids) == len(rows) and ids.count(ids[-1]) == 1:
                draft.own = True
                first = rows[0]
                roles = [cell if cell in ROLES[:-1] else None for cell in first.cells]
                return Shape(delimiter, first.line + 1, roles, first, first.cells)
    return None


def with_header(samples: Samples, draft: Draft) -> Shape | None:
    """The first delimiter that shows a header wins."""
    line = draft.options.header_line
    for delimiter, rows in samples.items() if line != 0 else ():
        found = None
        for position, row in enumerate(rows[: None if line else _HEADER_WITHIN]):
            if line in (None, row.line) and (match := _as_header(rows, position, delimiter, line)):
                found = position, *match
                if not row.comment:
                    break
        if found:
            position, roles, is_clear = found
            shape = _headed(rows, position, delimiter, roles)
            if line is None:
                _note_header(shape, rows[:position], is_clear, draft)
            return shape
    return _chosen_header(samples, line) if line else None


def _as_header(
    rows: list[Row], position: int, delimiter: str, line: int | None
) -> tuple[Roles, bool] | None:
    row = rows[position]
    above = [each.cells for each in rows[:position] if not each.comment]
    below = [each.cells for each in rows[position + 1 :] if not each.comment]
    is_first = all(len(cells) == 1 for cells in above) and not row.comment
    clear = header.clear_roles(row.cells, [] if line else below)
    roles = clear or header.unusual_roles(row.cells, below, is_first=is_first)
    if not roles or line:
        return (roles, True) if roles else None
    # A title such as "Links from Paris to Rome" has both words, and not the rows' width.
    fits = len(row.cells) in {len(cells) for cells in below[:20]} or _is_indexed(row, below)
    if (row.comment or delimiter == SPACES) and below and not fits:
        return None
    names = {cell for cells in (row.cells, *below) for cell in cells[:2]}
    if any(_is_edge(cells, len(row.cells), names) for cells in above):
        return None
    return roles, clear is not None


def _is_edge(cells: list[str], width: int, names: set[str]) -> bool:
    """Whether a row above a would-be header is data, which must not be skipped as a title."""
    if len(cells) != width or not all(cells[:2]):
        return False
    if width > 2:
        return 0.25 <= (to_number(cells[2]) or 0) <= 1
    return is_number(cells[0]) or not names.isdisjoint(cells)


def _is_indexed(row: Row, below: list[list[str]]) -> bool:
    """pandas prints, and R writes, no heading above the rows' numbers."""
    numbers = {cells[0] for cells in below if len(cells) == len(row.cells) + 1}
    return bool(below) and len(numbers) == len(below) and all(map(str.isdigit, numbers))


def _headed(rows: list[Row], position: int, delimiter: str, roles: Roles) -> Shape:
    row = rows[position]
    below = [each.cells for each in rows[position + 1 :] if not each.comment]
    # Between commas, one cell too many is more likely a decimal comma.
    if delimiter != "," and _is_indexed(row, below):
        return Shape(delimiter, row.line + 1, [None, *roles], row, ["", *row.cells])
    return Shape(delimiter, row.line + 1, roles, row, row.cells)


def _chosen_header(samples: Samples, line: int) -> Shape:
    from_there = {key: [row for row in rows if row.line >= line] for key, rows in samples.items()}
    delimiter = likeliest_delimiter(from_there)
    rows = from_there[delimiter]
    if not rows or rows[0].line != line:
        raise OptionError(f"Line {line} is empty, or too far down to be the header.")
    cells = rows[0].cells
    roles = header.first_as_ends([role_of(cell) for cell in cells], cells)
    if "source" not in roles or "target" not in roles:
        raise NetworkError(f"Line {line} has no headings for the two ends.")
    return _headed(rows, 0, delimiter, roles)


def _note_header(shape: Shape, above: list[Row], is_clear: bool, draft: Draft) -> None:
    line = shape.start - 1
    if not is_clear and not draft.options.columns:
        source, target = (shape.headings[shape.roles.index(end)] for end in ("source", "target"))
        draft.note(
            f"Read line {line} as a header, with the ends under {shown(source)} and "
            f"{shown(target)}.",
            _NO_HEADER,
        )
    if skipped := sum(not row.comment and len(row.cells) > 1 for row in above):
        draft.note(f"Skipped {counted(skipped, 'row')} above the header on line {line}.")
