"""Algorithm 2's growing list, entry by entry and in words."""

from collections.abc import Iterator
from itertools import islice

from oneshot_core.errors import LimitError
from oneshot_core.explain.steps import ListEntry, ListOpening
from oneshot_core.model import wording
from oneshot_core.model.network import Network
from oneshot_core.routing.enumeration.algorithm2 import Growth, VirtualEdge, grow

MOST_EDGES = 12
LONGEST_WATCHED = 500


def opening_of_list(network: Network) -> ListOpening:
    """The first trees in the order in which they are made, and whether those are all."""
    if len(network.edges) > MOST_EDGES:
        raise LimitError(
            f"Algorithm 2 can be watched on networks of up to {MOST_EDGES} edges. "
            f"This one has {len(network.edges):,}."
        )
    run = list(islice(grow(network), LONGEST_WATCHED + 1))
    entries = _entries(network, run[:LONGEST_WATCHED])
    return {"entries": list(entries), "complete": len(run) <= LONGEST_WATCHED}


def _entries(network: Network, run: list[Growth]) -> Iterator[ListEntry]:
    """`place` is a position in the list L, from 1. `parents` are positions in `run`, from 0."""
    positions = [position for position, step in enumerate(run) if step.listed]
    listed = [step.made for step in run if step.listed]
    tried = ((i, j) for i in range(len(listed)) for j in range(i))
    place = 0
    for step in run:
        pair, parents = step.made.pair, step.made.parents
        place += step.listed
        skipped = _skipped(listed, tried, parents) if parents else ""
        yield {
            "place": place if step.listed else None,
            "op": pair.op,
            "parents": [positions[parent] for parent in parents],
            "ends": sorted(pair.ends),
            "fidelity": pair.fidelity,
            "edges": pair.edges,
            "record": step.record,
            "caption": skipped + _caption(network, step, place),
        }


def _skipped(
    listed: list[VirtualEdge], tried: Iterator[tuple[int, int]], until: tuple[int, ...]
) -> str:
    clashes = apart = 0
    for i, j in tried:
        if (i, j) == until:
            break
        if listed[i].used & listed[j].used:
            clashes += 1
        else:
            apart += 1
    reasons = [f"{clashes:,} would spend an edge twice"] if clashes else []
    reasons += [f"{apart:,} had no node in common"] if apart else []
    count = wording.counted(clashes + apart, "combination")
    return f"Skipped {count}: {' and '.join(reasons)}. " if reasons else ""


def _caption(network: Network, step: Growth, place: int) -> str:
    pair = step.made.pair
    link = wording.route(network, sorted(pair.ends))
    if not step.made.parents:
        made = f"The list starts with the edges: entry {place} is {link}"
    else:
        i, j = (parent + 1 for parent in step.made.parents)
        how = (
            "both ends, so they are distilled" if pair.op == "distill" else "one node, so they swap"
        )
        made = f"Entries {i} and {j} share {how} into {link}"
    record = f" That is the best {link} pair so far." if step.record else ""
    aside = "" if step.listed else " It spends every edge, so it is set aside."
    return f"{made}, of fidelity {wording.decimal(pair.fidelity)}.{record}{aside}"
