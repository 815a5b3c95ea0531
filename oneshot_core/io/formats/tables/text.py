"""Tables as text: telling edge lists, matrices and adjacency lists apart."""

import re

from oneshot_core.errors import LimitError, NetworkError
from oneshot_core.io.formats.tables.adjacency import read_adjacency
from oneshot_core.io.formats.tables.bare import without_header
from oneshot_core.io.formats.tables.edge_rows import read_edges
from oneshot_core.io.formats.tables.matrix import read_matrix
from oneshot_core.io.formats.tables.other_formats import refuse_other_formats
from oneshot_core.io.formats.tables.rows import Row, split_rows, without_preamble
from oneshot_core.io.formats.tables.shape import (
    likeliest_delimiter,
    own_shape,
    with_header,
)
from oneshot_core.io.reading.draft import Draft, Preview
from oneshot_core.io.reading.options import DELIMITERS

_SAMPLE_ROWS = 200
_SAMPLE_CHARACTERS = 200_000
_PREVIEW_ROWS = 8
_EXCEL_HINT = re.compile(r'"?sep=([\t;,|])[^\n]*+')


def read(text: str, draft: Draft, delimiter: str | None = None) -> None:
    """`delimiter` is for text that was made from cells, and so has no choice of one."""
    options, preview = draft.options, draft.preview or Preview()
    if not options.describes_table and not delimiter:
        refuse_other_formats(text)
    draft.preview, draft.ids_are_names = preview, True
    if hint := _EXCEL_HINT.match(text):
        text = text[hint.end() :]
    known = delimiter or options.separator or (hint and hint[1])
    start = without_preamble(text, _SAMPLE_CHARACTERS)
    samples = {each: _sample(start, each) for each in ([known] if known else DELIMITERS.values())}

    def show(separator: str, first_edge: int = 0) -> None:
        skipped = max(0, sum(row.line < first_edge for row in samples[separator]) - 3)
        rows = samples[separator][skipped : skipped + _PREVIEW_ROWS]
        preview.rows = [(row.line, row.cells) for row in rows]
        preview.delimiter = None if delimiter else separator

    plain = likeliest_delimiter(samples)
    show(plain)
    _refuse_elided(samples[plain])
    kind = options.table or ("edges" if options.columns else None)
    if kind in (None, "matrix", "counts") and (found := read_matrix(text, samples, draft)):
        show(found)
        return
    shape = (
        None if kind == "adjacency" else own_shape(samples, draft) or with_header(samples, draft)
    )
    if not shape and kind != "edges" and (found := read_adjacency(text, samples, draft)):
        show(found)
        return
    shape = shape or without_header(samples[plain], plain, draft)
    show(shape.delimiter, shape.start)
    read_edges(text, shape, draft)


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


def _refuse_elided(rows: list[Row]) -> None:
    for row in rows:
        dots = sum(cell in ("..", "...", "…") for cell in row.cells)
        if not row.comment and (dots == len(row.cells) or (dots and len(row.cells) > 6)):
            raise NetworkError(
                f'Line {row.line} has "..." where printing left values out. Write the whole table, '
                "as with DataFrame.to_csv or numpy.savetxt."
            )
