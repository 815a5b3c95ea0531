"""Which attribute of the edges holds the fidelity. An option beats a guess."""

from typing import TypedDict

from oneshot_core.io.reading.draft import Attributes, Draft, Likely
from oneshot_core.io.reading.headings import in_percent, role_of
from oneshot_core.io.reading.numbers import is_blank, look_like_fidelities, to_number
from oneshot_core.support.checks import shown

_NOT_MEASURES = {"id", "key", "networkx_key", "source", "target", "fidelity", "sigma"}
_MOST_CANDIDATES = 30


class Candidate(TypedDict):
    """An attribute of the edges that holds numbers. It is `usable` if they lie from 0 to 1."""

    name: str
    count: int
    low: float
    high: float
    usable: bool


def settle_measure(draft: Draft, asked: str | None) -> str | None:
    """Move the file's own fidelities to "fidelity". Returns the key that `asked` means, if any."""
    keys = list(dict.fromkeys(key for edge in draft.edges for key in edge))
    chosen = None if asked is None else _key_named(asked, keys, draft.aliases)
    if draft.own:
        return chosen
    likely = draft.likely or _named_like_fidelity(draft, keys)
    if likely and likely.key != chosen and (likely.sure or chosen is None):
        if likely.notice:
            draft.note(likely.notice)
        _apply_percent(draft, likely.key)
        for edge in draft.edges:
            if likely.key in edge and is_blank(edge.get("fidelity")):
                edge["fidelity"] = edge.pop(likely.key)
    for key in dict.fromkeys(["fidelity", chosen or "fidelity"]):
        _apply_percent(draft, key)
    return chosen


def _key_named(asked: str, keys: list[str], aliases: dict[str, str]) -> str | None:
    if asked in keys:
        return asked
    known = aliases | {key: key for key in keys}
    folded = {name.casefold(): key for name, key in known.items()}
    return known.get(asked) or folded.get(asked.strip().casefold())


def _named_like_fidelity(draft: Draft, keys: list[str]) -> Likely | None:
    if not any(is_blank(edge.get("fidelity")) for edge in draft.edges):
        return None
    for key in keys:
        if key != "fidelity" and role_of(key) == "fidelity":
            sure = "fidel" in key.lower()
            if sure or look_like_fidelities(edge[key] for edge in draft.edges if key in edge):
                return Likely(key, sure, f"Read the attribute {shown(key)} as the fidelity.")
    return None


def _apply_percent(draft: Draft, key: str) -> None:
    """An attribute is in percent if only then are its values fidelities."""
    edges = [edge for edge in draft.edges if to_number(edge.get(key)) is not None]
    if not edges or not all(25 <= (to_number(edge[key]) or 0) <= 100 for edge in edges):
        return
    if not in_percent(key):
        draft.note("The fidelities are all 25 to 100, so were read as percent.")
    for edge in edges:
        edge[key] = to_number(edge[key], percent=True)


def candidates(edges: list[Attributes]) -> list[Candidate]:
    """The attributes that hold numbers, with their range. Those from 0 to 1 come first."""
    values: dict[str, list[float]] = {}
    for edge in edges:
        for key, given in edge.items():
            if key not in _NOT_MEASURES and (value := to_number(given)) is not None:
                values.setdefault(key, []).append(value)
    found = [
        Candidate(
            name=key, count=len(x), low=min(x), high=max(x), usable=0 <= min(x) <= max(x) <= 1
        )
        for key, x in values.items()
    ]
    return sorted(found, key=lambda each: not each["usable"])[:_MOST_CANDIDATES]
