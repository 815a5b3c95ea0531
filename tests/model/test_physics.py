"""The formulas, against a density-matrix simulation of the circuits themselves."""

from functools import reduce
from itertools import product

import numpy as np
import pytest

from oneshot_core import Hardware
from oneshot_core.model.operations import Distillation, PerfectDistillation, State, werner_state
from oneshot_core.model.physics import Physics
from tests.support import close_to

I2 = np.eye(2)
X, Z = np.array([[0, 1], [1, 0]]), np.diag([1, -1])
PAULIS = (I2, X, Z, 1j * X @ Z)
H = (X + Z) / np.sqrt(2)
RX = (I2 - 1j * X) / np.sqrt(2)
BITS = np.diag([1, 0]), np.diag([0, 1])
BELL = [np.kron(I2, pauli) @ [1, 0, 0, 1] / np.sqrt(2) for pauli in PAULIS]

# u–m is 40 km and m–v 100 km, so that u–v is 140 km although its own fibre is longer.
FIBRES = [("u", "m", 40), ("m", "v", 100), ("u", "v", 500)]
KINDS = {
    "perfect": lambda dice: {},
    "noisy": lambda dice: {"gate_error": 0.04, "readout_error": 0.07, "swap_success": 0.5},
    "uneven": lambda dice: {"gate_error": dice.random(), "readout_error": dice.random() / 2},
    "decaying": lambda dice: {
        "gate_error": dice.random() / 10,
        "readout_error": dice.random() / 10,
        "coherence_time": dice.uniform(0.002, 0.02),
        "gate_time": dice.random() / 1000,
    },
}


def on(gates):
    """An operator on four qubits from {qubit: gate}."""
    return reduce(np.kron, [gates.get(qubit, I2) for qubit in range(4)])


def apply(rho, gates):
    return on(gates) @ rho @ on(gates).conj().T


def mixed(rho, qubits, chance):
    """With this chance, the qubits are traced out and replaced by fully mixed ones."""
    lost = rho
    for qubit in qubits:
        lost = sum(apply(lost, {qubit: pauli}) for pauli in PAULIS) / 4
    return (1 - chance) * rho + chance * lost


def cnot(rho, control, target, node):
    gate = on({control: BITS[0]}) + on({control: BITS[1], target: X})
    return mixed(gate @ rho @ gate, (control, target), node.gate_error)


def read(rho, qubit, bit, node):
    right, wrong = (apply(rho, {qubit: BITS[each]}) for each in (bit, 1 - bit))
    return (1 - node.readout_error) * right + node.readout_error * wrong


def wait(rho, nodes, seconds):
    for qubit, node in nodes.items():
        rho = mixed(rho, [qubit], 1 - np.exp(-seconds / (node.coherence_time or np.inf)))
    return rho


def together(first, second, nodes):
    """The pairs on qubits 0–1 and 2–3, once both are ready."""
    pairs = [
        sum(w * np.outer(b, b.conj()) for w, b in zip(s[:4], BELL, strict=True))
        for s in (first, second)
    ]
    start = max(first.ready, second.ready)
    rho = wait(np.kron(*pairs), {0: nodes[0], 1: nodes[1]}, start - first.ready)
    return wait(rho, {2: nodes[2], 3: nodes[3]}, start - second.ready), start


def weights(rho, qubits):
    """The Bell weights of two qubits, which sum to the trace."""
    kept = {(0, 1): "abcdefcd->abef", (2, 3): "abcdabgh->cdgh", (0, 3): "abcdebch->adeh"}[qubits]
    pair = np.einsum(kept, rho.reshape([2] * 8)).reshape(4, 4)
    return np.array([(bell.conj() @ pair @ bell).real for bell in BELL])


def simulated_swap(first, second, u, m, v):
    rho, start = together(first, second, (u, m, m, v))
    rho = apply(cnot(rho, 1, 2, m), {1: H})
    rho = sum(
        apply(read(read(rho, 1, phase, m), 2, parity, m), {3: PAULIS[2 * phase + parity]})
        for phase, parity in product((0, 1), repeat=2)
    )
    seconds = m.gate_time + 100 / 200_000
    return weights(wait(rho, {0: u, 3: v}, seconds), (0, 3)), start + seconds


