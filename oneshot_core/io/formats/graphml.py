"""GraphML, with the labels and positions that yEd keeps in its own elements."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from oneshot_core.io.formats.markup import declared, only_graph, own_attributes
from oneshot_core.io.formats.packing import pack, parts_of, unpack
from oneshot_core.io.reading.draft import ENDS, Attributes, Draft
from oneshot_core.io.reading.limits import check_values
from oneshot_core.io.reading.numbers import to_number, typed
from oneshot_core.model.network import Network
from oneshot_core.model.wording import counted
from oneshot_core.support.spelling import plain_spelling
from oneshot_core.support.xml_text import NOT_XML, escaped

_TYPES = {bool: "boolean", int: "long", float: "double", str: "string"}
_KINDS = ("graph", "node", "edge")
_OPENING = (
    '<?xml version="1.0" encoding="UTF-8"?>\n'
    '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
)
_OUR_EDGE = re.compile(
    r'\n    <edge id="[^"]++" source="[^"]++" target="[^"]++">\n      <data key="d'
)
# What an NMTOKEN may not hold. Validators follow XML's fourth edition, so letters are few.
_NOT_TOKEN = re.compile(
    r"[^-.:_0-9A-Za-z\xc0-\xd6\xd8-\xf6\xf8-\u0131\u0134-\u013e\u0141-\u0148\u014a-\u017e"
    r"\u0391-\u03a1\u03a3-\u03ce\u0410-\u044f\u3041-\u3094\u30a1-\u30fa\u4e00-\u9fa5]"
)


class _Key(NamedTuple):
    name: str
    type: str


def read_graphml(root: Element, text: str, draft: Draft) -> None:
    """Groups are flattened: their members stay, and their boxes go unless an edge ends there."""
    graph = only_graph(root)
    keys, defaults = _keys(root)
    nodes, edges = list(graph.iter("node")), list(graph.iter("edge"))
    check_values(len(nodes) * len(defaults["node"]) + len(edges) * len(defaults["edge"]))

    def attributes(element: Element) -> Attributes:
        return defaults[element.tag] | own_attributes(element) | _data(element, keys)

    draft.graph = defaults["graph"] | _data(graph, keys)
    draft.directed = {"directed": True, "undirected": False}.get(graph.get("edgedefault", ""))
    for edge in edges:
        ends = {end: edge.attrib[end] for end in ENDS if end in edge.attrib}
        draft.edges.append(attributes(edge) | ends)
        if (directed := edge.get("directed", edge.get("isDirect"))) is not None:
            draft.edges[-1].pop("directed", None)
            if (is_arc := directed in ("true", "1")) != bool(draft.directed):
                draft.edges[-1]["directed"] = is_arc
    joined = {edge.get(end) for edge in edges for end in ENDS}
    kept = [node for node in nodes if node.find("graph") is None or node.get("id") in joined]
    draft.nodes = [attributes(node) for node in kept]
    _prefer_given_ids(draft, draft.nodes, [node.get("id") for node in kept])
    if boxes := len(nodes) - len(kept):
        draft.note(f"Ungrouped the nodes of {counted(boxes, 'group')}.")
    if hyperedges := len(list(graph.iter("hyperedge"))):
        draft.note(f"Dropped {counted(hyperedges, 'hyperedge')}: a pair has two ends.")
    is_laid_out_by_us = text.startswith(_OPENING) and len(_OUR_EDGE.findall(text)) == len(edges)
    draft.own = unpack(draft) or is_laid_out_by_us


def _prefer_given_ids(draft: Draft, nodes: list[Attributes], tags: list[str | None]) -> None:
    """igraph numbers its elements, and keeps the user's ids as data called "id"."""
    given = [node.get("id") for node in nodes]
    if given == tags:
        return
    if len({plain_spelling(str(name)) for name in given}) == len(nodes):
        draft.rename_ends({str(tag): name for tag, name in zip(tags, given, strict=True)})
        draft.note('The nodes go by their data called "id".')
        return
    for node, tag, name in zip(nodes, tags, given, strict=True):
        node["id"] = tag
        node.setdefault("label", name)


