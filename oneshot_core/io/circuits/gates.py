"""The gates of each operation, in no particular language. docs/circuits.md explains them."""

import math
from collections.abc import Iterator
from random import Random
from typing import Literal, NamedTuple

from oneshot_core.model.physics import Physics
from oneshot_core.model.schedule import Pair, kept_input, post_order, swap_nodes
from oneshot_core.model.timing import Span, timeline

GateName = Literal[
    "pair",  # Two qubits become Φ⁺, and suffer an error with chance `error`.
    "wait",  # One qubit is held for `seconds`, and ends fully mixed with chance `error`.
    "rx",  # A rotation about X by `turns` quarters of a turn.
    "cx",  # A CNOT, which leaves both qubits fully mixed with chance `error`.
    "h",
    "measure",  # The result is reported wrongly with chance `error`.
    "x_if",  # An X on the second qubit if the first was measured as 1.
    "z_if",
    "check",  # The operation fails unless the results of the two qubits agree.
    "herald",  # The measurement of the two qubits fails, and says so, with chance `error`.
    "twirl",  # U on the first and U* on the second, `turns` times. U cycles X, Y and Z.
]


class Gate(NamedTuple):
    """Qubits are numbered through the whole circuit, two for each edge."""

    name: GateName
    qubits: tuple[int, ...]
    error: float = 0.0
    seconds: float = 0.0
    turns: int = 0


Qubits = dict[str, int]


class Stage(NamedTuple):
    """The gates that make a pair. `inputs` and `output` give each pair's qubit at each end."""

    pair: Pair
    inputs: tuple[Qubits, ...]
    output: Qubits
    gates: list[Gate]


def stages(schedule: Pair, seed: int) -> list[Stage]:
    """One for each edge and each operation, inputs first. The seed picks the twirls."""
    spans, dice = timeline(schedule), Random(seed)
    made: dict[Pair, Stage] = {}
    count = 0
    for pair in post_order(schedule):
        if pair.inputs:
            inputs = tuple(made[each].output for each in pair.inputs)
            made[pair] = _operation(pair, inputs, spans, dice)
        else:
            gate = Gate("pair", (count, count + 1), 1 - pair.fidelity)
            made[pair] = Stage(pair, (), dict(zip(pair.ends, gate.qubits, strict=True)), [gate])
            count += 2
    return list(made.values())


def _operation(
    pair: Pair, inputs: tuple[Qubits, ...], spans: dict[Pair, Span], dice: Random
) -> Stage:
    physics, (start, ready) = pair.physics, spans[pair]
    gates: list[Gate] = []
    for each, qubits in zip(pair.inputs, inputs, strict=True):
        gates += _waits(physics, qubits, start - spans[each].ready)
    if pair.op == "swap":
        u, relay, v = swap_nodes(*(each.ends for each in pair.inputs))
        output = {u: inputs[0][u], v: inputs[1][v]}
        gates += _swap(physics, relay, inputs[0][relay], inputs[1][relay], output[v])
        # Werner pairs give a Werner pair, unless a wrong result brings a wrong correction.
        twirls = physics.twirls and physics.hardware_at(relay).readout_error > 0
    else:
        output, measured = inputs[::-1] if kept_input(pair) else inputs
        gates += _distillation(physics, output, measured)
        twirls = physics.twirls
    gates += _waits(physics, output, ready - start)
    if twirls:
        gates.append(Gate("twirl", tuple(output.values()), turns=dice.randrange(3)))
    return Stage(pair, inputs, output, gates)


def _swap(physics: Physics, relay: str, first: int, second: int, far: int) -> Iterator[Gate]:
    hardware = physics.hardware_at(relay)
    yield Gate("cx", (first, second), hardware.gate_error)
    yield Gate("h", (first,))
    yield Gate("measure", (first,), hardware.readout_error)
    yield Gate("measure", (second,), hardware.readout_error)
    if hardware.swap_success < 1:
        yield Gate("herald", (first, second), 1 - hardware.swap_success)
    yield Gate("x_if", (second, far))
    yield Gate("z_if", (first, far))


def _distillation(physics: Physics, kept: Qubits, measured: Qubits) -> Iterator[Gate]:
    # The rotations exchange the errors Z and Y, which a Werner pair has equally often.
    for node, turns in () if physics.twirls else zip(kept, (1, -1), strict=True):
        yield Gate("rx", (kept[node],), turns=turns)
        yield Gate("rx", (measured[node],), turns=turns)
    for node in kept:
        yield Gate("cx", (kept[node], measured[node]), physics.hardware_at(node).gate_error)
    for node in kept:
        yield Gate("measure", (measured[node],), physics.hardware_at(node).readout_error)
    yield Gate("check", tuple(measured[node] for node in kept))


def _waits(physics: Physics, qubits: Qubits, seconds: float) -> Iterator[Gate]:
    for node, qubit in qubits.items() if seconds > 0 else ():
        yield Gate("wait", (qubit,), -math.expm1(-seconds * physics.decay_rate(node)), seconds)
