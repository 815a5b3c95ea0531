"""The shapes that several modules of jobs take or give."""

from typing import Any, NewType, TypedDict

# Parts of the native document. app/model/document.ts has a type of each name.
NetworkDocument = NewType("NetworkDocument", dict[str, Any])
RequestData = NewType("RequestData", dict[str, Any])


class ProblemOptions(TypedDict, total=False):
    """The keyword arguments of `pose`."""

    source: str
    target: str
    k_max: int
    weight: str
    swap_order: str
    risk: float
    min_success: float


class FidelityChoices(TypedDict, total=False):
    """The keyword arguments of `load`."""

    fidelity: float | list[float] | None
    fidelity_from: str
    werner_from: str
    fidelity_from_length: list[float]
    pairs_per_link: int
    seed: int
