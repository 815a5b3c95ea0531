"""Writes the recordings. Run it with PYTHONPATH set to a checkout of a41b7fa and then this one.

A later release adds a recording of its own. This one is never made again from newer code.
"""

import inspect
import json
from array import array
from collections.abc import Mapping, Sequence
from pathlib import Path

import oneshot_core as oneshot
from tests.released.calls import CALLS, NAMES

# Which of several tied schedules these searches give is not promised.
_FREE_TO_TIE = ("best", "pts", "stp")


def described(value, brief=False):
    """JSON data. An object is its attributes under ".", with its items under "[]"."""
    if isinstance(value, float):
        return float(f"{value:.12g}")
    if value is None or isinstance(value, str | int):
        return value
    if isinstance(value, Mapping):
        return _loosened({key: described(item, brief) for key, item in value.items()})
    if isinstance(value, list | tuple | array):
        return [described(item, brief) for item in value]
    if brief and isinstance(value, oneshot.Network | oneshot.Pair | oneshot.Result):
        figure = "name" if isinstance(value, oneshot.Network) else "fidelity"
        return {".": {figure: described(getattr(value, figure))}}
    found = {}
    inside = not isinstance(value, oneshot.Network)
    for name in dir(value):
        if not name.startswith("_"):
            member = getattr(value, name)
            if name == "to_dict":
                found["to_dict()"] = described(member())
            elif not callable(member):
                whole = name == "schedule" and isinstance(value, oneshot.Result)
                found[name] = described(member, brief=inside and not whole)
    items = {"[]": described(list(value))} if isinstance(value, Sequence) else {}
    return {".": _loosened(found)} | items


def _loosened(facts):
    """Leave out what a search is free to change. An empty dict matches any."""
    if facts.get("strategy") in _FREE_TO_TIE or "alike" in facts:
        for key in ("schedule", "details"):
            if key in facts:
                facts[key] = {".": {}} if "." in facts[key] else {}
    if "success_probabilities" in facts and "schedules" in facts:
        facts["schedules"] = [{".": {}} if "." in each else {} for each in facts["schedules"]]
    return facts


def signatures():
    """The parameters of every public function, class and method."""
    found = {name: getattr(oneshot, name) for name in oneshot.__all__}
    for name, kind in list(found.items()):
        if inspect.isclass(kind):
            methods = (m for m in vars(kind) if m[0] != "_" and callable(getattr(kind, m)))
            found |= {f"{name}.{method}": getattr(kind, method) for method in methods}
    # Only `solve` makes a Result, from internal parts.
    del found["Result"], found["OneshotError"]
    return {
        name: [
            [p.name, p.kind.name, *([] if p.default is p.empty else [repr(p.default)])]
            for p in inspect.signature(function).parameters.values()
        ]
        for name, function in found.items()
    }


def _lines(rows):
    return "".join(
        json.dumps(row, ensure_ascii=False, separators=(",", ":")) + "\n" for row in rows
    )


if __name__ == "__main__":
    here = Path(__file__).parent
    (here / "signatures.jsonl").write_text(_lines(signatures().items()), "utf-8")
    values = [(call, described(eval(call, dict(NAMES)))) for call in CALLS]
    (here / "recorded.jsonl").write_text(_lines(values), "utf-8")
