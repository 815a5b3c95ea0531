"""Jobs for the gallery's generators."""

from collections.abc import Iterator
from typing import Any

from oneshot_core.io.reading.fidelities import Choices
from oneshot_core.topologies.generators import FAMILIES, generating


def families() -> list[dict[str, Any]]:
    """The table of families."""
    return [
        {
            "name": name,
            "title": family.title,
            "summary": family.summary,
            "parameters": [
                each._asdict() | {"whole": isinstance(each.default, int)}
                for each in family.parameters
            ],
        }
        for name, family in FAMILIES.items()
    ]


def generate(
    family: str, choices: dict[str, Any], parameters: dict[str, float]
) -> Iterator[dict[str, Any] | None]:
    """A generated network, as a native document."""
    network = yield from generating(family, Choices(**choices), parameters)
    yield network.to_dict()


JOBS = {"families": families, "generate": generate}