def simulated_distillation(first, second, u, v):
    rho, start = together(first, second, (u, v, u, v))
    keeps_first = weights(rho, (0, 1))[0] >= weights(rho, (2, 3))[0]
    a, b, c, d = (0, 1, 2, 3) if keeps_first else (2, 3, 0, 1)
    rho = apply(rho, {a: RX, c: RX, b: RX.conj(), d: RX.conj()})
    rho = cnot(cnot(rho, a, c, u), b, d, v)
    rho = sum(read(read(rho, c, bit, u), d, bit, v) for bit in (0, 1))
    seconds = max(u.gate_time, v.gate_time) + 140 / 200_000
    return weights(wait(rho, {a: u, b: v}, seconds), (a, b)), start + seconds


def trials(kind, protocol):
    dice = np.random.default_rng(1)
    for extremes in [(0.25, 0.25), (1, 1), (0.25, 1), None, None, None, None]:
        nodes = {name: Hardware(protocol=protocol, **KINDS[kind](dice)) for name in "umv"}
        states = [werner_state(f) for f in extremes or dice.uniform(0.25, 1, 2)]
        if protocol == "dejmps" and not extremes:
            states = [State(*dice.dirichlet([6, 1, 1, 1])) for _ in range(2)]
        if kind == "decaying":
            states = [state._replace(ready=dice.random() / 500) for state in states]
        yield Physics(nodes["u"], nodes, FIBRES), states, nodes


def assert_same(physics, made, bell, ready):
    expected = werner_state(bell[0])[:4] if physics.twirls else tuple(bell)
    assert made[:4] == close_to(expected, 1e-12)
    assert made.ready == close_to(ready if physics.decays else 0, 1e-15)


@pytest.mark.parametrize("protocol", ["bbpssw", "dejmps"])
@pytest.mark.parametrize("kind", KINDS)
def test_swap_is_a_bell_measurement_with_its_correction(kind, protocol):
    for physics, states, nodes in trials(kind, protocol):
        made, success = physics.swap(*states, "u", "m", "v")
        assert_same(physics, made, *simulated_swap(*states, *nodes.values()))
        assert success == nodes["m"].swap_success


@pytest.mark.parametrize("protocol", ["bbpssw", "dejmps"])
@pytest.mark.parametrize("kind", KINDS)
def test_distillation_is_two_cnots_and_a_comparison(kind, protocol):
    for physics, states, nodes in trials(kind, protocol):
        made, success = physics.distill(*states, ("u", "v"))
        bell, ready = simulated_distillation(*states, nodes["u"], nodes["v"])
        assert success == close_to(bell.sum(), 1e-12)
        assert_same(physics, made, bell / bell.sum(), ready)


def test_the_region_is_widest_where_the_paper_says():
    stronger = np.linspace(0.5, 1, 50_001)
    gaps = stronger - PerfectDistillation().weakest_partner(stronger)
    assert gaps.max() == close_to(0.07602, 5e-6)
    assert stronger[gaps.argmax()] == close_to(0.8107, 1e-4)


@pytest.mark.parametrize("rule", [PerfectDistillation(), Distillation(0.98, 0.02, 0.995)])
@pytest.mark.parametrize("share", [0.1, 0.5, 0.95])
def test_the_outline_separates_inside_from_outside(rule, share):
    low, high = rule.window()
    fidelity = low + share * (high - low)
    edge = rule.weakest_partner(fidelity)
    assert rule.helps(fidelity, edge + 1e-6) and not rule.helps(fidelity, edge - 1e-6)


@pytest.mark.parametrize(
    ("error", "window"),
    [(0.001, (0.5043, 0.9977)), (0.01, (0.5469, 0.9738)), (0.03, (0.6985, 0.8674)), (0.0335, None)],
)
def test_noise_narrows_the_window_and_then_closes_it(error, window):
    rule = Physics(Hardware(gate_error=error, readout_error=error)).distill_between(("u", "v"))
    assert rule.window() == (window and close_to(window, 5e-5))


@pytest.mark.parametrize("fidelity", [0.25, 0.4, 0.5, 1])
def test_equal_pairs_gain_nothing_unless_entangled_and_imperfect(fidelity):
    assert not PerfectDistillation().helps(fidelity, fidelity)
