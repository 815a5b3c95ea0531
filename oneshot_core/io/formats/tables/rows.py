"""Splitting text into rows and cells, as spreadsheets and scripts save it."""

import csv
import re
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from oneshot_core.errors import LimitError, NetworkError
from oneshot_core.io.reading.limits import check_values
from oneshot_core.io.reading.options import SPACES

MAX_COLUMNS = 1_000
_MOST_LINES_IN_A_ROW = 200
_LONGEST_WITH_TUPLES = 10_000

_EMPTY_ROWS = re.compile(r"[\s,;|]*\n")
_COMMENT = re.compile(r'\s*+"?(?:#|//|%)')
_PREAMBLE = re.compile(r"(?:\s*+(?:#|//|%)[^\n]*+)*+")
_TRAILING_COMMENT = re.compile(r"\s(?:#|//)(?:\s|$)")
_WORD = re.compile(r'"((?:[^"]++|"")*+)"(?!\S)|(\S++(?:\s%(?!\S))?)')
# networkx names the nodes of a grid (0, 1), and ends a row in a dict of its attributes.
_TUPLE = re.compile(r"\((?:[^()]++|\((?:[^()]++|\([^()]*+\))*+\))*+\)")
_DICT = re.compile(r"""\{\s*+(?:['"]|\}|\w++\s*+:)""")
_RULE = re.compile(r"[\s|+:]*+[-=─]{3}[-=─\s|+:]*+")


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


def split_rows(
    text: str, delimiter: str, *, strict: bool = True, own: bool = False
) -> Iterator[Row]:
    """The rows that have anything in them.

    `strict` is for reading, as against sampling: it refuses an open quote, and passes on only
    those comments that could be a row whose first name starts with #. In a table of our
    `own`, brackets mean nothing and quotes keep spaces.
    """
    lines, values = _Lines(text), 0
    while line := lines.next_filled():
        number = lines.number
        values += 1
        if comment := _COMMENT.match(line):
            remark = line[comment.end() :][:2000].replace('"', "")
            cells = [] if strict and not remark[:1].isalnum() else _split(remark, delimiter)
        elif own:
            cells = _quoted(line, lines, delimiter, strict)
        else:
            cells = [] if _RULE.fullmatch(line) else _cells(line, lines, delimiter, strict)
        values += len(cells) + lines.number - number
        check_values(values)
        if not (own and '"' in line):
            cells = [cell.strip().strip("\u200b\ufeff") for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        if len(cells) > MAX_COLUMNS:
            raise LimitError(f"Line {number} has more than {MAX_COLUMNS:,} columns, the limit.")
        if cells:
            yield Row(number, cells, comment is not None)


def _cells(line: str, lines: _Lines, delimiter: str, strict: bool) -> list[str]:
    if _ends_in_note(line) and ('"' not in line or delimiter == SPACES):
        line = _TRAILING_COMMENT.split(line, 1)[0]
    last = []
    if (start := _DICT.search(line)) and line.rstrip().endswith("}"):
        before = line[: start.start()]
        if before.count('"') % 2 == 0:
            line, last = before.rstrip(" "), [line[start.start() :]]
            if delimiter != SPACES and not line.endswith(delimiter):
                return [before + last[0]]
            line = line.removesuffix(delimiter)
    if '"' in line and delimiter != SPACES:
        return _quoted(line, lines, delimiter, strict) + last
    if 0 < line.count("(") < 100 and len(line) < _LONGEST_WITH_TUPLES:
        # The text holds no NUL, which can so stand for a delimiter inside brackets.
        line = _TUPLE.sub(lambda found: found[0].replace(delimiter, "\0"), line)
        return [cell.replace("\0", delimiter) for cell in _split(line, delimiter)] + last
    return _split(line, delimiter) + last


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
    words = islice(_WORD.finditer(line), MAX_COLUMNS + 1)
    return [word[2] or word[1].replace('""', '"') for word in words]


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
