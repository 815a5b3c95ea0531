"""Numbers and names as they appear in sentences."""

from collections.abc import Sequence

from oneshot_core.model.network import Network


def decimals(*values: float) -> list[str]:
    """Fidelities to three places, or to as many as it takes to tell different ones apart."""
    distinct = len({round(value, 9) for value in values})
    for places in range(3, 10):
        texts = [f"{value:.{places}f}" for value in values]
        if len(set(texts)) >= distinct:
            break
    return texts


def percent(probability: float) -> str:
    """A probability that never rounds to certain or to impossible."""
    if 0 < probability < 0.01 or 0.99 < probability < 1:
        return f"{probability * 100:.2g}%" if probability < 0.01 else "over 99%"
    return f"{probability:.0%}"


def counted(count: int, noun: str) -> str:
    """'1 edge', '2 edges'."""
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def route(network: Network, nodes: Sequence[str]) -> str:
    """'A–C–B', with the middle of a long route left out."""
    kept = nodes if len(nodes) <= 7 else [*nodes[:3], None, *nodes[-2:]]
    return "–".join("…" if node is None else network.node(node).name for node in kept)
