"""The job that opens a file."""

from base64 import b64decode
from collections.abc import Iterator
from typing import Any

from oneshot_core.errors import NetworkError
from oneshot_core.formats.building import build
from oneshot_core.formats.fidelities import Choices, MissingFidelityError
from oneshot_core.formats.loading import read_draft


def read(data: str, choices: dict[str, Any] | None = None) -> Iterator[dict[str, Any] | None]:
    """The network in base64 `data` with its notices, or the question to put to the user."""
    draft = read_draft(b64decode(data))
    yield None
    try:
        network = yield from build(draft, Choices(**choices or {}))
    except MissingFidelityError as error:
        if choices:
            raise NetworkError(error.problem) from None
        question = {
            "nodes": len(draft.nodes or ()),
            "edges": len(draft.edges),
            "missing": error.missing,
            "candidates": error.candidates,
        }
        yield {"question": question}
    else:
        yield {"network": network.to_dict(), "notices": draft.notices}


JOBS = {"read": read}
