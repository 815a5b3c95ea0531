"""Writing CSV."""

import json
import re
from collections.abc import Iterable, Sequence

from oneshot_core.io.reading.limits import check_values
from oneshot_core.io.reading.numbers import typed
from oneshot_core.model.network import Network

# A table that starts so is taken to be ours, and nothing is inferred of it.
OWN_HEADER = ["source", "target", "fidelity", "id"]

# A spreadsheet runs text that starts with = + - or @, and we skip text that looks like a comment.
_RISKY = re.compile(r"'*+\s*+(?:[=+\-@#%]|//)|'*+[\t\r]")
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n#|\u200b\ufeff]|//|^\s|\s$')


def unguarded(cell: str) -> str:
    """Undo the apostrophe of `to_csv`."""
    return cell[1:] if cell.startswith("'") and _RISKY.match(cell) else cell


def to_csv(rows: Iterable[Sequence[object]]) -> str:
    """CSV in which text stays text: an apostrophe goes before whatever would be a formula."""

    def cell(value: object) -> str:
        if not isinstance(value, str):
            return "" if value is None else str(value)
        text = f"'{value}" if _RISKY.match(value) else value
        # Quoted for the other delimiters too, which a spreadsheet in another locale splits at.
        return '"' + text.replace('"', '""') + '"' if _NEEDS_QUOTES.search(text) else text

    table = "".join(",".join(map(cell, row)) + "\n" for row in rows)
    # Without the mark, Excel reads UTF-8 in the local code page.
    return table if table.isascii() else "\ufeff" + table


def write(network: Network) -> str:
    """One edge a row, with its other attributes and the labels of its ends."""
    edges = network.to_dict()["edges"]
    for edge in edges:
        for end in ("source", "target"):
            if label := network.node(edge[end]).label:
                edge[f"{end}_label"] = label
    names = list(dict.fromkeys([*OWN_HEADER, *(key for edge in edges for key in edge)]))
    check_values(len(names) * len(edges))

    return to_csv([names, *([_flat(edge.get(name)) for name in names] for edge in edges)])


def _flat(value: object) -> object:
    return json.dumps(value) if isinstance(value, dict | list) else value


def losses(network: Network) -> list[str]:
    """What a table of edges cannot hold."""
    joined = {end for edge in network.edges for end in (edge.source, edge.target)}
    held = {
        "nodes without edges": len(joined) < len(network.nodes),
        "positions": any(node.x is not None for node in network.nodes),
        "other attributes of nodes": any(node.extra for node in network.nodes),
        "requests": bool(network.requests),
        "the network's sigma": network.sigma is not None,
        "the hardware": network.has_hardware,
        "the types of some attributes": any(
            value is not None and (isinstance(value, bool) or typed(str(value)) != value)
            for edge in network.edges
            for value in edge.extra.values()
        ),
    }
    return [what for what, is_there in held.items() if is_there]
