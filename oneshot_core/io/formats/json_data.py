"""Telling the kinds of JSON apart."""

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats import node_link
from oneshot_core.io.formats.parsed import nested, parse_json
from oneshot_core.io.formats.simulators import netqasm, sequence, squidasm
from oneshot_core.io.reading.draft import Draft
from oneshot_core.model.document import FORMAT
from oneshot_core.support.checks import shown


def read(text: str, draft: Draft) -> None:
    """Each kind is known by its keys."""
    document = parse_json(text)
    if isinstance(document, list) and document and all(isinstance(x, dict) for x in document):
        # Cytoscape's elements, or the records of pandas.
        document = {"elements" if nested(document[0], "data", "id") else "edges": document}
    if not isinstance(document, dict):
        raise NetworkError(
            f'A network in JSON is an object with "nodes" and "edges", not {shown(document)}.'
        )
    for simulator in () if document.get("format") == FORMAT else (sequence, squidasm, netqasm):
        if simulator.describes(document):
            simulator.read(document, draft)
            return
    if "edges" in document or "links" in document or document.get("format") == FORMAT:
        node_link.read_node_link(document, draft)
    elif "adjacency" in document:
        node_link.read_adjacency(document, draft)
    elif "elements" in document:
        node_link.read_cytoscape(document, draft)
    else:
        raise NetworkError(
            'The document needs a list called "edges". Oneshot reads node-link, adjacency, '
            "Cytoscape and SeQUeNCe JSON, and a list of edges, as from to_json(orient='records')."
        )
