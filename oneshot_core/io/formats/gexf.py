"""GEXF, as Gephi and networkx write it."""

from xml.etree.ElementTree import Element

from oneshot_core.io.formats.markup import declared, only_graph, own_attributes
from oneshot_core.io.formats.packing import unpack
from oneshot_core.io.reading.draft import ENDS, Attributes, Draft
from oneshot_core.io.reading.limits import check_values
from oneshot_core.io.reading.numbers import to_number


def read_gexf(root: Element, draft: Draft) -> None:
    """Of a network that changes with time, every node and edge is read, with its last values."""
    graph = only_graph(root)
    draft.graph = {"name": graph.get("name") or None}
    draft.nodes, draft.edges = _items(graph, "node"), _items(graph, "edge")
    default = graph.get("defaultedgetype")
    draft.directed = None if default is None else default == "directed"
    for element, edge in zip(graph.iter("edge"), draft.edges, strict=True):
        if (kind := element.get("type")) and (kind == "directed") != bool(draft.directed):
            edge["directed"] = kind == "directed"
        if "networkx_key" in edge:
            edge["key"] = edge.pop("networkx_key")
    if graph.get("mode") == "dynamic":
        draft.note("Time was ignored: every node and edge was read, with its last values.")
    unpack(draft)


def _items(graph: Element, kind: str) -> list[Attributes]:
    keys, defaults = {}, {}
    for group in graph.findall("attributes"):
        for key in group.findall("attribute") if group.get("class") == kind else ():
            title, held = key.get("title", key.get("id", "")), key.get("type", "string")
            keys[key.get("id")] = title, held
            if default := key.findtext("default", "").strip():
                defaults[title] = declared(default, held)
    elements = list(graph.iter(kind))
    check_values(len(elements) * len(defaults))
    items = []
    for element in elements:
        item = defaults | own_attributes(element)
        item.pop("type", None)
        for value in element.findall("attvalues/attvalue"):
            name = value.get("for", value.get("id", ""))
            title, held = keys.get(name, (name, "string"))
            item[title] = declared(value.get("value", ""), held)
        if (place := element.find("position")) is not None:
            # Gephi's y grows upwards.
            item["pos"] = [to_number(place.get(axis)) for axis in "xy"]
        own = ("id",) if kind == "node" else ENDS
        if kind == "node" and item.get("id") != element.get("id"):
            item.setdefault("label", item["id"])
        items.append(item | {name: element.get(name) for name in own})
    return items
