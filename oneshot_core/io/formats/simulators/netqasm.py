"""NetQASM's network.yaml. A depolarising link's "fidelity" is its Werner parameter."""

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.parsed import nested, objects
from oneshot_core.io.formats.simulators import links
from oneshot_core.io.formats.simulators.yaml_text import dump_yaml
from oneshot_core.io.reading.draft import Attributes, Draft
from oneshot_core.model.network import Network
from oneshot_core.model.werner import fidelity_of, werner_parameter
from oneshot_core.support.checks import shown

_DEPOLARISING = ("Depolarise", "DiscreteDepolarise")


def describes(document: Attributes) -> bool:
    """Whether parsed data is in this format."""
    given = document.get("links")
    if given == []:
        return isinstance(nodes := document.get("nodes"), list) and "qubits" in links.keys_of(
            *nodes
        )
    return isinstance(given, list) and nested(given[0], "node_name1") is not None


def read(document: Attributes, draft: Draft) -> None:
    """A link with another kind of noise is no Werner pair, so its fidelity is asked for."""
    nodes, given = objects(document, "nodes"), objects(document, "links")
    for position, link in enumerate(given, 1):
        edge = {"source": link.get("node_name1"), "target": link.get("node_name2")}
        draft.edges.append(edge | {"id": link.get("name")} | links.carried(link))
        draft.edges[-1] |= _fidelity(link, f"Link {position}")
    links.fill(draft, document, nodes)
    kinds = [link.get("noise_type") for link in given]
    if not draft.own and any(kind in _DEPOLARISING for kind in kinds):
        draft.note(
            'The "fidelity" of a Depolarise link is its Werner parameter p, so the fidelity is '
            "(1 + 3p)/4."
        )
    if others := [kind for kind in kinds if kind not in (*_DEPOLARISING, "NoNoise")]:
        draft.note(
            f"A link with the noise {shown(others[0])} makes no Werner pair, so its "
            '"fidelity" is kept as "noise_parameter".'
        )
    qubits = [q for node in nodes if isinstance(node.get("qubits"), list) for q in node["qubits"]]
    links.note_left_out(draft, "NetQASM", links.keys_of(*nodes, *qubits), {"name", "id"})


def _fidelity(link: Attributes, what: str) -> Attributes:
    value = links.measure(f"{what}: the fidelity", link.get("fidelity"))
    if link.get("noise_type") == "NoNoise":
        return {"fidelity": 1.0}
    if value is None or link.get("noise_type") not in _DEPOLARISING:
        return {} if value is None else {"noise_parameter": value}
    if not 0 <= value <= 1:
        raise NetworkError(f"{what}: the fidelity must be between 0 and 1, not {value:g}.")
    return {"fidelity": fidelity_of(value)}


def write(network: Network) -> str:
    """Perfect nodes: a relaxation time of 0 switches that noise off."""
    layout = links.laid_out(network)
    nodes = [
        {"name": name, "gate_fidelity": 1.0}
        | {"qubits": [{"id": n, "t1": 0, "t2": 0} for n in range(layout.qubits[name] or 1)]}
        | packed
        for name, packed in layout.nodes.items()
    ]
    joined = [
        {"name": f"link{number}", "node_name1": link.ends[0], "node_name2": link.ends[1]}
        | {"noise_type": "Depolarise", "fidelity": round(werner_parameter(link.fidelity), 14)}
        | link.packed(link.fidelity)
        for number, link in enumerate(layout.links, 1)
    ]
    return dump_yaml({"nodes": nodes, "links": joined} | layout.graph)


def losses(network: Network) -> list[str]:
    """What NetQASM will not see."""
    return links.common_losses(network, lengths=False)
