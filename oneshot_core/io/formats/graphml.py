"""GraphML, with the labels and positions that yEd keeps in its own elements."""

from collections.abc import Iterator
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.markup import parse_xml
from oneshot_core.io.formats.packing import pack, parts_of, unpack
from oneshot_core.io.reading.draft import Attributes, Draft
from oneshot_core.io.reading.limits import check_values
from oneshot_core.io.reading.numbers import to_number
from oneshot_core.model.network import Network
from oneshot_core.model.wording import counted
from oneshot_core.support.checks import shown
from oneshot_core.support.xml_text import NOT_XML, escaped

_TYPES = {bool: "boolean", int: "long", float: "double", str: "string"}
_KINDS = ("graph", "node", "edge")


class _Key(NamedTuple):
    name: str
    type: str


def read(text: str) -> Draft:
    """Groups are flattened: their members stay, and their boxes go unless an edge ends there."""
    root = parse_xml(text)
    if root.tag != "graphml":
        raise NetworkError(f"This is XML but not GraphML: it starts with {shown(root.tag)}.")
    graphs = root.findall("graph")
    if len(graphs) != 1:
        raise NetworkError(f"The file holds {len(graphs)} graphs, and Oneshot needs exactly one.")
    keys, defaults = _keys(root)
    nodes, edges = list(graphs[0].iter("node")), list(graphs[0].iter("edge"))
    check_values(len(nodes) * len(defaults["node"]) + len(edges) * len(defaults["edge"]))

    def attributes(element: Element, *own: str) -> Attributes:
        given = {name: element.attrib[name] for name in own if name in element.attrib}
        return defaults[element.tag] | _data(element, keys) | given

    draft = Draft(graph=attributes(graphs[0]))
    draft.edges = [attributes(edge, "id", "source", "target") for edge in edges]
    ends = {edge.get(end) for edge in draft.edges for end in ("source", "target")}
    kept = [node for node in nodes if node.find("graph") is None or node.get("id") in ends]
    draft.nodes = [attributes(node, "id") for node in kept]
    default = "true" if graphs[0].get("edgedefault") == "directed" else "false"
    draft.directed = any(edge.get("directed", default) == "true" for edge in edges)
    if boxes := len(nodes) - len(kept):
        draft.notices.append(f"Ungrouped the nodes of {counted(boxes, 'group')}.")
    if hyperedges := len(list(graphs[0].iter("hyperedge"))):
        draft.notices.append(f"Dropped {counted(hyperedges, 'hyperedge')}: a pair has two ends.")
    return unpack(draft)


def _keys(root: Element) -> tuple[dict[str, _Key], dict[str, Attributes]]:
    keys: dict[str, _Key] = {}
    defaults: dict[str, Attributes] = {kind: {} for kind in _KINDS}
    for element in root.findall("key"):
        name = element.get("id", "")
        key = keys[name] = _Key(element.get("attr.name", name), element.get("attr.type", "string"))
        if default := element.findtext("default", "").strip():
            for kind in _KINDS:
                if element.get("for", "all") in (kind, "all"):
                    defaults[kind][key.name] = _typed(default, key.type)
    return keys, defaults


def _data(element: Element, keys: dict[str, _Key]) -> Attributes:
    found: Attributes = {}
    drawn: Attributes = {}
    for data in element.findall("data"):
        name = data.get("key", "")
        key = keys.get(name, _Key(name, "string"))
        if len(data):
            drawn = dict(_drawn(data)) | drawn
        elif data.text:
            found[key.name] = _typed(data.text, key.type)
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


def _typed(text: str, kind: str) -> Any:
    """A value that is not of its declared type stays text."""
    try:
        if kind in ("int", "long", "integer") and len(text) < 40:
            return int(text)
        if kind in ("float", "double"):
            return float(text)
    except ValueError:
        return text
    truth = {"true": True, "1": True, "false": False, "0": False}
    return truth.get(text.strip().lower(), text) if kind == "boolean" else text


def write(network: Network) -> str:
    """Each attribute is declared once for each type that it takes."""
    graph, nodes, edges = parts_of(network)
    keys: dict[tuple[str, str, str], str] = {}

    def data(kind: str, item: Attributes, indent: str) -> Iterator[str]:
        for name, value in item.items():
            declared = next(label for each, label in _TYPES.items() if isinstance(value, each))
            key = keys.setdefault((kind, name, declared), f"d{len(keys)}")
            text = str(value).lower() if isinstance(value, bool) else escaped(str(value))
            yield f'{indent}<data key="{key}">{text}</data>'

    body = list(data("graph", pack(graph, _fits), "    "))
    for kind, items in (("node", nodes), ("edge", edges)):
        for item in items:
            names = ("id", "source", "target") if kind == "edge" else ("id",)
            own = {name: item.pop(name) for name in names}
            unfit = {"id": own["id"]} if NOT_XML.search(own["id"]) else {}
            tag = " ".join(f'{name}="{escaped(_spelt_out(text))}"' for name, text in own.items())
            inside = data(kind, pack(item, _fits, **unfit), "      ")
            body += [f"    <{kind} {tag}>", *inside, f"    </{kind}>"]
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        *(
            f'  <key id="{key}" for="{kind}" attr.name="{escaped(name)}" attr.type="{declared}"/>'
            for (kind, name, declared), key in keys.items()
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


def _spelt_out(name: str) -> str:
    return NOT_XML.sub(lambda found: f"\\u{ord(found[0]):04x}", name)
