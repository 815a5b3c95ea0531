"""Reading files that are given as text or bytes."""

from oneshot_core.io.loading import read_draft
from oneshot_core.io.reading.building import build
from oneshot_core.io.reading.fidelities import Choices
from oneshot_core.support.pauses import completed

HOSTILE = [
    "<img src=x onerror=alert(1)>",
    "=1+1",
    "a_b%",
    "@SUM(A1)",
    "'=quoted",
    "# not a comment",
    '"; ]]> &amp; --',
    r"\input{secret} $x^2$ ~&#",
    "Łódź, Zürich; ψ 東京",
]


def opened(content, **choices):
    """The network and its notices."""
    draft = read_draft(content.encode() if isinstance(content, str) else content)
    return completed(build(draft, Choices(**choices))), draft.notices


def triples(content, **choices):
    network, _ = opened(content, **choices)
    name = {node.id: node.name for node in network.nodes}
    return [(name[edge.source], name[edge.target], edge.fidelity) for edge in network.edges]
