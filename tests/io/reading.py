"""Reading files that are given as text or bytes."""

from dataclasses import fields

from oneshot_core.io.loading import read_into
from oneshot_core.io.reading.building import build
from oneshot_core.io.reading.choices import Choices
from oneshot_core.io.reading.draft import Draft
from oneshot_core.io.reading.options import Options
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


def opened(content, draw=True, **choices):
    """The network and its notices."""
    options = {each.name: choices.pop(each.name, each.default) for each in fields(Options)}
    draft = Draft(Options(**options))
    read_into(draft, content.encode() if isinstance(content, str) else content)
    network = completed(build(draft, Choices(**choices), draw=draw))
    return network, [str(notice) for notice in draft.notices]


def triples(content, **choices):
    network, _ = opened(content, **choices)
    name = {node.id: node.name for node in network.nodes}
    return [(name[edge.source], name[edge.target], edge.fidelity) for edge in network.edges]
