"""Jobs for opening a file."""

from base64 import b64decode
from collections.abc import Iterator
from typing import TypedDict

from oneshot_core.bridge.shapes import FidelityChoices, NetworkDocument, RequestData
from oneshot_core.errors import NetworkError
from oneshot_core.io.loading import read_into
from oneshot_core.io.reading.building import build
from oneshot_core.io.reading.choices import Choices
from oneshot_core.io.reading.draft import Draft
from oneshot_core.io.reading.fidelities import MissingFidelityError
from oneshot_core.model.network import Network
from oneshot_core.topologies.suggestion import with_suggested_request


class Candidate(TypedDict):
    """An attribute of the edges that holds numbers. It is `usable` if they lie from 0 to 1."""

    name: str
    count: int
    low: float
    high: float
    usable: bool


class Question(TypedDict):
    """What is known of a file in which `missing` edges have no fidelity."""

    nodes: int
    edges: int
    missing: int
    candidates: list[Candidate]


class Asking(TypedDict):
    """The file opens once the user has answered."""

    question: Question


class Opened(TypedDict):
    """`notices` say what was assumed or left out."""

    network: NetworkDocument
    notices: list[str]


def read(data: str, choices: FidelityChoices | None = None) -> Iterator[Opened | Asking | None]:
    """The network in base64 `data` with its notices, or the question to put to the user."""
    draft = Draft()
    read_into(draft, b64decode(data))
    yield None
    try:
        network = yield from build(draft, Choices(**choices or {}))
    except MissingFidelityError as error:
        if choices:
            raise NetworkError(error.problem) from None
        question: Question = {
            "nodes": len(draft.nodes or ()),
            "edges": len(draft.edges),
            "missing": error.missing,
            "candidates": [
                Candidate(
                    name=each["name"],
                    count=each["count"],
                    low=each["low"],
                    high=each["high"],
                    usable=each["usable"],
                )
                for each in error.candidates
            ],
        }
        yield {"question": question}
    else:
        yield {
            "network": NetworkDocument(network.to_dict()),
            "notices": [n.text for n in draft.notices],
        }


def suggest(network: Network) -> list[RequestData]:
    """The requests of a network that had none, once one has been chosen for it."""
    requests: list[RequestData] = with_suggested_request(network).to_dict()["requests"]
    return requests


JOBS = {"read": read, "suggest": suggest}
