"""Fidelities for edges that have none. They are always the user's choice, never a guess."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from random import Random
from typing import Any

from oneshot_core.errors import NetworkError, OptionError
from oneshot_core.io.reading.draft import Attributes, Draft
from oneshot_core.io.reading.numbers import to_number
from oneshot_core.model.network import MAX_EDGES, check_size
from oneshot_core.model.physics import MIN_FIDELITY, fidelity_of
from oneshot_core.model.wording import counted
from oneshot_core.support.checks import checked_seed, number, shown, whole_number

_NOT_MEASURES = {"id", "key", "source", "target", "fidelity", "sigma"}
_MOST_CANDIDATES = 30


@dataclass(frozen=True, kw_only=True)
class Choices:
    """See `load`."""

    fidelity: float | Sequence[float] | None = None
    fidelity_from: str | None = None
    werner_from: str | None = None
    pairs_per_link: int = 1
    seed: int = 0

    def __post_init__(self) -> None:
        self.band()
        whole_number("The number of pairs per link", self.pairs_per_link, 1, MAX_EDGES)
        checked_seed(self.seed)
        for attribute in (self.fidelity_from, self.werner_from):
            if not isinstance(attribute, str | None):
                raise OptionError(f"An attribute's name must be text, not {shown(attribute)}.")
        if self.fidelity_from is not None and self.werner_from is not None:
            raise OptionError("Take one attribute as the fidelity or as the Werner parameter.")

    def band(self) -> tuple[float, float] | None:
        """The lowest and the highest fidelity to give out."""
        if self.fidelity is None:
            return None
        ends = self.fidelity if isinstance(self.fidelity, list | tuple) else [self.fidelity] * 2
        if len(ends) != 2:
            raise OptionError("A band of fidelities is two numbers, the lowest and the highest.")
        low, high = (number("The fidelity", end, MIN_FIDELITY, 1) for end in ends)
        if low > high:
            raise OptionError(f"The band of fidelities runs backwards, from {low:g} to {high:g}.")
        return low, high

    def draws(self) -> Iterator[float]:
        """Endless fidelities from the band, to four places. There are none without a band."""
        random, band = Random(int(self.seed)), self.band()
        while band:
            low, high = band
            yield min(high, max(low, round(low + (high - low) * random.random(), 4)))


class MissingFidelityError(NetworkError):
    """Some edges have no fidelity. `candidates` describes the attributes that could serve."""

    def __init__(self, problem: str, missing: int = 0, candidates: Sequence[Attributes] = ()):
        super().__init__(problem)
        self.problem = problem
        self.missing = missing
        self.candidates = list(candidates)

    def advice(self, constant: str, band: str, as_fidelity: str, as_werner: str) -> str:
        """The problem and the ways out, with the options spelt as the caller spells them."""
        text = f"{self.problem} Choose a constant ({constant}) or a random band ({band})"
        if names := [shown(each["name"]) for each in self.candidates if each["usable"]]:
            text += f", or an attribute ({as_fidelity} or {as_werner}): {', '.join(names[:8])}"
        return text + "."

    def __str__(self) -> str:
        return self.advice("fidelity=0.95", "fidelity=(0.9, 0.99)", "fidelity_from", "werner_from")


def edges_with_fidelities(draft: Draft, choices: Choices) -> list[Attributes]:
    """The draft's edges, each with a fidelity. One that had none becomes `pairs_per_link`."""
    bare = [index for index, edge in enumerate(draft.edges) if _blank(edge.get("fidelity"))]
    check_size(0, len(draft.edges) + len(bare) * (choices.pairs_per_link - 1))
    if not bare and choices != Choices(seed=choices.seed):
        draft.notices.append("Every edge has its own fidelity, so the choice of one was not used.")
    attribute = choices.werner_from if choices.fidelity_from is None else choices.fidelity_from
    if bare and attribute is not None and not any(attribute in edge for edge in draft.edges):
        known = ", ".join(shown(each["name"]) for each in _candidates(draft.edges)) or "none"
        raise OptionError(
            f"No edge has the attribute {shown(attribute)}. Those with numbers are: {known}."
        )

    draws, edges, unmet = choices.draws(), [], []
    for index, edge in enumerate(draft.edges):
        if not _blank(edge.get("fidelity")):
            edges.append(edge | {"fidelity": _measure(draft, index, "fidelity", False)})
            continue
        if attribute is not None and not _blank(edge.get(attribute)):
            value = _measure(draft, index, attribute, choices.werner_from is not None)
            values = [value] * choices.pairs_per_link
        elif choices.fidelity is not None:
            values = [next(draws) for _ in range(choices.pairs_per_link)]
        else:
            unmet.append(index)
            continue
        edges.append(edge | {"fidelity": values[0]})
        edges += [edge | {"id": None, "fidelity": value} for value in values[1:]]
    if unmet:
        lacking = "fidelity" if attribute is None else f"fidelity and no {shown(attribute)}"
        candidates = _candidates([draft.edges[index] for index in bare])
        raise MissingFidelityError(_problem(draft, unmet, lacking), len(bare), candidates)
    return edges


def _blank(value: object) -> bool:
    return value is None or value == ""


def _measure(draft: Draft, index: int, key: str, werner: bool) -> float:
    given = draft.edges[index][key]
    value, low = to_number(given), 0 if werner else MIN_FIDELITY
    if value is not None and low <= value <= 1:
        return fidelity_of(value) if werner else value
    what = "the Werner parameter" if werner else "the fidelity"
    what += "" if key == "fidelity" else f" ({shown(key)})"
    wanted = "a number" if value is None else f"between {low} and 1"
    hint = " Write a percentage with its % sign." if value and 25 <= value <= 100 else ""
    raise NetworkError(f"{draft.where(index)}: {what} must be {wanted}, not {shown(given)}.{hint}")


def _problem(draft: Draft, unmet: list[int], lacking: str) -> str:
    if len(unmet) == len(draft.edges):
        return f"The edges have no {lacking}."
    others = f", like {counted(len(unmet) - 1, 'other edge')}" if len(unmet) > 1 else ""
    return f"{draft.where(unmet[0])} has no {lacking}{others}."


def _candidates(edges: list[Attributes]) -> list[dict[str, Any]]:
    """The attributes that hold numbers, with their range. Those from 0 to 1 come first."""
    values: dict[str, list[float]] = {}
    for edge in edges:
        for key, given in edge.items():
            if key not in _NOT_MEASURES and (value := to_number(given)) is not None:
                values.setdefault(key, []).append(value)
    found: list[dict[str, Any]] = [
        {"name": key, "count": len(numbers), "low": min(numbers), "high": max(numbers)}
        for key, numbers in values.items()
    ]
    for each in found:
        each["usable"] = each["low"] >= 0 and each["high"] <= 1
    return sorted(found, key=lambda each: not each["usable"])[:_MOST_CANDIDATES]
