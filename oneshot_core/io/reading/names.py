"""Which node each name means."""

from collections import Counter
from typing import Any

from oneshot_core.errors import NetworkError
from oneshot_core.io.reading.draft import ENDS, Attributes, Draft
from oneshot_core.io.reading.notices import Remedy
from oneshot_core.io.reading.numbers import to_number
from oneshot_core.model.wording import counted
from oneshot_core.support.checks import shown
from oneshot_core.support.spelling import plain_spelling


def as_text(value: Any) -> Any:
    """Ids and labels may be numbers, or tuples as in networkx's grids. Others are left to fail."""
    if isinstance(value, list | tuple) and all(isinstance(p, str | int | float) for p in value):
        return f"({', '.join(map(str, value))})"
    return str(value) if isinstance(value, int | float) and not isinstance(value, bool) else value


def settle_ends(draft: Draft) -> list[Attributes]:
    """Make ids text, and check that every edge joins known nodes. Returns the nodes."""
    for position, node in enumerate(draft.nodes or (), 1):
        node["id"] = as_text(node.get("id"))
        if node["id"] is None:
            raise NetworkError(f"Node {position} has no id.")
        if not isinstance(node["id"], str):
            raise NetworkError(f"Node {position}: the id must be text, not {shown(node['id'])}.")
    for index, edge in enumerate(draft.edges):
        for key in ENDS:
            end = edge[key] = as_text(edge.get(key))
            if not end or not isinstance(end, str):
                raise NetworkError(f"{draft.where(index)} has no {key}.")
    if draft.nodes is None:
        ends = dict.fromkeys(edge[key] for edge in draft.edges for key in ENDS)
        draft.nodes = [{"id": end} for end in ends]
    if not draft.own and not draft.options.exact_names:
        _unify_spellings(draft, draft.nodes)
    known = {node["id"] for node in draft.nodes}
    for index, edge in enumerate(draft.edges):
        for key in ENDS:
            if edge[key] not in known:
                raise NetworkError(
                    f"{draft.where(index)} names the unknown node {shown(edge[key])}."
                )
    return draft.nodes


def _unify_spellings(draft: Draft, nodes: list[Attributes]) -> None:
    used = [node["id"] for node in nodes] + [edge[key] for edge in draft.edges for key in ENDS]
    spellings: dict[str, list[str]] = {}
    for name in dict.fromkeys(used):
        spellings.setdefault(plain_spelling(name), []).append(name)
    # Beside 1.1 and 1.2, a lone 1.0 is a name like them.
    has_decimals = any((to_number(name) or 0) % 1 for name in spellings)
    new = {
        name: plain
        for plain, names in spellings.items()
        for name in names
        if name != plain and plain and (len(names) > 1 or (plain.isdigit() and not has_decimals))
    }
    if not new:
        return
    changed = set(new.values())
    merged: dict[object, Attributes] = {}
    for position, node in enumerate(nodes):
        node["id"] = name = new.get(node["id"], node["id"])
        # An id that is simply repeated is left to fail.
        first = merged.setdefault(name if name in changed else position, node)
        first |= node | first
    nodes[:] = merged.values()
    draft.rename_ends(new)
    old, plain = next(iter(new.items()))
    example = shown(old) if old.isascii() else ascii(old[:40])
    others = f", and {counted(len(new) - 1, 'other name')} likewise" if len(new) > 1 else ""
    draft.note(
        f"Read {example} as another spelling of {shown(plain)}{others}.",
        Remedy("keep every spelling apart", "exact_names", True),
    )


def prefer_labels(draft: Draft, nodes: list[Attributes]) -> None:
    """Programs number the nodes and keep the user's names as labels.

    Where the names are numbers too, asking for node 1 must not give the node named 2.
    """
    labels = Counter(plain_spelling(node["label"]) for node in nodes if node["label"])
    in_the_way = [
        node
        for node in nodes
        if labels[node["id"]] > (plain_spelling(node["label"] or "") == node["id"])
    ]
    taken = {node["id"] for node in nodes}
    if not in_the_way or len(taken) < len(nodes):
        return
    clash = f"{shown(in_the_way[0]['id'])} is one node's label and another's id"
    # On a map of cities, with labels that repeat, a few numbers only mark unnamed junctions.
    if len(labels) < labels.total() and 2 * sum(labels[name] for name in taken) < len(nodes):
        draft.note(f"{clash}. The labels repeat, so it means the id.")
        return
    draft.note(f"{clash}, so nodes go by their labels.")
    new = {}
    for node in nodes if len(labels) == len(nodes) else in_the_way:
        old, name = node["id"], plain_spelling(node["label"] or "")
        if labels[name] == 1:
            node["label"] = None
        else:
            name = old
            while name in labels or name in taken:
                name = f"n{name}"
            taken.add(name)
        node["id"] = new[old] = name
    draft.rename_ends(new)


def note_case(draft: Draft, nodes: list[Attributes]) -> None:
    """Names that differ only in case may well be meant, or may be a slip."""
    seen: dict[str, str] = {}
    for node in nodes:
        name = node["label"] or node["id"]
        if (other := seen.setdefault(name.casefold(), name)) != name:
            draft.note(
                f"{shown(other)} and {shown(name)} differ only in case, and were read as two "
                "nodes. If they are one, spell them alike."
            )
            return
