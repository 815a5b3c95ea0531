"""Whatever another format cannot hold rides along as JSON, in one attribute.

Other programs see the plain attributes, and we get everything back.
"""

import json
from collections.abc import Callable, Iterator

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.parsed import parse_json
from oneshot_core.io.reading.attributes import HARDWARE
from oneshot_core.io.reading.draft import Attributes, Draft
from oneshot_core.model.network import Network

PACKED = "oneshot"

_Fits = Callable[[str, object], bool]


def parts_of(network: Network) -> tuple[Attributes, list[Attributes], list[Attributes]]:
    """The attributes of the graph, of each node and of each edge."""
    document = network.to_dict()
    graph = document.get("graph", {})
    graph |= {"requests": document["requests"]} if network.requests else {}
    graph |= {HARDWARE: network.hardware.to_dict()} if network.has_hardware else {}
    return graph, document["nodes"], document["edges"]


def pack(item: Attributes, fits: _Fits, **packed: object) -> Attributes:
    """The attributes that fit, and one more for the others and for `packed`."""
    plain = {key: value for key, value in item.items() if key != PACKED and fits(key, value)}
    packed = {key: value for key, value in item.items() if key not in plain} | packed
    return plain | ({PACKED: json.dumps(packed)} if packed else {})


def named_nodes(
    network: Network, items: list[Attributes], fits: _Fits
) -> Iterator[tuple[str, Attributes]]:
    """For a format that knows a node by one distinct name: that name, and all else packed."""
    distinct = len({node.name for node in network.nodes}) == len(network.nodes)
    for node, item in zip(network.nodes, items, strict=True):
        name = node.name if distinct else node.id
        own = {key: item.pop(key, None) for key in ("id", "label")}
        if own["label"] == name and fits("label", name):
            del own["label"]
        yield name, pack(item, fits, **own)


def unpacked(items: list[Attributes]) -> list[Attributes]:
    """Take out what each item has packed."""
    holders = [item for item in items if isinstance(item.get(PACKED), str)]
    # Parsed as one list, so that the limits apply to them all together.
    try:
        parsed = parse_json("[" + ",".join(item[PACKED] for item in holders) + "]")
    except NetworkError:
        parsed = None
    if not isinstance(parsed, list) or [type(each) for each in parsed] != [dict] * len(holders):
        raise NetworkError(f'An attribute called "{PACKED}" is damaged: it must be a JSON object.')
    contents = iter(parsed)
    return [
        item.pop(PACKED) and next(contents) if isinstance(item.get(PACKED), str) else {}
        for item in items
    ]


def unpack(draft: Draft) -> bool:
    """Undo `pack` throughout a draft. Returns whether the nodes are just as Oneshot wrote them.

    A node's packed id replaces the one that edges refer to. A label that was edited stays.
    """
    nodes = draft.nodes or []
    items = [draft.graph, *nodes, *draft.edges]
    contents = unpacked(items)
    ids, is_edited = [str(node.get("id")) for node in nodes], False
    taken = set()
    for node, own in zip(nodes, contents[1:], strict=False):
        if "label" in own and _is_renamed(node.get("label"), own):
            del own["label"]
            is_edited = True
        if "id" in own and str(own["id"]) in taken:
            # A copy of another node's entry.
            own["id"], is_edited = node.get("label", node.get("id")), True
        taken.add(str(own.get("id")))
    for item, own in zip(items, contents, strict=True):
        item.update(own)
    new = {old: node.get("id") for old, node in zip(ids, nodes, strict=True)}
    draft.rename_ends(new)
    return any(contents[1 : len(nodes) + 1]) and not is_edited


def _is_renamed(label: object, own: Attributes) -> bool:
    written = [name for name in (own["label"], own.get("id")) if isinstance(name, str)]
    # A label that cannot be printed does not survive in the file, so says nothing.
    return label is not None and str(label) not in written and all(map(str.isprintable, written))
