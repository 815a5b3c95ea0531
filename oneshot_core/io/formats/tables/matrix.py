"""Adjacency matrices, with the nodes' names above, beside, both or neither."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.tables.header import clear_roles, is_number
from oneshot_core.io.formats.tables.rows import MAX_COLUMNS, Row, split_rows
from oneshot_core.io.formats.tables.shape import Samples
from oneshot_core.io.reading.directions import KEEP_BOTH
from oneshot_core.io.reading.draft import Draft, Likely
from oneshot_core.io.reading.notices import AmbiguityError, Remedy
from oneshot_core.io.reading.numbers import is_blank, look_like_fidelities, to_number, unwrapped
from oneshot_core.model.network import MAX_EDGES, check_size
from oneshot_core.support.checks import shown
from oneshot_core.support.spelling import plain_spelling

_MOST_TITLES = 5
_WORDS = {"inf": 0.0, "∞": 0.0, "x": 0.0, ".": 0.0, "false": 0.0, "true": 1.0}
_AS_EDGES = Remedy("read each row as an edge", "table", "edges")


class _Matrix(NamedTuple):
    names: list[str]
    values: list[list[float]]
    lines: list[int]
    header_line: int


def read_matrix(text: str, samples: Samples, draft: Draft) -> str | None:
    """Read the text if it is a matrix, and return its delimiter."""
    is_chosen = draft.options.table is not None
    delimiter = max(samples, key=lambda each: _count_numbers(samples[each]))
    width = max((len(row.cells) for row in samples[delimiter]), default=0)
    if not is_chosen and len(samples[delimiter]) > width + _MOST_TITLES + 1:
        return None
    filled = (row for row in split_rows(text, delimiter, strict=False) if not row.comment)
    rows = list(islice(filled, MAX_COLUMNS + _MOST_TITLES + 2))
    line = draft.options.header_line
    rows = [row for row in rows if row.line >= (line or 0)]
    matrix = next(_readings(rows, is_chosen, line), None)
    if matrix is None and is_chosen:
        raise NetworkError(
            "The table is not a matrix, which has a number or nothing in each cell, as many rows "
            "as columns, and the same names for both."
        )
    if matrix is None:
        return None
    if draft.preview:
        draft.preview.table = draft.options.table or "matrix"
        draft.preview.header_line = matrix.header_line
    _fill(matrix, draft)
    return delimiter


def _count_numbers(sample: list[Row]) -> int:
    cells = (cell for row in sample[:12] if not row.comment for cell in row.cells[:40])
    return sum(bool(cell) and _value(cell) is not None for cell in cells)


def _readings(rows: list[Row], is_chosen: bool, header_line: int | None) -> Iterator[_Matrix]:
    """The ways in which the rows are a matrix, the most evident first."""
    for skipped in range(min(_MOST_TITLES, len(rows) - 1)):
        rest = rows[skipped:]
        margin = min(next(i for i, cell in enumerate(row.cells) if cell) for row in rest)
        for cut in dict.fromkeys([margin, 0]):
            trimmed = [row._replace(cells=row.cells[cut:]) for row in rest]
            for matrix, is_labelled in _layouts(trimmed, header_line):
                if is_chosen or is_labelled or _is_unlike_edges(matrix.values):
                    yield matrix
        is_title = sum(map(is_number, rest[0].cells)) < 2 and not _heads_edges(rest[0])
        if header_line is not None or not is_title:
            return


def _heads_edges(row: Row) -> bool:
    """The row "n1, n2" may head an edge list, but "n1, n2, n3" names nodes."""
    are_numbered = len(row.cells) > 2 and all(cell[-1:].isdigit() for cell in row.cells)
    return not are_numbered and clear_roles(row.cells, []) is not None


def _layouts(rows: list[Row], header_line: int | None) -> Iterator[tuple[_Matrix, bool]]:
    top, below = rows[0], rows[1:]
    count = len(below)
    if header_line != 0 and count > 1 and len(top.cells) in (count, count + 1):
        names, beside = top.cells[-count:], [row.cells[0] for row in below]
        place = {plain_spelling(name): index for index, name in enumerate(beside)}
        # A symmetric matrix with no names also has its first row for its first column.
        is_bare = is_number(top.cells[0]) and len(top.cells) > count
        is_bare &= count < 3 or names != [str(n + 1) for n in range(count)]
        are_alike = len(place) == count and set(place) == set(map(plain_spelling, names))
        if are_alike and all(names) and not is_bare:
            ordered = [below[place[plain_spelling(name)]] for name in names]
            # pandas numbers both the rows and the columns of a short edge list too.
            is_evident = count > 4 or names != [str(n) for n in range(count)]
            yield from ((m, is_evident) for m in _square(names, ordered, 1, top.line))
        is_free = all(top.cells) and len(set(top.cells)) == count == len(top.cells)
        if is_free and not _heads_edges(top):
            yield from ((m, False) for m in _square(names, below, 0, top.line))
    if not header_line:
        numbers = [str(n) for n in range(len(rows))]
        yield from ((m, False) for m in _square(numbers, rows, 0, 0))
        names = [row.cells[0] for row in rows]
        if all(names) and len(set(names)) == len(rows) and not any(map(is_number, names)):
            yield from ((m, False) for m in _square(names, rows, 1, 0))


def _square(names: list[str], rows: list[Row], start: int, header_line: int) -> Iterator[_Matrix]:
    """Rows may end early, where one has every cell or all have names."""
    widest, size = max(len(row.cells) for row in rows) - start, len(names)
    if size < 2 or widest > size or widest < (1 if start and header_line else size):
        return
    values = []
    for row in rows:
        numbers = [_value(cell) for cell in row.cells[start:]]
        if None in numbers:
            return
        values.append([number or 0.0 for number in numbers] + [0.0] * (size - len(numbers)))
    yield _Matrix(names, values, [row.line for row in rows], header_line)


def _value(cell: str) -> float | None:
    if cell in ("0", "0.0") or is_blank(cell):
        return 0.0
    number = to_number(cell)
    return _WORDS.get(unwrapped(cell).lower()) if number is None else number


def _is_unlike_edges(values: list[list[float]]) -> bool:
    """A square of numbers could also be a short list of edges between numbered nodes."""
    diagonal = {row[index] for index, row in enumerate(values)}
    if len(values) == 2 and max(map(max, values)) > 1:
        return False
    if diagonal in ({0}, {1}) and values == [list(column) for column in zip(*values, strict=True)]:
        return True
    if any(0 < value < 1 for row in values for value in row[:2]):
        return all(0 <= value <= 1 for row in values for value in row) or diagonal == {0}
    has_loops = any(row[0] == row[1] for row in values)
    is_binary = all(value in (0, 1) for row in values for value in row)
    return diagonal == {0} and len(values) > 2 and (has_loops or is_binary)


def _fill(matrix: _Matrix, draft: Draft) -> None:
    names, values, lines, header_line = matrix
    options = draft.options
    draft.nodes, draft.directed = [{"id": name} for name in names], False
    if options.table is None:
        numbered = "" if header_line or names[0] != "0" else ", with the nodes numbered from 0"
        draft.note(f"Read the table as an adjacency matrix{numbered}.", _AS_EDGES)
    if any(row[index] for index, row in enumerate(values)):
        draft.note("The diagonal was ignored: a pair needs two different nodes.")
    for i, row in enumerate(values):
        for j, value in enumerate(row):
            twin = values[j][i] if j < i and options.mirrored != "keep" else 0
            if i == j or not value or abs(value - twin) <= 1e-9 * abs(value):
                continue
            if twin:
                raise AmbiguityError.of(
                    f"Line {lines[i]}: the matrix has {value:g} from {shown(names[i])} to "
                    f"{shown(names[j])}, and {twin:g} the other way. Make it symmetric.",
                    KEEP_BOTH,
                )
            edge = {"source": names[i], "target": names[j], "weight": value}
            for _ in range(_count(value, lines[i]) if options.table == "counts" else 1):
                draft.edges.append(dict(edge))
                draft.lines.append(lines[i])
            check_size(len(names), len(draft.edges))
    _interpret(draft)


def _count(value: float, line: int) -> int:
    if value < 0 or not value.is_integer():
        raise NetworkError(f"Line {line}: a count of pairs must be a whole number, not {value:g}.")
    return int(min(value, MAX_EDGES + 1))


def _interpret(draft: Draft) -> None:
    weights = [edge["weight"] for edge in draft.edges]
    draft.aliases = dict.fromkeys(("matrix", "value", "fidelity"), "weight")
    if draft.options.table == "counts" or set(weights) <= {1}:
        for edge in draft.edges:
            del edge["weight"]
    elif look_like_fidelities(weights):
        said = 'Its entries were read as fidelities. As an attribute they are called "weight".'
        draft.likely = Likely("weight", False, said)
    else:
        are_whole = all(weight.is_integer() and weight > 0 for weight in weights)
        remedies = [Remedy("read them as counts of pairs", "table", "counts")] * are_whole
        draft.note('The entries are no fidelities, and are kept as "weight".', *remedies)
