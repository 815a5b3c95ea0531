import json

import pytest
import yaml

from oneshot_core import Hardware, OneshotError, generate, load, save
from oneshot_core.errors import LimitError
from oneshot_core.io.saving import loss_notice, written
from tests.io.reading import opened, triples
from tests.support import close_to, network_of

SQUIDASM = """
shared: &link {fidelity: 9e-1, prob_success: 0.3}
stacks:
  - {name: NO, qdevice_typ: generic, qdevice_cfg: {T1: 10_000}}
  - {name: 010}
links:
  - {stack1: NO, stack2: 010, typ: depolarise, cfg: {<<: *link}}
  - {stack1: NO, stack2: 010, typ: perfect}
  - {stack1: NO, stack2: 010, typ: heralded, cfg: {length: 1_000}}
"""
NETQASM = """nodes:
  - {name: a, gate_fidelity: 0.9}
  - {name: b}
links:
  - {name: ch1, node_name1: a, node_name2: b, noise_type: Depolarise, fidelity: 0.9}
  - {name: ch2, node_name1: a, node_name2: b, noise_type: NoNoise, fidelity: 0.5}
  - {name: ch3, node_name1: a, node_name2: b, noise_type: Bitflip, fidelity: 0.8}
"""


def test_squidasm_gives_the_fidelity_itself_and_names_stay_text():
    assert triples(SQUIDASM, fidelity=0.7) == [("NO", "010", f) for f in (0.9, 1, 0.7)]
    network, (notice,) = opened(SQUIDASM, fidelity=0.7)
    assert network.edges[2].km == 1000 and "prob_success, T1" in notice
    with pytest.raises(OneshotError, match="Edge 3 has no fidelity"):
        opened(SQUIDASM)


def test_netqasm_gives_the_werner_parameter():
    network, notices = opened(NETQASM, fidelity=0.7)
    assert [edge.fidelity for edge in network.edges] == close_to([0.925, 1, 0.7])
    assert all(word in " ".join(notices) for word in ("Werner", "Bitflip", "gate_fidelity"))


def test_sequence_joins_routers_at_a_bsm_node_with_the_lower_fidelity():
    document = {
        "templates": {n: {"MemoryArray": {"fidelity": f}} for n, f in (("x", 0.9), ("y", 0.8))},
        "nodes": [
            {"name": "P", "type": "QuantumRouter", "template": "x", "memo_size": 5},
            {"name": "M", "type": "BSMNode"},
            {"name": "Q", "type": "QuantumRouter", "template": "y"},
        ],
        "qchannels": [
            {"source": end, "destination": "M", "distance": metres}
            for end, metres in (("P", 500), ("Q", 2000))
        ],
    }
    network, (lower, left_out) = opened(json.dumps(document))
    (edge,) = network.edges
    assert (len(network.nodes), edge.fidelity, edge.km) == (2, 0.8, 2.5)
    assert "lower" in lower and "memo_size" in left_out
    document["qchannels"].pop()
    with pytest.raises(OneshotError, match="'M' needs a quantum channel from each of two"):
        opened(json.dumps(document))


def as_the_simulator_sees(text):
    def bare(item):
        if isinstance(item, dict):
            return {key: bare(value) for key, value in item.items() if key != "oneshot"}
        return list(map(bare, item)) if isinstance(item, list) else item

    return json.dumps(bare(yaml.safe_load(text)))


@pytest.mark.parametrize(
    ("name", "seen"), [("squidasm", 0.8), ("netqasm", 0.8), ("sequence", 0.85)]
)
def test_the_notice_says_what_the_simulator_does_not_see(name, seen):
    edges = [("A", "B", 0.7), ("B", "A", 0.9), ("B", "C", 0.8), ("C", "D", 0.85)]
    network = network_of(*edges).with_hardware(Hardware(gate_error=0.01))
    found = triples(as_the_simulator_sees(written(network, name)))
    assert [f for *_, f in found] == close_to([0.9, seen, 0.85])
    notice = loss_notice(network, name)
    assert "parallel edges" in notice and "the hardware" in notice
    assert ("fidelities of 1 link" in notice) == (name == "sequence")


def test_an_edit_of_a_written_link_beats_what_is_packed_in_it():
    text = written(network_of(("A", "B", 0.85), ("A", "B", 0.8)), "squidasm")
    edited = text.replace("fidelity: 0.85\n", "fidelity: 0.95\n")
    assert triples(edited) == [("A", "B", 0.95)] * 2


def test_saving_yaml_needs_its_format(tmp_path):
    network = generate("chain")
    with pytest.raises(OneshotError, match="squidasm or netqasm"):
        save(network, tmp_path / "a.yaml")
    with pytest.warns(UserWarning, match="NetQASM .* Left out: requests, positions"):
        save(network, tmp_path / "a.yaml", format="netqasm")
    assert load(tmp_path / "a.yaml") == network


LAUGHS = "".join(f"l{n + 1}: &l{n + 1} [{', '.join([f'*l{n}'] * 9)}]\n" for n in range(9))


@pytest.mark.parametrize(
    ("text", "error", "message"),
    [
        ("stacks: &l0 [a]\n" + LAUGHS, LimitError, "1,000,000 values"),
        (f"a: &a {'x' * 10**5}\nstacks: [{'*a, ' * 300}]\n", LimitError, "more than 20 MB"),
        ("stacks:\n " + "[" * 70, LimitError, "nested more than 64"),
        ("stacks: &a [*a]\n", OneshotError, "Line 1 has an alias"),
        ("stacks:\n  - !!python/name:os.getcwd", OneshotError, "Line 2 has a YAML tag"),
        ("stacks:\n  - name: a\n - b", OneshotError, "Line 3 is not valid YAML"),
        ("nodes:\n  - a\n", OneshotError, "neither"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_yaml_is_held_to_the_limits(text, error, message):
    with pytest.raises(error, match=message):
        opened(text)
