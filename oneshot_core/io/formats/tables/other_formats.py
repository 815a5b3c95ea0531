"""Text that would pass for a table, and is something else."""

import re

from oneshot_core.errors import NetworkError

FORMATS_READ = (
    "Oneshot reads edge lists, matrices and adjacency lists (as text or .xlsx), JSON, GML, "
    "GraphML, GEXF and the networks of SeQUeNCe, SquidASM and NetQASM."
)

_COMMENTS = r"(?:\s++|(?:#|//|%)[^\n]*+|/\*(?:[^*]++|\*(?!/))*+\*/)*+"
_OPENINGS = {
    "Graphviz DOT": _COMMENTS + r"(?:strict\s++)?(?:di)?graph\b[^\n{]{0,80}+\s*+\{",
    "Pajek": _COMMENTS + r"\*(?:vertices|network)\b",
    "Matrix Market": r"\s*+%%MatrixMarket",
    "DIMACS": r"(?:\s*+c\b[^\n]*+\n)*+\s*+p\s++(?:edge|col|sp|max|min|mat)\s++\d++\s++\d",
    "LEDA": _COMMENTS + r"LEDA\.GRAPH",
    "UCINET DL": r"\s*+dl[\s,]++n\s*+=",
    "GDF": r"\s*+nodedef>",
    "graph6": r">>(?:graph|sparse|digraph)6<<",
    "Mermaid": r"\s*+(?:graph|flowchart) (?:TD|TB|BT|LR|RL)\b",
    "Tulip": r'\s*+\(tlp "',
    "SNDlib": r"\?SNDlib",
    "Trivial Graph Format": r"(?:\d++(?: [^\n]*+)?\n){2,5000}+#\n\d++ \d",
}


def refuse_other_formats(text: str) -> None:
    """Name the format, so that its words do not become nodes."""
    for name, opening in _OPENINGS.items():
        if re.match(opening, text, re.IGNORECASE):
            raise NetworkError(
                f"This looks like a {name} file, which Oneshot does not read. Export the network "
                "as GraphML, GML or a table of edges."
            )
