"""Giving every edge a fidelity. For one that has none it is the user's choice, never a guess."""

from collections.abc import Sequence

from oneshot_core.errors import NetworkError, OptionError
from oneshot_core.io.reading.choices import Choices
from oneshot_core.io.reading.draft import Attributes, Draft
from oneshot_core.io.reading.measures import Candidate, candidates, settle_measure
from oneshot_core.io.reading.notices import Remedy
from oneshot_core.io.reading.numbers import is_blank, to_number
from oneshot_core.model.network import check_size
from oneshot_core.model.werner import MIN_FIDELITY, fidelity_of
from oneshot_core.model.wording import counted
from oneshot_core.support.checks import shown

_ARGUMENTS = (
    "fidelity=0.95",
    "fidelity=(0.9, 0.99)",
    "fidelity_from_length=(0.98, 2000)",
    "fidelity_from or werner_from",
)


class MissingFidelityError(NetworkError):
    """Some edges have no fidelity. `candidates` describes the attributes that could serve."""

    def __init__(self, problem: str, missing: int = 0, candidates: Sequence[Candidate] = ()):
        super().__init__(problem)
        self.problem = problem
        self.missing = missing
        self.candidates = list(candidates)
        # How many of them have a length, or can be given one.
        self.with_length = 0

    def advice(self, constant: str, band: str, by_length: str, attribute: str) -> str:
        """The problem and the ways out, with the options spelt as the caller spells them."""
        text = f"{self.problem} Choose a constant ({constant}) or a random band ({band})"
        if self.with_length == self.missing:
            text += f", or a decay with length ({by_length})"
        if names := [shown(each["name"]) for each in self.candidates if each["usable"]]:
            text += f", or an attribute ({attribute}): {', '.join(names[:8])}"
        return text + "."

    def __str__(self) -> str:
        return self.advice(*_ARGUMENTS)


def edges_with_fidelities(draft: Draft, choices: Choices) -> list[Attributes]:
    """The draft's edges, each with a fidelity. One that had none becomes `pairs_per_link`."""
    key, werner = settle_measure(draft, choices.attribute), choices.werner_from is not None
    own_is_werner = werner and key == "fidelity"
    bare = [index for index, edge in enumerate(draft.edges) if is_blank(edge.get("fidelity"))]
    check_size(0, len(draft.edges) + len(bare) * (choices.pairs_per_link - 1))
    if not bare and not own_is_werner and choices != Choices(seed=choices.seed):
        draft.note("Every edge has its own fidelity, so the choice of one was not used.")
    if bare and choices.attribute is not None and key is None:
        known = ", ".join(shown(each["name"]) for each in candidates(draft.edges)) or "none"
        raise OptionError(
            f"No edge has the attribute {shown(choices.attribute)}. "
            f"Those with numbers are: {known}."
        )

    draws, edges, unmet = choices.draws(), [], []
    for index, edge in enumerate(draft.edges):
        if not is_blank(edge.get("fidelity")):
            edges.append(edge | {"fidelity": _measure(draft, index, "fidelity", own_is_werner)})
            continue
        if key is not None and not is_blank(edge.get(key)):
            values = [_measure(draft, index, key, werner)] * choices.pairs_per_link
        elif (value := choices.at_length(to_number(edge.get("km")))) is not None:
            values = [value] * choices.pairs_per_link
        elif choices.fidelity is not None:
            values = [next(draws) for _ in range(choices.pairs_per_link)]
        else:
            unmet.append(index)
            continue
        edges.append(edge | {"fidelity": values[0]})
        edges += [edge | {"id": None, "fidelity": value} for value in values[1:]]
    others = candidates([draft.edges[index] for index in bare]) if unmet or key is None else []
    if unmet:
        raise MissingFidelityError(_problem(draft, unmet, choices), len(bare), others)
    _note_passed_over(draft, others)
    return edges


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


def _problem(draft: Draft, unmet: list[int], choices: Choices) -> str:
    lacking = "fidelity"
    lacking += "" if choices.attribute is None else f" and no {shown(choices.attribute)}"
    lacking += "" if choices.fidelity_from_length is None else " and no length in km"
    if len(unmet) == len(draft.edges):
        return f"The edges have no {lacking}."
    others = f", like {counted(len(unmet) - 1, 'other edge')}" if len(unmet) > 1 else ""
    return f"{draft.where(unmet[0])} has no {lacking}{others}."


def _note_passed_over(draft: Draft, others: list[Candidate]) -> None:
    for each in others:
        if MIN_FIDELITY <= each["low"] < 1 and each["usable"] and each["name"] != "km":
            draft.note(
                f"The attribute {shown(each['name'])} could be a fidelity, and was not used.",
                Remedy("use it", "fidelity_from", each["name"]),
            )
            return
