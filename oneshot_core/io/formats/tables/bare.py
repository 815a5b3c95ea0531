"""An edge list that has no header. Whatever could be something else is refused, or noted."""

from collections import Counter

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.tables.header import Roles, is_node_table, is_number
from oneshot_core.io.formats.tables.not_edges import (
    column,
    refuse_broken_matrix,
    refuse_header,
    refuse_other_tables,
)
from oneshot_core.io.formats.tables.other_formats import FORMATS_READ
from oneshot_core.io.formats.tables.rows import Row
from oneshot_core.io.formats.tables.shape import FIRST_TWO, Shape, is_value, merit
from oneshot_core.io.reading.draft import Draft
from oneshot_core.io.reading.headings import plain_heading
from oneshot_core.io.reading.notices import AmbiguityError, Remedy
from oneshot_core.io.reading.numbers import is_blank, look_like_fidelities
from oneshot_core.io.reading.options import OTHER, SPACES
from oneshot_core.model.wording import counted
from oneshot_core.support.checks import shown

_AFTER_INDEX = Remedy("skip the first column", "columns", [OTHER, "source", "target"])
_ARROWS = {"-", "--", "---", "–", "—", "->", "-->", "<->", "<-->", "→", "↔"}


def without_header(sample: list[Row], delimiter: str, draft: Draft) -> Shape:
    """The ends come first, but for an index, and may have an arrow between them."""
    data = [row for row in sample if not row.comment]
    if not merit(data)[0]:
        what = f"Line {data[0].line} is not an edge: {shown(data[0].cells[0])}." if data else ""
        raise NetworkError(f"{what or 'The file has no edges.'} {FORMATS_READ}")
    rows = [row for row in data if len(row.cells) > 1]
    if titles := sum(row.line < rows[0].line for row in data):
        draft.note(f"Skipped {counted(titles, 'line')} above the first edge.")
    if _gives_counts(rows) and draft.options.header_line is None:
        draft.note(f"Read line {rows.pop(0).line} as the counts of nodes and edges.")
    width = Counter(len(row.cells) for row in rows).most_common(1)[0][0]
    if draft.options.columns or (delimiter != SPACES and width == 2):
        width = max(len(row.cells) for row in rows)
    first, is_asked = rows[0], draft.options.header_line is None
    if is_asked and _looks_like_header(rows):
        if draft.options.columns:
            return Shape(delimiter, first.line + 1, [None] * len(first.cells), first, first.cells)
        refuse_header(rows, delimiter)
    if draft.options.columns:
        return Shape(delimiter, first.line, [None] * width)
    refuse_broken_matrix(rows)
    if is_asked and is_node_table(first.cells, [row.cells for row in rows[1:]]):
        refuse_header(rows, delimiter)
    source, target = _ends(rows, width, draft)
    refuse_other_tables(rows, delimiter, width, target, draft)
    names = {cell for row in rows[1:] for cell in row.cells[source : target + 1]}
    is_apart = names.isdisjoint(first.cells[source : target + 1])
    if is_asked and is_apart and len(rows) > 2 and not any(map(is_value, first.cells)):
        draft.note(
            f"Read line {first.line} as an edge, though no other edge meets it.",
            Remedy("read it as a header", "header_line", first.line),
        )
    if is_asked and first.cells == [str(len(names)), str(len(rows) - 1)]:
        draft.note(
            f"Read line {first.line} as an edge, though it could count the nodes and the edges.",
            Remedy("skip it", "header_line", first.line),
        )
    roles: Roles = [None] * max(width, target + 1)
    roles[source], roles[target] = "source", "target"
    return Shape(delimiter, first.line, roles)


def _gives_counts(rows: list[Row]) -> bool:
    """Programming contests start with the numbers of nodes and of edges."""
    first, rest = rows[0].cells, rows[1:]
    if len(first) != 2 or not all(cell.isdecimal() and len(cell) < 9 for cell in first):
        return False
    is_whole_count = int(first[1]) == len(rest) or int(first[1]) > len(rest) > 150
    return bool(rest) and is_whole_count and all(len(row.cells) > 2 for row in rest)


def _looks_like_header(rows: list[Row]) -> bool:
    first = rows[0].cells
    recurs = any(cell in first[:2] for row in rows[1:] for cell in row.cells[:2] if cell)
    second = rows[1].cells[2 : len(first)] if rows[1:] else []
    is_worded = any(map(is_number, second)) or "fidelity" in map(plain_heading, first)
    return not recurs and not any(map(is_value, first)) and is_worded


def _ends(rows: list[Row], width: int, draft: Draft) -> tuple[int, int]:
    start = min(next(i for i, cell in enumerate(row.cells) if cell) for row in rows)
    first, second, third, fourth = (column(rows, start + step) for step in range(4))
    if width > start + 2 and set(second) <= _ARROWS:
        draft.directed = set(second) <= {"->", "-->", "→"} or None
        return start, start + 2
    counts_up = first in ([str(n + base) for n in range(len(rows))] for base in (0, 1))
    shares, valued = not set(second).isdisjoint(third), look_like_fidelities(fourth)
    are_ids = len(set(first) - {*second, *third}) == len(rows) and shares and valued
    if not (counts_up or are_ids) or len(rows) < 2 or len(third) < len(rows):
        return start, start + 1
    if are_ids and not any(map(is_number, first)):
        is_index = True
    elif all(map(str.isdecimal, second + third)) and all(map(str.__ne__, second, third)):
        is_index = 2 * sum(map(str.__eq__, first, second)) >= len(rows)
        if not is_index and shares and valued:
            raise AmbiguityError.of(
                "The first column could number the rows, or name their sources.",
                _AFTER_INDEX._replace(value=[OTHER, "source", "target", "fidelity"]),
                FIRST_TWO._replace(value=["source", "target", OTHER, "fidelity"]),
            )
    else:
        is_index = (shares or valued) and not any(is_value(c) or is_blank(c) for c in third)
    if not is_index:
        return start, start + 1
    draft.note("Read the first column as the rows' numbers.", FIRST_TWO)
    return start + 1, start + 2
