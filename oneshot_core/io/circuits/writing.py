"""A whole schedule as the text of a circuit."""

from collections.abc import Mapping
from typing import Any

from oneshot_core.drawing.figure import shortened
from oneshot_core.io.circuits.gates import Stage, stages
from oneshot_core.io.circuits.qasm_text import QasmWriter
from oneshot_core.io.circuits.stim_text import StimWriter
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.result import Result
from oneshot_core.routing.solving import evaluate
from oneshot_core.support.checks import checked_seed, one_of

WRITERS: dict[str, type[StimWriter | QasmWriter]] = {"stim": StimWriter, "qasm3": QasmWriter}


def circuit(
    network: Network, result: Result | Pair | Mapping[str, Any], format: str = "stim", seed: int = 0
) -> str:
    """Write a schedule as a quantum circuit on the network's hardware, in linear time.

    Parameters
    ----------
    network : Network
        It must have the schedule's edges. Its noise and its waiting go into the circuit.
    result : Result, Pair or dict
        The schedule, in any form that `evaluate` takes.
    format : str
        "stim" or "qasm3". In Stim, a detector fires when an operation fails, and observables 0
        and 1 are the delivered pair's XX and ZZ. OpenQASM 3 has the noise in comments.
    seed : int
        Picks the twirls, so BBPSSW's figures are those of the shots of many seeds together.

    Returns
    -------
    str

    Examples
    --------
    >>> from oneshot_core import solve
    >>> network = Network.from_dict({
    ...     "nodes": [{"id": "A"}, {"id": "B"}],
    ...     "edges": [{"source": "A", "target": "B", "fidelity": f} for f in (0.85, 0.83)]})
    >>> text = circuit(network, solve(network, "A", "B"))
    >>> [line for line in text.splitlines() if line.startswith(("DEPOLARIZE", "DETECTOR"))]
    ['DEPOLARIZE1(0.15) 1', 'DEPOLARIZE1(0.17) 3', 'DETECTOR rec[-2] rec[-1]']
    """
    writer = WRITERS[one_of("circuit format", format, WRITERS)]()
    seed, result = checked_seed(seed), evaluate(network, result)
    parts = stages(result.schedule, seed)

    def comments(*sentences: str) -> list[str]:
        return [f"{writer.comment} {sentence}" for sentence in sentences]

    lines = comments(*_summary(result, parts, seed), *writer.guide)
    lines += writer.opening(2 * len(result.schedule.edges))
    for stage in parts:
        lines += ["", *comments(_title(network, stage))]
        lines += [line for gate in stage.gates for line in writer.lines(gate)]
    delivered = parts[-1].output
    lines += ["", *writer.closing(delivered[result.source], delivered[result.target])]
    return "\n".join(lines) + "\n"


def _summary(result: Result, parts: list[Stage], seed: int) -> list[str]:
    source, target = (
        _text(result.network.node(end).name) for end in (result.source, result.target)
    )
    sentences = [
        f"One pair between {source} and {target}, written by Oneshot.",
        f"Fidelity {result.fidelity:.9f}, success probability {result.success_probability:.9g}.",
    ]
    if any(gate.name == "twirl" for stage in parts for gate in stage.gates):
        sentences.append(f"These twirls are those of seed {seed}. The figures pool all seeds.")
    return sentences


def _title(network: Network, stage: Stage) -> str:
    def name(node: str) -> str:
        return _text(network.node(node).name)

    pair = stage.pair
    places = " and ".join(f"qubit {qubit} at {name(node)}" for node, qubit in stage.output.items())
    if pair.edge is not None:
        what = f"Edge {_text(pair.edge)}"
    elif pair.op == "swap":
        (relay,) = stage.inputs[0].keys() & stage.inputs[1].keys()
        what = f"Swap at {name(relay)}"
    else:
        what = "Distill"
    return f"{what}: {places}, fidelity {pair.fidelity:.6f}."


def _text(name: str) -> str:
    """A user's name on one printable line, so that it cannot leave its comment."""
    return "".join(each if each.isprintable() else "?" for each in shortened(name, 80))