def _keys(root: Element) -> tuple[dict[str, _Key], dict[str, Attributes]]:
    keys: dict[str, _Key] = {}
    defaults: dict[str, Attributes] = {kind: {} for kind in _KINDS}
    for element in root.findall("key"):
        name = element.get("id", "")
        key = keys[name] = _Key(element.get("attr.name", name), element.get("attr.type", "string"))
        if default := element.findtext("default", "").strip():
            for kind in _KINDS:
                if element.get("for", "all") in (kind, "all"):
                    defaults[kind][key.name] = declared(default, key.type)
    return keys, defaults


def _data(element: Element, keys: dict[str, _Key]) -> Attributes:
    leaves = (each for each in element if each.tag not in ("data", "desc") and not len(each))
    found: Attributes = {e.tag: typed(text) for e in leaves if (text := (e.text or "").strip())}
    drawn: Attributes = {}
    for data in element.findall("data"):
        name = data.get("key", "")
        key = keys.get(name, _Key(name, "string"))
        if len(data):
            drawn = dict(_drawn(data)) | drawn
        elif value := data.text or data.get("value"):
            found[key.name] = declared(value, key.type)
    return drawn | found


def _drawn(data: Element) -> Iterator[tuple[str, Any]]:
    """What yEd and yEd Live show. They give a box's corner, and we want its centre."""
    for tag in ("Geometry", "RectD"):
        if (box := next(data.iter(tag), None)) is not None:
            sizes = {name.lower(): to_number(value) for name, value in box.items()}
            for axis, extent in (("x", "width"), ("y", "height")):
                if (corner := sizes.get(axis)) is not None:
                    yield axis, corner + (sizes.get(extent) or 0) / 2
    labels = (
        (each.get("Text") or each.text or "").strip()
        for each in data.iter()
        if each.tag in ("NodeLabel", "EdgeLabel", "Label", "Label.Text")
    )
    if label := next(filter(None, labels), None):
        yield "label", " ".join(label.split())


def write(network: Network) -> str:
    """Each attribute is declared once for each type that it takes."""
    graph, nodes, edges = parts_of(network)
    keys: dict[tuple[str, str, str], str] = {}

    def data(kind: str, item: Attributes, indent: str) -> Iterator[str]:
        for name, value in item.items():
            held = next(label for each, label in _TYPES.items() if isinstance(value, each))
            key = keys.setdefault((kind, name, held), f"d{len(keys)}")
            text = str(value).lower() if isinstance(value, bool) else escaped(str(value))
            yield f'{indent}<data key="{key}">{text}</data>'

    body = list(data("graph", pack(graph, _fits), "    "))
    node_tokens, edge_tokens = (_tokens([i["id"] for i in items]) for items in (nodes, edges))
    for kind, items, tokens in (("node", nodes, node_tokens), ("edge", edges, edge_tokens)):
        for item in items:
            name = item.pop("id")
            tag = f'{kind} id="{tokens[name]}"'
            for end in ENDS if kind == "edge" else ():
                tag += f' {end}="{node_tokens[item.pop(end)]}"'
            own = {} if tokens[name] == name else {"id": name}
            # Other programs should still show the node's name.
            if own and kind == "node" and "label" not in item and _fits("label", name):
                item["label"], own["label"] = name, None
            inside = data(kind, pack(item, _fits, **own), "      ")
            body += [f"    <{tag}>", *inside, f"    </{kind}>"]
    lines = [
        _OPENING,
        *(
            f'  <key id="{key}" for="{kind}" attr.name="{escaped(name)}" attr.type="{held}"/>'
            for (kind, name, held), key in keys.items()
        ),
        '  <graph edgedefault="undirected">',
        *body,
        "  </graph>",
        "</graphml>\n",
    ]
    return "\n".join(lines)


def _fits(key: str, value: object) -> bool:
    if isinstance(value, str) and (not value or NOT_XML.search(value)):
        return False
    if isinstance(value, int) and abs(value) >= 2**63:
        return False
    return isinstance(value, str | int | float) and not NOT_XML.search(key)


def _tokens(ids: list[str]) -> dict[str, str]:
    """A distinct NMTOKEN for each id, which is the id itself where that is one."""
    tokens, taken = {}, set(ids)
    for position, name in enumerate(ids):
        token = _NOT_TOKEN.sub("_", name)
        while token != name and token in taken:
            token += f"_{position}"
        taken.add(token)
        tokens[name] = token
    return tokens
