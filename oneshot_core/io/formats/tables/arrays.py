"""Rows in brackets, in a workbook or in memory. Each becomes a table with tabs."""

import math
import re
from collections.abc import Iterable
from typing import Any

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.tables import text as table
from oneshot_core.io.formats.tables.brackets import parts, unquoted
from oneshot_core.io.reading.draft import Draft
from oneshot_core.io.reading.limits import check_bytes, check_values
from oneshot_core.support.checks import shown

_START = re.compile(r"^[^\[{#\n]*+([\[{])", re.MULTILINE)
_NEEDS_QUOTES = re.compile(r'["#({]|//')


def read(text: str, draft: Draft) -> None:
    """A list of lists or of tuples, or MATLAB's rows between semicolons."""
    start = _START.search(text)
    whole = next(parts(text[start.start(1) :], ",; "), "").rstrip(")") if start else ""
    if not whole.endswith(("]", "}")) or whole.count("[") > whole.count("]"):
        raise NetworkError("A bracket is never closed, so the file may be cut short.")
    inside = whole[1:-1].strip()
    if inside.startswith(("[", "(", "{")):
        rows: Iterable[str] = (_inside(row) for row in parts(inside, ", "))
    else:
        rows = parts(inside, ";")
    read_rows(([unquoted(cell) for cell in parts(row, ", ")] for row in rows), draft)


def _inside(row: str) -> str:
    if row == "...":
        return row
    if row[0] + row[-1] not in ("[]", "()", "{}"):
        raise NetworkError(f"Each row must be in brackets, and {shown(row)} is not.")
    return row[1:-1]


def read_array(array: Any, draft: Draft) -> None:
    """A pandas DataFrame, a numpy or scipy array, or a list of rows."""
    check_values(math.prod(getattr(array, "shape", ())))
    if hasattr(array, "columns"):
        rows = [["", *array.columns], *array.itertuples(name=None)]
    else:
        array = array.toarray() if hasattr(array, "toarray") else array
        rows = array.tolist() if hasattr(array, "tolist") else array
    if not isinstance(rows, list | tuple) or not all(isinstance(r, list | tuple) for r in rows):
        raise NetworkError("An array needs two dimensions: rows, and the cells of each.")
    read_rows(rows, draft)


def read_rows(rows: Iterable[Iterable[object]], draft: Draft) -> None:
    """A row's number is its line."""
    table.read(as_text(rows), draft, "\t")


def as_text(rows: Iterable[Iterable[object]]) -> str:
    """One line a row."""
    lines, size, values = [], 0, 0
    for row in rows:
        cells = []
        for value in row:
            cells.append(_cell(value))
            size += len(cells[-1]) + 1
            check_bytes(size)
        values += len(cells)
        check_values(values)
        lines.append("\t".join(cells))
    return "\n".join(lines)


def _cell(value: object) -> str:
    if value is None or isinstance(value, bool):
        return "" if value is None else str(int(value))
    if isinstance(value, int) and value.bit_length() > 128:
        raise NetworkError("A cell holds a number with dozens of digits.")
    text = " ".join(str(value).replace("\0", "").split())
    return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text
