"""Jobs for a schedule's circuit: one step of it as data, and all of it as text."""

from typing import TypedDict

from oneshot_core.errors import ScheduleError
from oneshot_core.io.circuits.gates import GateName, stages
from oneshot_core.io.circuits.writing import circuit
from oneshot_core.model.network import Network
from oneshot_core.model.program import run_program
from oneshot_core.model.schedule import Pair


class Wire(TypedDict):
    """The qubit at `node` of the step's input 0 or 1. Those that are `kept` hold its output."""

    node: str
    input: int
    kept: bool


class GateData(TypedDict):
    """`wires` are positions in the step's list. io/circuits/gates.py defines the rest."""

    name: GateName
    wires: list[int]
    error: float
    seconds: float
    turns: int


class StepCircuit(TypedDict):
    """The wires of one node are adjacent, and a swap's relay lies between its two ends."""

    wires: list[Wire]
    gates: list[GateData]


class CircuitText(TypedDict):
    """The content of the exported file."""

    text: str


def step(network: Network, program: list[str]) -> StepCircuit:
    """The gates of a program's last word: an operation, or else the making of an edge."""
    stage = stages(_schedule(network, program), 0)[-1]
    u, v = stage.pair.ends
    qubits = sorted(
        ((node != u) + (node == v), position, node, qubit)
        for position, each in enumerate(stage.inputs or [stage.output])
        for node, qubit in each.items()
    )
    rows = {qubit: row for row, (*_, qubit) in enumerate(qubits)}
    return {
        "wires": [
            {"node": node, "input": position, "kept": qubit in stage.output.values()}
            for _, position, node, qubit in qubits
        ],
        "gates": [
            {
                "name": gate.name,
                "wires": [rows[qubit] for qubit in gate.qubits],
                "error": gate.error,
                "seconds": gate.seconds,
                "turns": gate.turns,
            }
            for gate in stage.gates
        ],
    }


def text(network: Network, program: list[str], format: str, seed: int = 0) -> CircuitText:
    """The whole schedule, as "stim" or "qasm3"."""
    return {"text": circuit(network, _schedule(network, program), format, seed)}


def _schedule(network: Network, program: list[str]) -> Pair:
    if len(made := run_program(network, program)) != 1:
        raise ScheduleError("A circuit needs a schedule that ends in one pair.")
    return made[0]


JOBS = {"step": step, "text": text}
