"""A schedule and a comparison as text."""

from collections.abc import Iterable, Mapping
from typing import Any

from oneshot_core.drawing.figure import shortened
from oneshot_core.io.formats.tables.writing import to_csv
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import Pair, operations, own_success
from oneshot_core.model.wording import counted


def operation_list(network: Network, schedule: Pair, origin: str) -> str:
    """The operations, numbered in an order in which they can be done."""
    numbers = {pair: number for number, pair in enumerate(operations(schedule), 1)}

    def name(node: str) -> str:
        return shortened(network.node(node).name, 80)

    def described(pair: Pair) -> str:
        title = f"edge {shortened(pair.edge, 80)}" if pair.edge else f"pair {numbers[pair]}"
        return f"{title} ({'–'.join(map(name, pair.ends))}, {pair.fidelity:.6f})"

    lines = [
        f"Schedule for {'–'.join(map(name, schedule.ends))}: {origin}",
        f"Fidelity {schedule.fidelity:.6f}, success probability "
        f"{schedule.success_probability:.6g}, {counted(len(schedule.edges), 'edge')} spent",
        "",
    ]
    for pair, number in numbers.items():
        first, second = pair.inputs
        step = f"{described(first)} and {described(second)} → {described(pair)}"
        chance = own_success(pair)
        if pair.op == "distill" or chance < 1:
            step += f", with probability {chance:.6f}"
        if pair.op == "swap":
            (relay,) = set(first.ends) & set(second.ends)
            lines.append(f"{number}. Swap at {name(relay)}: {step}")
        else:
            lines.append(f"{number}. Distill: {step}")
    if not numbers:
        lines.append(f"No operation is needed: use {described(schedule)}.")
    return "\n".join(lines) + "\n"


def comparison_csv(
    network: Network, ends: tuple[str, str], rows: Iterable[Mapping[str, Any]]
) -> str:
    """One strategy a row, with numbers in full."""
    request = dict(zip(("source", "target"), (network.node(end).name for end in ends), strict=True))
    table = [request | dict(row) for row in rows]
    return to_csv([list(table[0]), *(list(row.values()) for row in table)])
