"""Tables that would pass for a bare edge list, and are something else."""

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.tables.header import is_node_table, is_number
from oneshot_core.io.formats.tables.other_formats import FORMATS_READ
from oneshot_core.io.formats.tables.rows import Row
from oneshot_core.io.formats.tables.shape import FIRST_TWO, is_value
from oneshot_core.io.reading.draft import Draft
from oneshot_core.io.reading.notices import AmbiguityError, Remedy
from oneshot_core.io.reading.numbers import is_blank, to_number
from oneshot_core.io.reading.options import SPACES
from oneshot_core.support.checks import shown

_AS_ADJACENCY = Remedy("read each row as a node and its neighbours", "table", "adjacency")


def column(rows: list[Row], index: int) -> list[str]:
    """The cells of the rows that reach so far."""
    return [row.cells[index] for row in rows if index < len(row.cells)]


def refuse_header(rows: list[Row], delimiter: str) -> None:
    """The first row is a header that does not name the two ends."""
    first = rows[0]
    text = shown(delimiter.join(first.cells))
    if is_node_table(first.cells, [row.cells for row in rows[1:]]):
        raise AmbiguityError.of(
            f"This looks like a table of nodes, headed {text}, with no edges. Open the table of "
            "edges, which has a source and a target on each row.",
            Remedy("read its rows as edges all the same", "header_line", first.line),
        )
    raise AmbiguityError.of(
        f"Line {first.line} looks like a header, {text}, but does not say where the two ends are. "
        'Call those columns "source" and "target", or start a remark with #.',
        FIRST_TWO,
    )


def refuse_broken_matrix(rows: list[Row]) -> None:
    """One whose header has an empty corner, or whose rows repeat the header's names in order."""
    first, beside = rows[0], column(rows[1:], 0)
    is_headed = not first.cells[0] and not set(first.cells[1:]).isdisjoint(filter(None, beside))
    if not is_headed and not (len(beside) > 2 and first.cells[1:] == beside):
        return
    cells = ((row.line, cell) for row in rows[1:] for cell in row.cells[1:])
    line, word = next((c for c in cells if not is_number(c[1]) and not is_blank(c[1])), (0, ""))
    if word and not any(map(is_value, (cell for row in rows for cell in row.cells[1:]))):
        return
    cause = f"line {line} has {shown(word)} where a number belongs"
    raise NetworkError(
        f"Line {first.line} looks like the header of a matrix, but "
        f"{cause if word else 'a matrix has as many rows as columns, and the same names for both'}."
    )


def _lists_nodes(rows: list[Row]) -> bool:
    """Nodes come once each, with their coordinates or with a name beside their number."""
    first, second = column(rows, 0), column(rows, 1)
    if len(rows) < 2 or len(set(first)) < len(rows) or not set(first).isdisjoint(second):
        return False
    numbers = [to_number(cell) for cell in second]
    if None not in numbers:
        return len(rows[0].cells) > 2 and any(x and x % 1 and abs(x) > 1 for x in numbers)
    is_valued = any(
        is_value(cell) for row in rows for cell in row.cells[2:3] if len(row.cells) == 3
    )
    return len(set(second)) == len(rows) and all(map(str.isdecimal, first)) and not is_valued


def refuse_other_tables(
    rows: list[Row], delimiter: str, width: int, target: int, draft: Draft
) -> None:
    """`target` is the column of the second end. What is only doubtful gets a notice."""
    line, is_chosen = rows[0].line, draft.options.table == "edges"
    after, next_after = column(rows, target + 1), column(rows, target + 2)
    if delimiter == SPACES and width > target + 1 and 2 * sum(map(is_value, after)) <= len(after):
        raise AmbiguityError.of(
            f"Line {line} is not an edge: {shown(' '.join(rows[0].cells))}. Put quotes around a "
            f"name that has a space in it. {FORMATS_READ}",
            FIRST_TWO,
        )
    if delimiter == "," and next_after and not is_chosen:
        tails = [row.cells[target + 1 :] for row in rows if len(row.cells) > target + 2]
        if all(t[0] == "0" and t[1].isdecimal() for t in tails) and set(after) <= {"0", "1"}:
            raise AmbiguityError.of(
                f"Line {line} seems to have a decimal comma between commas. Write a point.",
                FIRST_TWO,
            )
    if not is_chosen and target == 1 and _lists_nodes(rows):
        raise AmbiguityError.of(
            "This looks like a table of nodes, since no name in it comes twice. Open the table of "
            "edges, which has a source and a target on each row.",
            FIRST_TWO,
        )
    cells = [cell for row in rows for cell in row.cells]
    if width > 3 and all(to_number(cell) in (0, 1) for cell in cells) and not is_chosen:
        raise AmbiguityError.of(
            "This looks like a matrix of 0 and 1, but an adjacency matrix has as many rows as "
            "columns.",
            FIRST_TWO,
        )
    rest = [cell for row in rows for cell in row.cells[target + 1 :] if cell]
    is_once_each = len({row.cells[0] for row in rows}) == len(rows)
    is_measure = any(is_value(cell) and not cell.isdecimal() for cell in rest)
    if rest and is_once_each and not is_measure and not is_chosen:
        if delimiter == SPACES and len({len(row.cells) for row in rows}) > 1:
            raise AmbiguityError.of(
                "The rows differ in length, as in an adjacency list.", _AS_ADJACENCY, FIRST_TWO
            )
        draft.note("Read each row as one edge, with attributes after its ends.", _AS_ADJACENCY)
