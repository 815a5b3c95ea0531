"""The formulas, against a density-matrix simulation of the circuits themselves."""

from functools import reduce

import numpy as np
import pytest

from oneshot_core.model import physics
from tests.support import close_to

I2 = np.eye(2)
X, Z = np.array([[0, 1], [1, 0]]), np.diag([1, -1])
Y = 1j * X @ Z
H = (X + Z) / np.sqrt(2)
ZERO, ONE = np.diag([1, 0]), np.diag([0, 1])
SINGLET = np.array([0, 1, -1, 0]) / np.sqrt(2)

PAIRS = [(0.25, 0.25), (0.5, 0.5), (1, 1), (1, 0.25), (0.3, 0.9), (0.811, 0.735)]
PAIRS += [tuple(row) for row in np.random.default_rng(1).uniform(0.25, 1, (10, 2))]


def werner(fidelity):
    singlet = np.outer(SINGLET, SINGLET)
    return fidelity * singlet + (1 - fidelity) / 3 * (np.eye(4) - singlet)


def on(gates):
    """An operator on four qubits from {qubit: gate}."""
    return reduce(np.kron, [gates.get(qubit, I2) for qubit in range(4)])


def cnot(control, target):
    return on({control: ZERO}) + on({control: ONE, target: X})


def apply(state, *operators):
    for operator in operators:
        state = operator @ state @ operator.conj().T
    return state


def singlet_overlap(state, keep):
    """The unnormalised fidelity of the two qubits that `keep`, an einsum, leaves."""
    return (SINGLET @ np.einsum(keep, state.reshape([2] * 8)).reshape(4, 4) @ SINGLET).real


@pytest.mark.parametrize(("f1", "f2"), PAIRS)
def test_swap_is_a_bell_measurement_with_its_correction(f1, f2):
    # Qubits 0–1 and 2–3 are the pairs, and the relay holds 1 and 2.
    state = apply(np.kron(werner(f1), werner(f2)), cnot(1, 2), on({1: H}))
    corrections = {(1, 1): I2, (0, 1): Z, (1, 0): X, (0, 0): Y}
    after = sum(
        apply(state, on({1: (ZERO, ONE)[phase], 2: (ZERO, ONE)[parity], 3: fix}))
        for (phase, parity), fix in corrections.items()
    )
    assert np.trace(after).real == close_to(1, 1e-12)
    assert physics.swap_fidelity(f1, f2) == close_to(
        singlet_overlap(after, "abcdebcf->adef"), 1e-12
    )


@pytest.mark.parametrize(("f1", "f2"), PAIRS)
def test_distillation_is_the_bbpssw_circuit(f1, f2):
    # One side holds qubits 0 and 2, the other 1 and 3. Y turns a singlet into Φ⁺ and back.
    state = apply(np.kron(werner(f1), werner(f2)), on({0: Y, 2: Y}), cnot(0, 2), cnot(1, 3))
    agreed = sum(apply(state, on({0: Y, 2: outcome, 3: outcome})) for outcome in (ZERO, ONE))
    success = np.trace(agreed).real
    assert physics.distill_success(f1, f2) == close_to(success, 1e-12)
    fidelity = singlet_overlap(agreed, "abcdefcd->abef") / success
    assert physics.distill_fidelity(f1, f2) == close_to(fidelity, 1e-12)


def test_the_region_is_widest_where_the_paper_says():
    stronger = np.linspace(0.5, 1, 50_001)
    gaps = stronger - physics.weakest_partner(stronger)
    assert gaps.max() == close_to(0.07602, 5e-6)
    assert stronger[gaps.argmax()] == close_to(0.8107, 1e-4)


@pytest.mark.parametrize("fidelity", [0.55, 0.7, 0.9, 0.99])
def test_the_outline_separates_inside_from_outside(fidelity):
    edge = physics.weakest_partner(fidelity)
    assert physics.is_purifiable(fidelity, edge + 1e-6)
    assert not physics.is_purifiable(fidelity, edge - 1e-6)


@pytest.mark.parametrize("fidelity", [0.25, 0.4, 0.5, 1])
def test_equal_pairs_gain_nothing_unless_entangled_and_imperfect(fidelity):
    assert not physics.is_purifiable(fidelity, fidelity)
