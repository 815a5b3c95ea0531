"""Links that a file lists once in each direction. Counted twice, they would double every pair."""

import re
from collections import Counter
from functools import lru_cache

from oneshot_core.io.reading.draft import Attributes, Draft
from oneshot_core.io.reading.notices import Remedy
from oneshot_core.io.reading.numbers import is_blank, to_number
from oneshot_core.model.wording import counted

KEEP_BOTH = Remedy("keep both directions as pairs of their own", "mirrored", "keep")
_MERGE = Remedy("count them once", "mirrored", "merge")

# These tell one arc from another, or describe one end, and say nothing of the pair.
_NOT_A_VALUE = re.compile(
    r"(?:edge|link|networkx|original|su|u|)[ _]?(?:id|key)|(?:shared[ _])?name|label|text|index"
    r"|no\.?|nr\.?|row|#|column 1|unnamed.*|(?:source|target|from|to|src|dst)(?:[ _].*|port|)",
    re.IGNORECASE,
)


def settle_directions(draft: Draft) -> None:
    """Opposite arcs with equal values are one pair.

    So are the edges of a file that does not say whether it is directed, if each has its mirror.
    """
    chosen = draft.options.mirrored
    arcs = [i for i, edge in enumerate(draft.edges) if _is_arc(edge, draft)]
    if arcs:
        draft.note("Direction was ignored: an entangled pair works both ways.")
    if chosen == "keep" or (draft.own and not chosen and not arcs and not draft.preview):
        return
    is_directed = bool(arcs) and not draft.native
    considered = arcs if is_directed and not chosen else list(range(len(draft.edges)))
    mirrors = _mirrors(draft.edges, considered)
    is_all = 2 * len(mirrors) == len(draft.edges)
    if chosen or is_directed or (is_all and draft.directed is None and not draft.own):
        _merge(draft, mirrors)
    elif mirrors and not draft.native and (is_all or (draft.directed is None and not draft.own)):
        draft.note(
            f"Kept {counted(len(mirrors), 'edge')} with the values of another in the opposite "
            "direction as further pairs.",
            _MERGE,
        )


def _is_arc(edge: Attributes, draft: Draft) -> bool:
    """GraphML and GEXF let an edge differ from its graph."""
    own = None if draft.own else edge.get("directed")
    return own if isinstance(own, bool) else bool(draft.directed)


def _mirrors(edges: list[Attributes], indices: list[int]) -> set[int]:
    """The later of each two edges that run opposite ways with equal values."""
    ends = {(edges[index]["source"], edges[index]["target"]) for index in indices}
    unmatched: Counter[object] = Counter()
    found = set()
    for index in indices:
        source, target = edges[index]["source"], edges[index]["target"]
        if (target, source) not in ends:
            continue
        values = _values(edges[index])
        if unmatched[target, source, values]:
            unmatched[target, source, values] -= 1
            found.add(index)
        else:
            unmatched[source, target, values] += 1
    return found


def _values(edge: Attributes) -> frozenset[tuple[str, object]]:
    return frozenset(
        (key, value if (number := to_number(value)) is None else f"{number:.12g}")
        for key, value in edge.items()
        if isinstance(value, str | int | float)
        and value == value  # NaN is how tables say that there is none.
        and not is_blank(value)
        and _is_value(key)
    )


@lru_cache(maxsize=1024)
def _is_value(key: str) -> bool:
    return not _NOT_A_VALUE.fullmatch(key)


def _merge(draft: Draft, mirrors: set[int]) -> None:
    if mirrors:
        draft.keep_edges([index for index in range(len(draft.edges)) if index not in mirrors])
        draft.note(
            f"Counted {counted(len(mirrors), 'pair')} once that the file lists in both directions.",
            KEEP_BOTH,
        )
    ends = {(edge["source"], edge["target"]) for edge in draft.edges}
    values: dict[tuple[str, str], set[object]] = {}
    for edge in draft.edges:
        if (edge["target"], edge["source"]) in ends:
            values.setdefault((edge["source"], edge["target"]), set()).add(_values(edge))
    if unequal := sum(values[a, b] != values[b, a] for a, b in values) // 2:
        draft.note(
            f"On {counted(unequal, 'link')} the two directions have different values, so each is "
            "a pair of its own."
        )
