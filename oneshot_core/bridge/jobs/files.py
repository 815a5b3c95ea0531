"""Jobs for opening a file."""

from base64 import b64decode
from collections.abc import Iterator
from typing import NotRequired, TypedDict, cast

from oneshot_core.bridge.shapes import FidelityChoices, NetworkDocument, RequestData
from oneshot_core.errors import OneshotError
from oneshot_core.io.loading import read_into
from oneshot_core.io.reading.building import build
from oneshot_core.io.reading.choices import Choices
from oneshot_core.io.reading.draft import Draft, Preview
from oneshot_core.io.reading.fidelities import MissingFidelityError
from oneshot_core.io.reading.measures import Candidate
from oneshot_core.io.reading.notices import AmbiguityError, Notice, Remedy
from oneshot_core.io.reading.options import Options
from oneshot_core.model.network import Network
from oneshot_core.topologies.suggestion import with_suggested_request

_MOST_CELLS = 30
_LONGEST_CELL = 60


class ReadingOptions(TypedDict, total=False):
    """The keyword arguments of `load` that say how to read a file."""

    encoding: str | None
    sheet: str | None
    delimiter: str | None
    table: str | None
    header_line: int | None
    columns: list[str] | None
    mirrored: str | None
    exact_names: bool


class FileRemedy(TypedDict):
    """Reading again with these changes decides a notice's matter otherwise."""

    label: str
    options: ReadingOptions
    choices: FidelityChoices


class FileNotice(TypedDict):
    """Something that was inferred, left out or refused."""

    text: str
    remedies: list[FileRemedy]


class Question(TypedDict):
    """What is known of a file in which `missing` edges have no fidelity."""

    nodes: int
    edges: int
    missing: int
    with_length: int
    candidates: list[Candidate]


class TableRow(TypedDict):
    """The first cells of a line."""

    line: int
    cells: list[str]


class TableData(TypedDict):
    """How a table was taken apart. A workbook has sheets, and no encoding or delimiter."""

    encoding: str | None
    sheets: list[str]
    sheet: str | None
    delimiter: str | None
    table: str
    header_line: int
    columns: list[str]
    rows: list[TableRow]


class FileReading(TypedDict):
    """The network, or the question that the user must answer first, or why it was refused."""

    network: NotRequired[NetworkDocument]
    question: NotRequired[Question]
    refusal: NotRequired[FileNotice]
    notices: list[FileNotice]
    table: NotRequired[TableData]


def read(
    data: str, choices: FidelityChoices | None = None, options: ReadingOptions | None = None
) -> Iterator[FileReading | None]:
    """What comes of the file in base64 `data`. A table is shown even if it is refused."""
    draft = Draft()
    reading: FileReading = {"notices": []}
    try:
        draft.options = Options(**options or {})
        read_into(draft, b64decode(data))
        yield None
        network = yield from build(draft, Choices(**choices or {}))
        reading["network"] = NetworkDocument(network.to_dict())
    except MissingFidelityError as error:
        reading["question"] = {
            "nodes": len(draft.nodes or ()),
            "edges": len(draft.edges),
            "missing": error.missing,
            "with_length": error.with_length,
            "candidates": error.candidates,
        }
        if choices:
            reading["refusal"] = _notice(Notice(error.problem))
    except AmbiguityError as error:
        reading["refusal"] = _notice(error.notice)
    except OneshotError as error:
        reading["refusal"] = _notice(Notice(str(error)))
    reading["notices"] = [_notice(notice) for notice in draft.notices]
    if draft.preview:
        reading["table"] = _table(draft.preview, draft.encoding)
    yield reading


def _notice(notice: Notice) -> FileNotice:
    return {"text": notice.text, "remedies": [_remedy(remedy) for remedy in notice.remedies]}


def _remedy(remedy: Remedy) -> FileRemedy:
    change, is_option = {remedy.option: remedy.value}, hasattr(Options, remedy.option)
    return {
        "label": remedy.purpose[0].upper() + remedy.purpose[1:],
        "options": cast(ReadingOptions, change if is_option else {}),
        "choices": cast(FidelityChoices, {} if is_option else change),
    }


def _table(preview: Preview, encoding: str | None) -> TableData:
    return {
        "encoding": encoding,
        "sheets": preview.sheets,
        "sheet": preview.sheet,
        "delimiter": preview.delimiter,
        "table": preview.table,
        "header_line": preview.header_line,
        "columns": preview.columns,
        "rows": [
            {"line": line, "cells": [cell[:_LONGEST_CELL] for cell in cells[:_MOST_CELLS]]}
            for line, cells in preview.rows
        ],
    }


def suggest(network: Network) -> list[RequestData]:
    """The requests of a network that had none, once one has been chosen for it."""
    requests: list[RequestData] = with_suggested_request(network).to_dict()["requests"]
    return requests


JOBS = {"read": read, "suggest": suggest}
