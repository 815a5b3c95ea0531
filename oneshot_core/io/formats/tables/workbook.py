"""Excel's .xlsx, through openpyxl. The archive is checked before the library sees it."""

import io
import warnings
import zipfile
import zlib
from collections.abc import Iterator
from typing import Any

import openpyxl

from oneshot_core.errors import LimitError, NetworkError, OneshotError
from oneshot_core.io.formats.markup import parse_xml
from oneshot_core.io.formats.tables import text as table
from oneshot_core.io.formats.tables.arrays import as_text
from oneshot_core.io.reading.draft import Draft, Preview
from oneshot_core.io.reading.limits import MAX_BYTES, check_values
from oneshot_core.io.reading.notices import Remedy
from oneshot_core.support.checks import one_of, shown

_MOST_PARTS = 1_000
_MOST_SHEETS_TRIED = 20
_MOST_ROWS = 2**20


def read(data: bytes, draft: Draft) -> None:
    """The chosen sheet, or else the first that has a network with a header or a matrix."""
    has_formulas = _check_archive(data)
    book = _Book(data, has_formulas)
    draft.preview = Preview(sheets=book.names)
    name = draft.options.sheet or _likeliest(book, draft)
    draft.preview.sheet = one_of("sheet", name, book.names)
    if not draft.options.sheet and (others := [each for each in book.names if each != name]):
        draft.note(
            f"Read the sheet {shown(name)}, of {len(book.names)}.",
            Remedy(f"read {shown(others[0])} instead", "sheet", others[0]),
        )
    table.read(book.text(name), draft, "\t")


def _check_archive(data: bytes) -> bool:
    """Hold every part to the limits of XML. Returns whether any cell has a formula."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
            if "xl/workbook.xml" not in archive.namelist():
                raise NetworkError(
                    "The file is a zip archive and not an .xlsx workbook. Save the sheet as CSV or "
                    ".xlsx, or unpack the archive."
                )
            if len(members) > _MOST_PARTS or sum(m.file_size for m in members) > MAX_BYTES:
                raise LimitError(
                    f"The workbook unpacks to more than {MAX_BYTES >> 20} MB or "
                    f"{_MOST_PARTS:,} parts, which is the limit."
                )
            if any(m.compress_type not in (0, zipfile.ZIP_DEFLATED) for m in members):
                raise zipfile.BadZipFile
            # A member is cut at the size that it declares, so a false size gains nothing.
            contents = [archive.open(each).read(each.file_size + 1) for each in members]
    except (zipfile.BadZipFile, zlib.error, RuntimeError, ValueError, EOFError, OSError):
        raise _damaged() from None
    elements = formulas = 0
    for content in contents:
        is_wide = content[:2] in (b"\xff\xfe", b"\xfe\xff", b"<\0", b"\0<")
        text = content.decode("utf-16" if is_wide else "utf-8-sig", "replace")
        if text.lstrip().startswith("<"):
            tags = [element.tag for element in parse_xml(text).iter()]
            elements, formulas = elements + len(tags), formulas + tags.count("f")
            check_values(elements)
    return formulas > 0


def _damaged() -> NetworkError:
    return NetworkError("The workbook is damaged. Save the sheet as CSV, or save it again.")


class _Book:
    """The text of each visible sheet. The limits hold for all that are read together."""

    def __init__(self, data: bytes, has_formulas: bool):
        self._data, self._has_formulas = data, has_formulas
        self._texts: dict[str, str] = {}
        self._cells = self._rows = 0
        self._values = self._opened(data_only=True)
        sheets = self._values.worksheets
        self.names: list[str] = [sheet.title for sheet in sheets if sheet.sheet_state == "visible"]
        if not self.names:
            raise NetworkError("The workbook has no visible sheet.")

    def text(self, name: str) -> str:
        if name not in self._texts:
            try:
                with warnings.catch_warnings(action="ignore"):
                    self._texts[name] = as_text(self._read(name))
            except OneshotError:
                raise
            # openpyxl has no error of its own, and raises whatever a bad value leads to.
            except Exception:
                raise _damaged() from None
        return self._texts[name]

    def _opened(self, *, data_only: bool) -> Any:
        try:
            with warnings.catch_warnings(action="ignore"):
                return openpyxl.load_workbook(
                    io.BytesIO(self._data), read_only=True, data_only=data_only, keep_links=False
                )
        except Exception:
            raise _damaged() from None

    def _read(self, name: str) -> Iterator[list[object]]:
        written = self._sheet(self._opened(data_only=False), name) if self._has_formulas else None
        for row in self._sheet(self._values, name):
            self._cells, self._rows = self._cells + len(row), self._rows + 1
            check_values(max(self._cells, self._rows - _MOST_ROWS))
            for cell, formula in zip(row, next(written) if written else (), strict=False):
                if formula.data_type == "f" and cell.value is None and cell.data_type == "n":
                    raise NetworkError(
                        f"The formula in {formula.coordinate} has never been calculated. Open the "
                        "workbook in a spreadsheet and save it."
                    )
            yield [cell.value for cell in row]

    @staticmethod
    def _sheet(book: Any, name: str) -> Iterator[tuple[Any, ...]]:
        # Some programs declare a size that is wrong.
        book[name].reset_dimensions()
        yield from book[name].iter_rows()


def _likeliest(book: _Book, draft: Draft) -> str:
    if len(book.names) == 1:
        return book.names[0]
    merits = {}
    for name in book.names[:_MOST_SHEETS_TRIED]:
        trial = Draft(draft.options)
        try:
            table.read(book.text(name), trial, "\t")
        except LimitError:
            raise
        except OneshotError:
            trial.edges = []
        seen = trial.preview or Preview()
        # A sheet with a proper header is the one, even if a row of it is then refused.
        if ("source" in seen.columns and seen.header_line) or seen.table != "edges":
            return name
        merits[name] = len(trial.edges), bool(seen.rows)
    return max(merits, key=merits.__getitem__)
