"""The lengths of edges, which go to `km`."""

import math
import re

from oneshot_core.io.reading.coordinates import on_globe
from oneshot_core.io.reading.draft import ENDS, Draft
from oneshot_core.io.reading.headings import length_unit
from oneshot_core.io.reading.numbers import is_blank, to_number
from oneshot_core.model.wording import counted
from oneshot_core.support.checks import shown

_EARTH_RADIUS = 6371.0088
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
_UNIT = re.compile(r"\s?km$", re.IGNORECASE)


def adopt_lengths(draft: Draft, *, needed: bool) -> None:
    """Take an attribute whose name gives its unit. Where lengths are `needed`, look further."""
    keys = dict.fromkeys(key for edge in draft.edges for key in edge)
    units = {key: unit for key in keys if (unit := length_unit(key)) is not None}
    order = ("km", "m", "") if needed else ("km", "m")
    usable = [key for unit in order for key in units if units[key] == unit]
    if key := "km" if "km" in keys else next(iter(usable), None):
        _copy(draft, key, units[key])
    if needed:
        _measure_on_globe(draft)


def _copy(draft: Draft, key: str, unit: str) -> None:
    texts = [edge[key] for edge in draft.edges if isinstance(edge.get(key), str)]
    commas = [text for text in texts if "," in text]
    is_unclear = commas and all(map(_THOUSANDS.fullmatch, commas))
    if is_unclear and not any("," in str(edge.get("fidelity")) for edge in draft.edges):
        draft.note(
            f"The lengths in {shown(key)} were not used: {shown(commas[0])} could have a decimal "
            "comma or a thousands separator. Write it without the comma."
        )
        return
    copied = False
    for edge in draft.edges:
        given = edge.get(key)
        length = to_number(_UNIT.sub("", given) if isinstance(given, str) else given)
        if length is not None:
            as_given = length if isinstance(given, str) else given
            edge["km"], copied = length / 1000 if unit == "m" else as_given, True
        elif key == "km" and is_blank(given):
            edge.pop(key, None)
    if copied and key != "km":
        draft.note(f"Read {shown(key)} as the length in {'metres' if unit == 'm' else 'km'}.")


def _measure_on_globe(draft: Draft) -> None:
    places = {node["id"]: on_globe(node) for node in draft.nodes or ()}
    count = 0
    for edge in draft.edges:
        here, there = (places[edge[end]] for end in ENDS)
        if edge.get("km") is None and here and there:
            edge["km"] = round(_great_circle(here, there), 3)
            count += 1
    if count:
        draft.note(
            f"Measured {counted(count, 'length')} along the great circle between the ends. Real "
            "fibres are longer."
        )


def _great_circle(here: tuple[float, float], there: tuple[float, float]) -> float:
    """By the haversine formula, from longitudes and latitudes."""
    x1, y1, x2, y2 = map(math.radians, (*here, *there))
    h = math.sin((y2 - y1) / 2) ** 2 + math.cos(y1) * math.cos(y2) * math.sin((x2 - x1) / 2) ** 2
    return 2 * _EARTH_RADIUS * math.asin(min(1, math.sqrt(h)))
