"""Splitting text into rows and cells, as spreadsheets and scripts save it."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from oneshot_core.errors import LimitError, NetworkError
from oneshot_core.io.reading.limits import check_values

SPACES = " "
DELIMITERS = ("\t", ";", ",", "|", SPACES)
MAX_COLUMNS = 1_000
_MOST_LINES_IN_A_ROW = 200

_EMPTY_ROWS = re.compile(r"[\s,;|]*\n")
_COMMENT = re.compile(r'\s*+"?(?:#|//|%)')
_PREAMBLE = re.compile(r"(?:\s*+(?:#|//|%)[^\n]*+)*+")
_TRAILING_COMMENT = re.compile(r"\s(?:#|//)(?:\s|$)")
_WORD = re.compile(r'"((?:[^"]++|"")*+)"(?!\S)|(\{.*\}|\S++(?:\s%(?!\S))?)')
# A spreadsheet runs text that starts with = + - or @, and we skip text that looks like a comment.
_RISKY = re.compile(r"'*+\s*+(?:[=+\-@#%]|//)|'*+[\t\r]")


class Row(NamedTuple):
    """Trimmed cells, less any empty ones at the end. A comment's cells lack its mark."""

    line: int
    cells: list[str]
    comment: bool


class _Lines:
    """A text's lines. `number` is that of the latest."""

    def __init__(self, text: str):
        self._text, self._position, self.number = text, 0, 0

    def next(self) -> str:
        start = self._position
        self._position = self._text.find("\n", start) + 1 or len(self._text)
        self.number += 1
        return self._text[start : self._position]

    def next_filled(self) -> str:
        """Empty rows are passed in one step: Excel can save a million of them."""
        if empty := _EMPTY_ROWS.match(self._text, self._position):
            self.number += self._text.count("\n", *empty.span())
            self._position = empty.end()
        return self.next()


def split_rows(text: str, delimiter: str, *, strict: bool = True) -> Iterator[Row]:
    """The rows that have anything in them.

    `strict` is for reading, as against sampling: it refuses an open quote, and passes on only
    those comments that could be a row whose first name starts with #.
    """
    lines, values = _Lines(text), 0
    while line := lines.next_filled():
        number = lines.number
        values += 1
        if comment := _COMMENT.match(line):
            remark = line[comment.end() :][:2000].replace('"', "")
            cells = [] if strict and not remark[:1].isalnum() else _split(remark, delimiter)
        elif '"' in line and delimiter != SPACES:
            cells = _quoted(line, lines, delimiter, strict)
        else:
            cells = _split(
                _TRAILING_COMMENT.split(line, 1)[0] if _ends_in_note(line) else line, delimiter
            )
        values += len(cells) + lines.number - number
        check_values(values)
        cells = [cell.strip().strip("\u200b\ufeff") for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if len(cells) > MAX_COLUMNS:
            raise LimitError(f"Line {number} has more than {MAX_COLUMNS:,} columns, the limit.")
        if cells:
            yield Row(number, cells, comment is not None)


def _ends_in_note(line: str) -> bool:
    """Whether a remark follows the last cell. A "Lab # 3" in the middle of a row is a name."""
    found = _TRAILING_COMMENT.search(line)
    if not found or line.count('"', 0, found.start()) % 2:
        return False
    after = line[found.end() :]
    return not re.search(r"[\t;|]|,\S", after)


def _split(line: str, delimiter: str) -> list[str]:
    if delimiter != SPACES:
        return line.rstrip(delimiter + "\n").split(delimiter, MAX_COLUMNS)
    words = islice(_WORD.finditer(line) if line.count("{") < 100 else (), MAX_COLUMNS + 1)
    return [word[2] or word[1].replace('""', '"') for word in words] or line.split(
        None, MAX_COLUMNS
    )


def _quoted(first: str, lines: _Lines, delimiter: str, strict: bool) -> list[str]:
    number, ran_out = lines.number, False

    def continued() -> Iterator[str]:
        nonlocal ran_out
        yield first
        yield from islice(iter(lines.next, ""), _MOST_LINES_IN_A_ROW)
        ran_out = True

    try:
        cells = next(csv.reader(continued(), delimiter=delimiter, skipinitialspace=True))
    except csv.Error:
        ran_out, cells = True, []
    if ran_out and strict:
        raise NetworkError(f"Line {number} has a very long cell, or a quote that is never closed.")
    return cells


def without_preamble(text: str, length: int) -> str:
    """`length` characters from the last of the opening comments on, with line numbers kept."""
    preamble = _PREAMBLE.match(text)
    start = text.rfind("\n", 0, len(preamble[0].rstrip()) if preamble else 0) + 1
    return "\n" * text.count("\n", 0, start) + text[start : start + length]


def unguarded(cell: str) -> str:
    """Undo the apostrophe of `to_csv`."""
    return cell[1:] if cell.startswith("'") and _RISKY.match(cell) else cell


def to_csv(rows: Iterable[Sequence[object]]) -> str:
    """CSV in which text stays text: an apostrophe goes before whatever would be a formula."""

    def cell(value: object) -> str:
        if not isinstance(value, str):
            return "" if value is None else str(value)
        text = f"'{value}" if _RISKY.match(value) else value
        # Quoted for the other delimiters too, which a spreadsheet in another locale splits at.
        return '"' + text.replace('"', '""') + '"' if re.search(r'[",;\t\r\n#|]|//', text) else text

    table = "".join(",".join(map(cell, row)) + "\n" for row in rows)
    # Without the mark, Excel reads UTF-8 in the local code page.
    return table if table.isascii() else "\ufeff" + table
