"""From a draft to a network: the steps that all formats share."""

from dataclasses import replace

from oneshot_core.drawing.layout.placing import given_points, place, with_points
from oneshot_core.io.reading import attributes, names
from oneshot_core.io.reading.choices import Choices
from oneshot_core.io.reading.coordinates import set_coordinates
from oneshot_core.io.reading.directions import settle_directions
from oneshot_core.io.reading.draft import Attributes, Draft
from oneshot_core.io.reading.fidelities import MissingFidelityError, edges_with_fidelities
from oneshot_core.io.reading.lengths import adopt_lengths
from oneshot_core.io.reading.limits import Copier
from oneshot_core.io.reading.numbers import is_blank, to_number
from oneshot_core.model.network import Network, check_size
from oneshot_core.model.wording import counted
from oneshot_core.support.pauses import Work


def build(draft: Draft, choices: Choices, *, draw: bool = True) -> Work[Network]:
    """Check and complete a draft, adding to its notices.

    `draw` gives every node a place. Coordinates in other units are always converted.
    """
    check_size(len(draft.nodes or ()), len(draft.edges))
    nodes = _settle(draft)
    is_drawn = draft.native or (draft.own and all("x" in node for node in nodes))
    rescale = not is_drawn and set_coordinates(draft)
    yield
    document = {
        "graph": draft.graph,
        "nodes": nodes,
        "edges": _edges(draft, choices),
        "requests": draft.requests,
        **({} if draft.hardware is None else {"version": 2, "hardware": draft.hardware}),
    }
    yield
    network = Network.from_dict(Copier().copy(document))
    if not draw and not rescale:
        return network
    known = given_points(network)
    if is_drawn and len(known) == len(nodes):
        return network
    if known and len(known) < len(nodes):
        draft.note(f"Placed {counted(len(nodes) - len(known), 'node')} that had no coordinates.")
    if shared := len(known) - len(set(known.values())):
        draft.note(f"Moved {counted(shared, 'node')} that lay on top of another.")
    return with_points(network, (yield from place(network, rescale=rescale)))


def _settle(draft: Draft) -> list[Attributes]:
    """Find what the file means by its names, attributes and directions. Returns the nodes."""
    if not draft.native:
        attributes.adopt_graph(draft)
    nodes = names.settle_ends(draft)
    _drop_self_loops(draft)
    if not draft.native:
        attributes.adopt_items(draft, nodes)
        if not draft.own and not draft.ids_are_names:
            names.prefer_labels(draft, nodes)
        attributes.drop_stale_requests(draft, nodes)
    if not draft.own:
        names.note_case(draft, nodes)
    attributes.note_unused_hardware(draft, nodes)
    settle_directions(draft)
    return nodes


def _drop_self_loops(draft: Draft) -> None:
    kept = [index for index, edge in enumerate(draft.edges) if edge["source"] != edge["target"]]
    if loops := len(draft.edges) - len(kept):
        draft.note(f"Dropped {counted(loops, 'self-loop')}: a pair needs two different nodes.")
        draft.keep_edges(kept)


def _edges(draft: Draft, choices: Choices) -> list[Attributes]:
    by_length = choices.fidelity_from_length is not None
    if by_length or not draft.own:
        adopt_lengths(draft, needed=by_length)
    try:
        return edges_with_fidelities(draft, choices)
    except MissingFidelityError as error:
        bare = [dict(edge) for edge in draft.edges if is_blank(edge.get("fidelity"))]
        adopt_lengths(replace(draft, edges=bare, notices=[]), needed=True)
        error.with_length = sum(to_number(edge.get("km")) is not None for edge in bare)
        raise
