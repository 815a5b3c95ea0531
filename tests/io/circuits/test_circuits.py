"""Circuits, run by Stim and read by OpenQASM's reference parser."""

import re
from dataclasses import replace

import numpy as np
import openqasm3
import pytest
import stim
from openqasm3 import ast

from oneshot_core import Hardware, Network, OneshotError, evaluate, solve
from oneshot_core.bridge.jobs import circuit as jobs
from oneshot_core.cli import main
from oneshot_core.io.circuits.writing import circuit
from oneshot_core.model.program import run_program
from tests.support import ROOT, close_to, network_of

# Both kinds of operation wait for an input, and the second distillation keeps its second input.
PROGRAM = ["#e1", "#e2", "distill", "#e3", "swap", "#e4", "distill"]
EDGES = [("A", "C", 0.9, 30), ("C", "A", 0.8, 30), ("B", "C", 0.85, 50), ("B", "A", 0.93, 60)]
NOISE = {"gate_error": 0.03, "readout_error": 0.05}
DECAY = {"coherence_time": 0.01, "gate_time": 1e-4}
UNEVEN = {"A": {"gate_error": 0.1, "coherence_time": 0.004}, "C": {"readout_error": 0.12}}
KINDS = {
    "perfect": ({}, {}),
    "noisy": (NOISE, {}),
    "failing swaps": (NOISE, {"C": {"swap_success": 0.6}}),
    "decaying": (DECAY, {}),
    "everything": (NOISE | DECAY | {"swap_success": 0.5}, UNEVEN),
}
every_kind = pytest.mark.parametrize("kind", KINDS)
both_protocols = pytest.mark.parametrize("protocol", ["bbpssw", "dejmps"])


def given(kind, protocol):
    plain = network_of(*(edge[:3] for edge in EDGES))
    edges = [replace(e, extra={"km": row[3]}) for e, row in zip(plain.edges, EDGES, strict=True)]
    values, nodes = KINDS[kind]
    network = replace(plain, edges=edges).with_hardware(
        Hardware(protocol=protocol, **values), nodes
    )
    return network, evaluate(network, run_program(network, PROGRAM)[0])


def exact(text):
    """The chances that no detector fires, and that no observable flips either."""
    model = stim.Circuit(text).detector_error_model()
    outcomes = np.arange(4 << model.num_detectors)
    chances = (outcomes == 0).astype(float)
    for error in (each for each in model.flattened() if each.type == "error"):
        flips = sum(1 << t.val + 2 * t.is_relative_detector_id() for t in error.targets_copy())
        (chance,) = error.args_copy()
        chances = (1 - chance) * chances + chance * chances[outcomes ^ flips]
    return chances[:4].sum(), chances[0]


def every_twirl(network, result, format):
    texts = (circuit(network, result, format, seed) for seed in range(150))
    distinct = {re.sub(r"seed \d+", "", text) for text in texts}
    assert len(distinct) in (1, 9, 27)
    return sorted(distinct)


@every_kind
@both_protocols
def test_stims_error_model_gives_our_figures_exactly(kind, protocol):
    network, result = given(kind, protocol)
    kept, good = np.mean([exact(text) for text in every_twirl(network, result, "stim")], axis=0)
    assert kept == close_to(result.success_probability)
    assert good / kept == close_to(result.fidelity)


@both_protocols
def test_sampling_gives_our_figures(protocol):
    network, result = given("everything", protocol)
    passed, good = [], []
    for seed in range(200):
        sampler = stim.Circuit(circuit(network, result, seed=seed)).compile_detector_sampler(
            seed=1 + seed
        )
        failed, flipped = sampler.sample(2000, separate_observables=True)
        passed.append(~failed.any(axis=1))
        good.append(passed[-1] & ~flipped.any(axis=1))
    assert np.mean(passed) == close_to(result.success_probability, 0.005)
    assert np.sum(good) / np.sum(passed) == close_to(result.fidelity, 0.01)


def test_only_what_can_fail_has_a_detector():
    counts = [stim.Circuit(circuit(*given(kind, "bbpssw"))).num_detectors for kind in KINDS]
    assert counts == [2, 2, 3, 2, 3]


