"""Jobs for opening a file."""

from base64 import b64decode
from collections.abc import Iterator
from typing import Any

from oneshot_core.errors import NetworkError
from oneshot_core.io.loading import read_draft
from oneshot_core.io.reading.building import build
from oneshot_core.io.reading.fidelities import Choices, MissingFidelityError
from oneshot_core.model.network import Network
from oneshot_core.topologies.suggestion import with_suggested_request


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


def suggest(network: Network) -> list[dict[str, Any]]:
    """The requests of a network that had none, once one has been chosen for it."""
    requests: list[dict[str, Any]] = with_suggested_request(network).to_dict()["requests"]
    return requests


JOBS = {"read": read, "suggest": suggest}
