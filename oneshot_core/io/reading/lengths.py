"""The lengths of edges, which go to `km`."""

import math
import re

from oneshot_core.io.reading.coordinates import on_globe
from oneshot_core.io.reading.draft import ENDS, Draft
from oneshot_core.io.reading.headings import length_unit
from oneshot_core.io.reading.numbers import is_blank, to_number, typed
from oneshot_core.model.wording import counted
from oneshot_core.support.checks import shown

_EARTH_RADIUS = 6371.0088
_GROUPED = re.compile(r"[1-9]\d{0,2}([.,'\s])\d{3}(?:\1\d{3})*(?:[.,]\d+)?")
_DECIMALS = re.compile(r"([.,])(?:\d{1,2}|\d{4,})(?!\d)|^0([.,])\d")
_LONGEST = 60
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
    mark = _decimal_mark(texts + [str(edge.get("fidelity")) for edge in draft.edges[:100]])
    copied, unread = False, []
    for index, edge in enumerate(draft.edges):
        given = edge.get(key)
        length = _length(given, mark) if isinstance(given, str) else given
        if isinstance(length, int | float) and (number := to_number(length)) is not None:
            edge["km"], copied = number / 1000 if unit == "m" else length, True
        elif not is_blank(given):
            unread.append(index)
        elif key == "km":
            edge.pop(key, None)
    if copied and key != "km":
        draft.note(f"Read {shown(key)} as the length in {'metres' if unit == 'm' else 'km'}.")
    if unread:
        draft.note(
            f"{draft.where(unread[0])}: the length {shown(draft.edges[unread[0]][key])} was not "
            "used. Write a number with no thousands separator."
        )


def _decimal_mark(texts: list[str]) -> str | None:
    """1,370 says nothing of it, but 2,450.25 and 0,95 do."""
    for text in texts:
        if len(text) < _LONGEST and (found := _DECIMALS.search(text)):
            return found[1] or found[2]
    return None


def _length(text: str, mark: str | None) -> float | None:
    text = _UNIT.sub("", text.strip()) if len(text) < _LONGEST else ""
    if grouped := _GROUPED.fullmatch(text):
        separator = grouped[1]
        if separator == "," and mark is None:
            return None
        if separator != (mark or "."):
            text = text.replace(separator, "")
    return number if isinstance(number := typed(text), int) else to_number(text)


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
