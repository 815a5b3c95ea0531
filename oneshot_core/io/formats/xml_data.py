"""Telling the kinds of XML apart."""

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.gexf import read_gexf
from oneshot_core.io.formats.graphml import read_graphml
from oneshot_core.io.formats.markup import parse_xml
from oneshot_core.io.reading.draft import Draft
from oneshot_core.support.checks import shown


def read(text: str, draft: Draft) -> None:
    """Each kind is known by its root."""
    root = parse_xml(text)
    if root.tag == "graphml":
        read_graphml(root, text, draft)
    elif root.tag == "gexf":
        read_gexf(root, draft)
    else:
        raise NetworkError(
            f"This is XML but not GraphML or GEXF: it starts with {shown(root.tag)}. "
            "Export the network as one of those."
        )
