"""Whatever GML or GraphML cannot hold rides along as JSON, in one attribute.

Other programs see the plain attributes, and we get everything back.
"""

import json
from collections.abc import Callable

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.node_link import parse_json
from oneshot_core.io.reading.draft import Attributes, Draft
from oneshot_core.model.network import Network

PACKED = "oneshot"


def parts_of(network: Network) -> tuple[Attributes, list[Attributes], list[Attributes]]:
    """The attributes of the graph, of each node and of each edge."""
    document = network.to_dict()
    requests = {"requests": document["requests"]} if network.requests else {}
    return document.get("graph", {}) | requests, document["nodes"], document["edges"]


def pack(item: Attributes, fits: Callable[[str, object], bool], **packed: object) -> Attributes:
    """The attributes that fit, and one more for the others and for `packed`."""
    plain = {key: value for key, value in item.items() if key != PACKED and fits(key, value)}
    packed = {key: value for key, value in item.items() if key not in plain} | packed
    return plain | ({PACKED: json.dumps(packed)} if packed else {})


def unpack(draft: Draft) -> Draft:
    """Undo `pack` throughout a draft. A node's packed id replaces the one that edges refer to."""
    nodes = draft.nodes or []
    ids = [str(node.get("id")) for node in nodes]
    holders = [i for i in (draft.graph, *nodes, *draft.edges) if isinstance(i.get(PACKED), str)]
    # Parsed as one list, so that the limits apply to them all together.
    try:
        unpacked = parse_json("[" + ",".join(item.pop(PACKED) for item in holders) + "]")
    except NetworkError:
        unpacked = None
    if not isinstance(unpacked, list) or [type(each) for each in unpacked] != [dict] * len(holders):
        raise NetworkError(f'An attribute called "{PACKED}" is damaged: it must be a JSON object.')
    for item, attributes in zip(holders, unpacked, strict=True):
        item.update(attributes)
    rename_ends(draft, {old: node.get("id") for old, node in zip(ids, nodes, strict=True)})
    return draft


def rename_ends(draft: Draft, names: Attributes) -> None:
    """Point the edges at nodes whose ids have changed."""
    for edge in draft.edges:
        for end in ("source", "target"):
            if end in edge:
                edge[end] = names.get(str(edge[end]), edge[end])
