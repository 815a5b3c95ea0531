"""Numbers and names as they appear in sentences."""

from collections.abc import Sequence

from oneshot_core.model.network import Network
from oneshot_core.model.werner import ENTANGLED_ABOVE

_UNITS = ((1.0, "s"), (1e-3, "ms"), (1e-6, "µs"), (1e-9, "ns"))


def decimals(*values: float) -> list[str]:
    """Fidelities to three places, or to as many as it takes to tell different ones apart, from
    each other and from the two that mean something: perfect, and not entangled."""
    marked = (*values, ENTANGLED_ABOVE, 1.0)
    distinct = len({round(value, 9) for value in marked})
    for places in range(3, 10):
        texts = [f"{value:.{places}f}" for value in marked]
        if len(set(texts)) >= distinct:
            break
    return texts[: len(values)]


def decimal(value: float) -> str:
    """`decimals` for one fidelity."""
    return decimals(value)[0]


def small(value: float) -> str:
    """A difference of fidelities, which may lie below the third place."""
    return (
        f"{value:.3f}"
        if abs(value) >= 0.001
        else f"{value:.1g}"
        if abs(value) >= 1e-4
        else "under 0.0001"
    )


def seconds(value: float) -> str:
    """'1.5 ms', in the unit that suits it."""
    scale, unit = next(((s, u) for s, u in _UNITS if value >= 0.9995 * s), _UNITS[-1])
    return f"{float(f'{value / scale:.3g}'):g} {unit}" if value else "0 s"


def hardware(network: Network) -> str:
    """What the figures assume: 'ideal hardware', or '1% gate error, DEJMPS'."""
    own = network.hardware
    parts = [
        own.gate_error and f"{fine_percent(own.gate_error)} gate error",
        own.readout_error and f"{fine_percent(own.readout_error)} readout error",
        own.swap_success < 1 and f"{fine_percent(own.swap_success)} swap success",
        own.coherence_time and f"{seconds(own.coherence_time)} coherence",
        own.gate_time and f"{seconds(own.gate_time)} gates",
        own.protocol == "dejmps" and "DEJMPS",
    ]
    text = ", ".join(part for part in parts if isinstance(part, str)) or "ideal hardware"
    differing = sum(bool(node.hardware) for node in network.nodes)
    return f"{text}, except at {counted(differing, 'node')}" if differing else text


def percent(probability: float) -> str:
    """A probability that never rounds to certain or to impossible."""
    if 0 < probability < 0.01 or 0.99 < probability < 1:
        return f"{probability * 100:.2g}%" if probability < 0.01 else "over 99%"
    return f"{probability:.0%}"


def fine_percent(share: float) -> str:
    """'0.125%': to three significant digits, for error rates and chances that are compared."""
    return f"{100 * share:.3g}%"


def counted(count: int, noun: str) -> str:
    """'1 edge', '2 edges'."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def ordinal(number: int) -> str:
    """'2nd', '11th'."""
    ending = {1: "st", 2: "nd", 3: "rd"}.get(
        0 if number % 100 in (11, 12, 13) else number % 10, "th"
    )
    return f"{number}{ending}"


def route(network: Network, nodes: Sequence[str]) -> str:
    """'A–C–B', with the middle of a long route left out."""
    kept = nodes if len(nodes) <= 7 else [*nodes[:3], None, *nodes[-2:]]
    return "–".join("…" if node is None else network.node(node).name for node in kept)
