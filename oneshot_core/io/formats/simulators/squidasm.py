"""SquidASM's network configuration: stacks, and links whose `fidelity` is the fidelity."""

from oneshot_core.io.formats.parsed import nested, objects
from oneshot_core.io.formats.simulators import links
from oneshot_core.io.formats.simulators.yaml_text import dump_yaml
from oneshot_core.io.reading.draft import Attributes, Draft
from oneshot_core.model.network import Network

_USED = {"stack1", "stack2", "typ", "cfg", "fidelity", "length", "length_A", "length_B"}
# A relaxation time of 0 switches that noise off.
_PERFECT = {"T1": 0, "T2": 0, "single_qubit_gate_depolar_prob": 0, "two_qubit_gate_depolar_prob": 0}
_CYCLE_NANOSECONDS = 1000


def describes(document: Attributes) -> bool:
    """Whether parsed data is in this format."""
    return "stacks" in document


def read(document: Attributes, draft: Draft) -> None:
    """A heralded link has a length, and no fidelity short of simulating it."""
    stacks = objects(document, "stacks")
    given = objects(document, "links") if document.get("links") is not None else []
    for position, link in enumerate(given, 1):
        values = {
            key: links.measure(f"Link {position}: the {key}", nested(link, "cfg", key))
            for key in ("fidelity", "length", "length_A", "length_B")
        }
        edge = {"source": link.get("stack1"), "target": link.get("stack2")} | links.carried(link)
        edge["fidelity"] = 1.0 if link.get("typ") == "perfect" else values["fidelity"]
        if km := values["length"] or (values["length_A"] or 0) + (values["length_B"] or 0):
            edge["km"] = km
        draft.edges.append(edge)
    links.fill(draft, document, stacks)
    settings = links.keys_of(
        {key: None for key in document if key == "clinks"},
        *(link.get("cfg") for link in given),
        *(stack.get("qdevice_cfg") for stack in stacks),
    )
    links.note_left_out(draft, "SquidASM", settings, _USED)


def write(network: Network) -> str:
    """Perfect generic devices, and depolarising links that always succeed."""
    layout = links.laid_out(network)
    stacks = [
        {"name": name, "qdevice_typ": "generic"}
        | {"qdevice_cfg": {"num_qubits": max(2, layout.qubits[name])} | _PERFECT}
        | packed
        for name, packed in layout.nodes.items()
    ]
    joined = [
        {"stack1": link.ends[0], "stack2": link.ends[1], "typ": "depolarise"}
        | {"cfg": {"fidelity": link.fidelity, "prob_success": 1, "t_cycle": _CYCLE_NANOSECONDS}}
        | link.packed(link.fidelity)
        for link in layout.links
    ]
    return dump_yaml({"stacks": stacks, "links": joined} | layout.graph)


def losses(network: Network) -> list[str]:
    """What SquidASM will not see."""
    return links.common_losses(network, lengths=False)
