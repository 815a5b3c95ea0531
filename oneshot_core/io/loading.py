"""Reading a network from a file."""

import os
import warnings
from collections.abc import Sequence

from oneshot_core.errors import NetworkError
from oneshot_core.io.files import file_bytes
from oneshot_core.io.formats import format_of
from oneshot_core.io.reading.building import build
from oneshot_core.io.reading.decoding import decode
from oneshot_core.io.reading.draft import Draft
from oneshot_core.io.reading.fidelities import Choices
from oneshot_core.io.reading.limits import check_bytes
from oneshot_core.model.network import Network
from oneshot_core.support.pauses import completed


def load(
    path: str | os.PathLike[str],
    *,
    fidelity: float | Sequence[float] | None = None,
    fidelity_from: str | None = None,
    werner_from: str | None = None,
    pairs_per_link: int = 1,
    seed: int = 0,
    encoding: str | None = None,
) -> Network:
    """Read node-link JSON, GML, GraphML, a table or an edge list, known by its content.

    An edge without a fidelity takes the attribute named by `fidelity_from`, or the one named by
    `werner_from` as a Werner parameter. Failing that it takes `fidelity`: a constant, or a band
    `(low, high)` that is drawn from with `seed`. Each such edge becomes `pairs_per_link` parallel
    edges. `encoding` is for text in a code page that is not recognised.

    Every node gets coordinates. Whatever was dropped or inferred is reported as a warning.
    Time and memory are linear in the size of the file.

    >>> import tempfile
    >>> from pathlib import Path
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = Path(folder, "links.csv")
    ...     _ = path.write_text("from,to\\nA,B\\nB,C\\n")
    ...     load(path, fidelity=0.95, pairs_per_link=2)
    <Network: 3 nodes, 4 edges>
    """
    choices = Choices(
        fidelity=fidelity,
        fidelity_from=fidelity_from,
        werner_from=werner_from,
        pairs_per_link=pairs_per_link,
        seed=seed,
    )
    draft = read_draft(file_bytes(path), encoding)
    network = completed(build(draft, choices))
    for notice in draft.notices:
        warnings.warn(notice, stacklevel=2)
    return network


def read_draft(data: bytes, encoding: str | None = None) -> Draft:
    """What a file of any format says."""
    check_bytes(len(data))
    notices: list[str] = []
    text = decode(data, encoding, notices)
    if not text or text.isspace():
        raise NetworkError("The file is empty.")
    draft: Draft = format_of(text).module().read(text)
    draft.notices[:0] = notices
    return draft
