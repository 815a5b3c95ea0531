"""Reading XML within the limits."""

from typing import Any
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from oneshot_core.errors import NetworkError
from oneshot_core.io.reading.draft import Attributes
from oneshot_core.io.reading.limits import check_depth, check_values
from oneshot_core.io.reading.numbers import typed, unwrapped
from oneshot_core.model.network import check_size


def parse_xml(text: str) -> Element:
    """The root element, with namespace prefixes dropped from tags. Nothing is ever expanded."""
    # Every attribute has its "=", and one tag with millions of them would be built in one go.
    check_values(text.count("=") // 2)
    builder, parser = TreeBuilder(), expat.ParserCreate()
    counts = {"node": 0, "edge": 0}
    depth = elements = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth, elements
        depth, elements = depth + 1, elements + 1
        check_depth(depth)
        check_values(elements)
        tag = tag.rpartition(":")[2]
        if tag in counts:
            counts[tag] += 1
            check_size(counts["node"], counts["edge"])
        builder.start(tag, attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag.rpartition(":")[2])

    def doctype(name: str, system: str | None, public: str | None, has_subset: int) -> None:
        if has_subset:
            raise NetworkError(
                f"Line {parser.CurrentLineNumber + skipped} declares XML entities or defaults, "
                "which Oneshot never expands. Remove the <!DOCTYPE …> block."
            )

    parser.buffer_text = True
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.CharacterDataHandler, parser.StartDoctypeDeclHandler = builder.data, doctype
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))
    try:
        parser.Parse(body, True)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code).replace("no element found", "the file is cut short")
        raise NetworkError(f"Line {error.lineno + skipped} is not valid XML: {cause}.") from None
    except UnicodeError:
        raise NetworkError("The file has characters that XML does not allow.") from None
    return builder.close()


def only_graph(root: Element) -> Element:
    """The one graph in a file."""
    graphs = root.findall("graph")
    if len(graphs) != 1:
        raise NetworkError(f"The file holds {len(graphs)} graphs, and Oneshot needs exactly one.")
    return graphs[0]


def own_attributes(element: Element) -> Attributes:
    """Some programs write values in the tag itself. Those with a dot or a prefix are not values."""
    return {
        name: text if name in ("id", "source", "target", "label") else typed(text)
        for name, text in element.items()
        if text and not {".", ":"} & set(name)
    }


def declared(text: str, kind: str) -> Any:
    """A value of its declared type. One that is not stays text."""
    try:
        if kind in ("int", "long", "integer") and len(text) < 40:
            return int(unwrapped(text))
        if kind in ("float", "double"):
            return float(unwrapped(text))
    except ValueError:
        return text
    truth = {"true": True, "1": True, "false": False, "0": False}
    return truth.get(text.strip().lower(), text) if kind == "boolean" else text
