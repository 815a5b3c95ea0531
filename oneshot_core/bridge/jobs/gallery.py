"""Jobs for the gallery's generators."""

from collections.abc import Iterator
from typing import TypedDict

from oneshot_core.bridge.shapes import FidelityChoices, NetworkDocument
from oneshot_core.io.reading.choices import Choices
from oneshot_core.topologies.generators import FAMILIES, generating


class FamilyParameter(TypedDict):
    """A setting of a generator."""

    name: str
    title: str
    default: float
    low: float
    high: float
    whole: bool


class FamilyData(TypedDict):
    """A generator."""

    name: str
    title: str
    summary: str
    parameters: list[FamilyParameter]


def families() -> list[FamilyData]:
    """The table of families."""
    return [
        {
            "name": name,
            "title": family.title,
            "summary": family.summary,
            "parameters": [
                {
                    "name": each.name,
                    "title": each.title,
                    "default": each.default,
                    "low": each.low,
                    "high": each.high,
                    "whole": isinstance(each.default, int),
                }
                for each in family.parameters
            ],
        }
        for name, family in FAMILIES.items()
    ]


def generate(
    family: str, choices: FidelityChoices, parameters: dict[str, float]
) -> Iterator[NetworkDocument | None]:
    """A generated network, as a native document."""
    network = yield from generating(family, Choices(**choices), parameters)
    yield NetworkDocument(network.to_dict())


JOBS = {"families": families, "generate": generate}
