"""Finding a table's delimiter, its header and its first row."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import islice

from oneshot_core.errors import LimitError, NetworkError
from oneshot_core.io.formats.columns import roles_of
from oneshot_core.io.formats.rows import DELIMITERS, SPACES, Row, split_rows, without_preamble
from oneshot_core.io.reading.numbers import to_number
from oneshot_core.support.checks import shown

_SAMPLE_ROWS = 200
_SAMPLE_CHARACTERS = 200_000
_HEADER_WITHIN = 40
_EXCEL_HINT = re.compile(r'"?sep=([\t;,|])')
_OTHER_FORMATS = {
    "Graphviz DOT": r"\s*+(?:strict\s++)?(?:di)?graph\b[^\n{]{0,80}+\s*+\{",
    "Pajek": r"(?i)\s*+\*(?:vertices|network)\b",
}
_FORMATS_READ = "Oneshot reads node-link JSON, GML, GraphML, and tables with one edge a row."


@dataclass(frozen=True)
class Shape:
    """Edges begin at line `start`. A table without a header has no `headings` or `roles`."""

    delimiter: str
    start: int
    width: int
    header_line: int = 0
    headings: list[str] = field(default_factory=list)
    roles: Sequence[str | None] = ()

    @property
    def delimiter_name(self) -> str:
        """For messages."""
        return {"\t": "a tab", SPACES: "a space"}.get(self.delimiter, f'"{self.delimiter}"')


def find_shape(text: str) -> Shape:
    """The first delimiter that shows a header wins, and failing that the most regular one."""
    for name, opening in _OTHER_FORMATS.items():
        if re.match(opening, text):
            raise NetworkError(f"This looks like a {name} file. {_FORMATS_READ}")
    hint = _EXCEL_HINT.match(text)
    start = without_preamble(text, _SAMPLE_CHARACTERS)
    samples = {each: _sample(start, each) for each in ([hint[1]] if hint else DELIMITERS)}
    if hint:
        samples[hint[1]] = [row for row in samples[hint[1]] if row.line > 1]
    shapes = (_with_header(rows, delimiter) for delimiter, rows in samples.items())
    return next(filter(None, shapes), None) or _without_header(samples)


def _sample(text: str, delimiter: str) -> list[Row]:
    """The first rows. Of each run of comments only the last is kept: it may be the header."""
    rows: list[Row] = []
    try:
        for row in split_rows(text, delimiter, strict=False):
            if rows and rows[-1].comment and row.comment:
                rows.pop()
            rows.append(row)
            if len(rows) == _SAMPLE_ROWS:
                break
    except LimitError:
        # Too many cells under this delimiter. If it is the true one, reading will say so.
        pass
    return rows


def _with_header(rows: list[Row], delimiter: str) -> Shape | None:
    found = None
    for position, row in enumerate(rows[:_HEADER_WITHIN]):
        below = [each.cells for each in islice(rows, position + 1, None) if not each.comment]
        roles = roles_of(row.cells, below)
        if roles is None:
            continue
        # A title such as "Links from Paris to Rome" has both words, and not the rows' width.
        widths = {len(cells) for cells in below[:20]}
        is_prose = row.comment or delimiter == SPACES
        if is_prose and below and len(row.cells) not in widths:
            continue
        above = [each.cells for each in rows[:position] if not each.comment]
        if any(_is_edge(cells, len(row.cells)) for cells in above):
            continue
        found = Shape(delimiter, row.line + 1, len(row.cells), row.line, row.cells, roles)
        if not row.comment:
            break
    return found


def _is_edge(cells: list[str], width: int) -> bool:
    """Whether a row above a would-be header is data, which must not be skipped as a title."""
    if len(cells) != width or not all(cells[:2]):
        return False
    return 0.25 <= (to_number(cells[2]) or 0) <= 1 if width > 2 else to_number(cells[0]) is not None


def _without_header(samples: dict[str, list[Row]]) -> Shape:
    data = {each: [row for row in rows if not row.comment] for each, rows in samples.items()}

    def merit(delimiter: str) -> tuple[bool, bool]:
        rows = [row.cells for row in data[delimiter]]
        splits = 2 * sum(len(cells) > 1 for cells in rows) > len(rows)
        third = [cells[2] for cells in rows if len(cells) > 2]
        measured = sum(to_number(cell) is not None or cell.startswith("{") for cell in third)
        tidy = not any(cell.endswith((",", ";")) for cells in rows for cell in cells[:2])
        return splits, tidy and 2 * measured > len(rows)

    delimiter = max(data, key=merit)
    rows = [row for row in data[delimiter] if len(row.cells) > 1]
    if not merit(delimiter)[0]:
        first = next((row for each in data.values() for row in each), None)
        what = f"Line {first.line} is not an edge: {shown(first.cells[0])}." if first else ""
        raise NetworkError(f"{what or 'The file has no edges.'} {_FORMATS_READ}")
    width = Counter(len(row.cells) for row in rows).most_common(1)[0][0]
    numbers = [[to_number(cell) is not None for cell in row.cells] for row in rows[:2]]
    recurs = any(cell in rows[0].cells[:2] for row in rows[1:] for cell in row.cells[:2])
    if not recurs and not any(numbers[0]) and any(numbers[-1][2 : len(numbers[0])]):
        raise NetworkError(
            f"Line {rows[0].line} looks like a header, {shown(delimiter.join(rows[0].cells))}, but "
            'does not say where the two ends are. Call those columns "source" and "target", or '
            "start a remark with #."
        )
    if delimiter != SPACES:
        width = max(len(row.cells) for row in rows) if width == 2 else width
    elif width > 2 and not merit(delimiter)[1]:
        raise NetworkError(
            f"Line {rows[0].line} is not an edge: {shown(' '.join(rows[0].cells))}. {_FORMATS_READ}"
        )
    return Shape(delimiter, rows[0].line, width)