def as_stim(text):
    """What the parsed OpenQASM does, with the noise and the checks that its comments state."""
    statements = {each.span.start_line: each for each in openqasm3.parse(text).statements}
    out, results = [], []

    def index(qubit):
        return qubit.indices[0][0].value

    def result(bit):
        return f"rec[{results.index(int(bit)) - len(results)}]"

    for number, line in enumerate(text.splitlines(), 1):
        each = statements.get(number)
        kind, _, said = line.partition("// ")[2].partition(": ")
        numbers = re.findall(r"\[(\d+)\]", said)
        if isinstance(each, ast.QuantumGate):
            name, qubits = each.name.name, " ".join(str(index(q)) for q in each.qubits)
            angle = "".join(map(openqasm3.dumps, each.arguments))
            names = {"rxpi / 2": "SQRT_X", "rx-pi / 2": "SQRT_X_DAG", "sdg": "S_DAG"}
            out.append(f"{names.get(name + angle, name)} {qubits}")
            if kind == "infidelity":
                out.append(f"DEPOLARIZE1({said}) {index(each.qubits[0])}")
            elif kind == "fully mixed":
                out.append(f"DEPOLARIZE2({float(said) * 15 / 16}) {qubits}")
        elif isinstance(each, ast.DelayInstruction):
            out.append(f"DEPOLARIZE1({float(said or 0) * 3 / 4}) {index(each.qubits[0])}")
        elif isinstance(each, ast.QuantumMeasurementStatement):
            results.append(index(each.target))
            out.append(f"M({said or 0}) {index(each.measure.qubit)}")
        elif isinstance(each, ast.BranchingStatement):
            (gate,), bit = each.if_block, each.condition.index[0].value
            out.append(f"C{gate.name.name} {result(bit)} {index(gate.qubits[0])}")
        elif kind == "check":
            out.append(f"DETECTOR {' '.join(map(result, numbers))}")
        elif kind == "heralded failure":
            results.append(None)
            out += [f"MPAD({said}) 0", "DETECTOR rec[-1]"]
        elif kind == "delivered":
            for observable, basis in enumerate("XZ"):
                out.append(f"MPP {'*'.join(basis + qubit for qubit in numbers)}")
                out.append(f"OBSERVABLE_INCLUDE({observable}) rec[-1]")
    return "\n".join(out)


@both_protocols
@pytest.mark.parametrize("seed", [0, 5])
def test_the_openqasm_parses_and_means_the_same(protocol, seed):
    network, result = given("everything", protocol)
    text = circuit(network, result, "qasm3", seed)
    assert exact(as_stim(text)) == close_to(exact(circuit(network, result, "stim", seed)))
    # The last pair waits for the last distillation: the gates, and 60 km.
    assert text.count("delay[0.0004s]") == 2


def test_a_result_from_other_hardware_runs_on_this_one():
    network, result = given("noisy", "dejmps")
    ideal = given("perfect", "bbpssw")[1]
    assert circuit(network, ideal) == circuit(network, ideal.to_dict()) == circuit(network, result)


def test_a_lone_edge_is_a_circuit():
    network = network_of(("B", "A", 0.25))
    assert exact(circuit(network, solve(network))) == close_to((1, 0.25))


def test_names_stay_in_their_comments():
    name = "x\nX 0\rx q[0];\u2028\x00\ud800 */ é }"
    network = Network.from_dict(
        {
            "nodes": [{"id": "A", "label": name}, {"id": "B"}],
            "edges": [{"id": name, "source": "A", "target": "B", "fidelity": 0.9}],
        }
    )
    plain = network_of(("A", "B", 0.9))
    for format, read in (("stim", stim.Circuit), ("qasm3", openqasm3.parse)):
        texts = [circuit(each, solve(each, "A", "B"), format) for each in (network, plain)]
        assert read(texts[0]) == read(texts[1]) and "é }" in texts[0]


@pytest.mark.parametrize(
    ("options", "cause"),
    [({"format": "qasm"}, "stim, qasm3"), ({"seed": -1}, "seed"), ({"result": 3}, "Result")],
)
def test_bad_arguments_are_named(options, cause):
    network, result = given("perfect", "bbpssw")
    with pytest.raises(OneshotError, match=cause):
        circuit(**{"network": network, "result": result} | options)


def test_the_command_prints_the_circuit(capsys):
    assert main(["circuit", str(ROOT / "static/examples/fan.json"), "--strategy", "sp"]) == 0
    text = capsys.readouterr().out
    assert f"Fidelity {exact(text)[1]:.9f}" in text


def test_the_page_gets_one_step_with_its_wires():
    network, result = given("noisy", "dejmps")
    swap, last = jobs.step(network, PROGRAM[:5]), jobs.step(network, PROGRAM)
    assert [tuple(wire.values()) for wire in swap["wires"]] == [
        ("A", 0, True),
        ("C", 0, False),
        ("C", 1, False),
        ("B", 1, True),
    ]
    acts = [(gate["name"], gate["wires"]) for gate in swap["gates"] if gate["name"] != "wait"]
    assert acts[:2] == [("cx", [1, 2]), ("h", [1])]
    assert acts[-2:] == [("x_if", [2, 3]), ("z_if", [1, 3])]
    assert [wire["input"] for wire in last["wires"] if wire["kept"]] == [1, 1]
    assert jobs.text(network, PROGRAM, "qasm3")["text"] == circuit(network, result, "qasm3")
    with pytest.raises(OneshotError, match="one pair"):
        jobs.step(network, PROGRAM[:2])
