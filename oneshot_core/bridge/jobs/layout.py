"""The job behind the canvas's automatic layout."""

from collections.abc import Iterator

from oneshot_core.drawing.layout import arranging
from oneshot_core.model.network import Network


def arrange(network: Network) -> Iterator[dict[str, tuple[float, float]] | None]:
    """New coordinates for every node, by id."""
    points = yield from arranging.arrange(network)
    yield {node.id: (p.real, p.imag) for node, p in zip(network.nodes, points, strict=True)}


JOBS = {"arrange": arrange}
