"""Reading a network from a file."""

import os
import warnings
from collections.abc import Sequence
from typing import Any

from oneshot_core.errors import NetworkError
from oneshot_core.io.files import file_bytes
from oneshot_core.io.formats import module_named, reader_of
from oneshot_core.io.reading.building import build
from oneshot_core.io.reading.choices import Choices
from oneshot_core.io.reading.decoding import decode
from oneshot_core.io.reading.draft import Draft
from oneshot_core.io.reading.limits import check_bytes
from oneshot_core.io.reading.options import Options
from oneshot_core.model.network import Network
from oneshot_core.support.pauses import completed

_ZIP = b"PK\x03\x04"


def load(
    path: str | os.PathLike[str] | Any,
    *,
    fidelity: float | Sequence[float] | None = None,
    fidelity_from: str | None = None,
    werner_from: str | None = None,
    fidelity_from_length: Sequence[float] | None = None,
    pairs_per_link: int = 1,
    seed: int = 0,
    encoding: str | None = None,
    sheet: str | None = None,
    delimiter: str | None = None,
    table: str | None = None,
    header_line: int | None = None,
    columns: Sequence[str] | None = None,
    mirrored: str | None = None,
    exact_names: bool = False,
) -> Network:
    """Read a network, whose format is known by its content. docs/formats.md lists the formats.

    Whatever was dropped or inferred is reported as a warning, and an option beats any guess.

    Parameters
    ----------
    path : str, Path, DataFrame, array or list of rows
        A file, or a table in memory: an adjacency matrix or one edge a row.
    fidelity : float or (float, float)
        For edges that have none: a constant, or a band that is drawn from with `seed`.
    fidelity_from, werner_from : str
        An attribute that serves before that, as the fidelity or as the Werner parameter.
    fidelity_from_length : (float, float)
        p₀, and L in km. An edge with a length gets the Werner parameter p₀·exp(−km/L).
    pairs_per_link : int
        Each edge that had no fidelity becomes this many parallel edges.
    seed : int
    encoding : str
        For text in a code page that is not recognised.
    sheet : str
        The name of a workbook's sheet.
    delimiter : str
        "tab", "semicolon", "comma", "bar" or "space", or that character.
    table : str
        "edges", "matrix", "counts" (a matrix of numbers of pairs) or "adjacency" (a list).
    header_line : int
        The line of a table's header, from 1. With 0 it has none.
    columns : list of str
        What each column holds, from the left: "source", "target", "fidelity", "sigma", "km",
        "id", "source_label", "target_label" or "other".
    mirrored : str
        "merge" or "keep" edges with equal values in opposite directions.
    exact_names : bool
        Keep the spellings of a name apart, such as 1 and 1.0.

    Returns
    -------
    Network
        Every node has coordinates.

    Examples
    --------
    >>> import tempfile
    >>> from pathlib import Path
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = Path(folder, "links.csv")
    ...     _ = path.write_text("from,to\\nA,B\\nB,C\\n")
    ...     load(path, fidelity=0.95, pairs_per_link=2)
    <Network: 3 nodes, 4 edges>

    Time and memory are linear in the size of the file.
    """
    choices = Choices(
        fidelity=fidelity,
        fidelity_from=fidelity_from,
        werner_from=werner_from,
        fidelity_from_length=fidelity_from_length,
        pairs_per_link=pairs_per_link,
        seed=seed,
    )
    options = Options(
        encoding=encoding,
        sheet=sheet,
        delimiter=delimiter,
        table=table,
        header_line=header_line,
        columns=columns,
        mirrored=mirrored,
        exact_names=exact_names,
    )
    draft = Draft(options)
    if isinstance(path, list | tuple) or hasattr(path, "shape"):
        module_named(".tables.arrays").read_array(path, draft)
    else:
        read_into(draft, file_bytes(path))
    network = completed(build(draft, choices))
    for notice in draft.notices:
        warnings.warn(str(notice), stacklevel=2)
    return network


def read_into(draft: Draft, data: bytes) -> None:
    """Fill a draft with what a file of any format says. After a refusal it has what was found."""
    check_bytes(len(data))
    if data.startswith(_ZIP):
        module_named(".tables.workbook").read(data, draft)
        return
    text = decode(data, draft)
    if not text or text.isspace():
        raise NetworkError("The file is empty.")
    options = draft.options
    reader = module_named(".tables.text") if options.delimiter else reader_of(text)
    reader.read(text, draft)
    if options.sheet is not None:
        draft.note("The file is not a workbook, so the choice of a sheet was not used.")
    if options.describes_table and not draft.preview:
        draft.note("The file is not a table, so the options for tables were not used.")
