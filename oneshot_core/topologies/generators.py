"""Seeded families of networks."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from random import Random
from typing import Any, NamedTuple

from oneshot_core.drawing.layout.arranging import arrange, rounded
from oneshot_core.drawing.layout.graph import EDGE_LENGTH
from oneshot_core.drawing.layout.placing import with_points
from oneshot_core.drawing.layout.spacing import Floor
from oneshot_core.errors import OptionError
from oneshot_core.io.reading.choices import Choices
from oneshot_core.model.network import (
    MAX_EDGES,
    MAX_NODES,
    Edge,
    Network,
    Node,
    Request,
    check_size,
)
from oneshot_core.support.checks import number, one_of, whole_number
from oneshot_core.support.pauses import Work, completed
from oneshot_core.topologies.suggestion import with_suggested_request

DEFAULT_BAND = (0.9, 0.99)
_MOST_RANDOM_NODES = 2_000


class Parameter(NamedTuple):
    """A family's setting. It is a whole number if its default is."""

    name: str
    title: str
    default: float
    low: float
    high: float


class _Sketch(NamedTuple):
    """Links come in `batches`, `points` are in edge lengths, `first_to_last` is the request."""

    size: int
    batches: Iterable[list[tuple[int, int]]]
    points: list[complex] | None = None
    first_to_last: bool = False


@dataclass(frozen=True)
class Family:
    """`sketch` takes a source of randomness and the parameters."""

    title: str
    summary: str
    sketch: Callable[..., _Sketch]
    parameters: tuple[Parameter, ...]


def _grid(_: Random, rows: int, columns: int) -> _Sketch:
    count = rows * columns
    check_size(count, 0)
    links = [(n, n + 1) for n in range(count) if (n + 1) % columns]
    links += [(n, n + columns) for n in range(count - columns)]
    points = [complex(n % columns, n // columns) for n in range(count)]
    return _Sketch(count, [links], points, first_to_last=True)


def _bundle(_: Random, paths: int, hops: int) -> _Sketch:
    count = 2 + paths * (hops - 1)
    check_size(count, 0)
    points, links = [0j], []
    for path in range(paths):
        relays = range(len(points), len(points) + hops - 1)
        points += [complex(hop, 0.7 * (path - (paths - 1) / 2)) for hop in range(1, hops)]
        links += list(pairwise([0, *relays, count - 1]))
    return _Sketch(count, [links], [*points, complex(hops)], first_to_last=True)


def _erdos_renyi(random: Random, nodes: int, probability: float) -> _Sketch:
    rows = ([(a, b) for a in range(b) if random.random() < probability] for b in range(nodes))
    return _Sketch(nodes, rows)


def _waxman(random: Random, nodes: int, alpha: float, beta: float) -> _Sketch:
    spots = [complex(random.random(), random.random()) for _ in range(nodes)]
    reach = alpha * _diameter(spots)

    def linked(a: int, b: int) -> bool:
        return random.random() < beta * math.exp(-abs(spots[a] - spots[b]) / reach)

    rows = ([(a, b) for a in range(b) if linked(a, b)] for b in range(nodes))
    floor = Floor(0.4)
    return _Sketch(nodes, rows, [floor.take_near(spot * math.sqrt(nodes)) for spot in spots])


def _diameter(spots: list[complex]) -> float:
    """Only spots far enough from the square's centre can beat the outermost one's distance."""
    centre = 0.5 + 0.5j
    outermost = max(spots, key=lambda spot: abs(spot - centre))
    least = max(abs(spot - outermost) for spot in spots) - abs(outermost - centre)
    rim = [spot for spot in spots if abs(spot - centre) >= least - 1e-9]
    return max(abs(a - b) for a in rim for b in rim)


_RANDOM_NODES = Parameter("nodes", "Nodes", 20, 2, _MOST_RANDOM_NODES)

FAMILIES = {
    "chain": Family(
        "Chain",
        "Repeaters in a line.",
        lambda random, nodes: _grid(random, 1, nodes),
        (Parameter("nodes", "Nodes", 5, 2, MAX_NODES),),
    ),
    "ladder": Family(
        "Ladder",
        "Two chains joined by rungs.",
        lambda random, rungs: _grid(random, 2, rungs),
        (Parameter("rungs", "Rungs", 4, 1, MAX_NODES // 2),),
    ),
    "grid": Family(
        "Grid",
        "A square lattice, from corner to corner.",
        _grid,
        (Parameter("rows", "Rows", 3, 1, 2_500), Parameter("columns", "Columns", 4, 2, MAX_NODES)),
    ),
    "erdos-renyi": Family(
        "Erdős–Rényi",
        "Any two nodes are linked with the same probability.",
        _erdos_renyi,
        (_RANDOM_NODES, Parameter("probability", "Link probability", 0.16, 0, 1)),
    ),
    "waxman": Family(
        "Waxman",
        "Nodes lie at random in a square, and near ones are more likely to be linked.",
        _waxman,
        (
            _RANDOM_NODES,
            Parameter("alpha", "Reach α", 0.25, 0.001, 100),
            Parameter("beta", "Density β", 0.8, 0, 1),
        ),
    ),
    "bundle": Family(
        "Bundle",
        "Separate paths of equal length between the two ends.",
        _bundle,
        (Parameter("paths", "Paths", 3, 1, MAX_EDGES), Parameter("hops", "Hops", 3, 1, 4_999)),
    ),
}


def generate(
    family: str,
    *,
    fidelity: float | Sequence[float] = DEFAULT_BAND,
    pairs_per_link: int = 1,
    seed: int = 0,
    **parameters: float,
) -> Network:
    """A network of a family, drawn, and with a request between two far-apart nodes.

    Parameters
    ----------
    family : str
        With its `parameters`: "chain" (`nodes`), "ladder" (`rungs`), "grid" (`rows`, `columns`),
        "bundle" (`paths`, `hops`), "erdos-renyi" (`nodes`, `probability`) or "waxman" (`nodes`,
        `alpha`, `beta`). In the last, two nodes at distance d are linked with probability
        β·exp(−d/αL), where L is the greatest distance (Waxman, IEEE JSAC 6(9), 1988).
    fidelity : float or (float, float)
        A constant, or a band to draw from.
    pairs_per_link : int
        The parallel edges on each link.
    seed : int
        The same seed gives the same network.
    **parameters : float
        The family's own.

    Returns
    -------
    Network

    Examples
    --------
    >>> generate("grid", rows=3, columns=4, fidelity=0.95, pairs_per_link=2)
    <Network 'Grid': 12 nodes, 34 edges>

    The two random families cost the square of their nodes, and the others are linear.
    """
    choices = Choices(fidelity=fidelity, pairs_per_link=pairs_per_link, seed=seed)
    return completed(generating(family, choices, parameters))


def generating(family: str, choices: Choices, parameters: dict[str, Any]) -> Work[Network]:
    """`generate`, with pauses."""
    chosen = FAMILIES[one_of("family", family, FAMILIES)]
    if choices.fidelity is None:
        raise OptionError("The fidelity must be a number or a band of two numbers.")
    # Another stream than the fidelities', or strong edges would go with some places.
    sketch = chosen.sketch(Random(f"links {choices.seed}"), **_checked(chosen, parameters))
    links: list[tuple[int, int]] = []
    for batch in sketch.batches:
        links += batch
        check_size(sketch.size, len(links) * choices.pairs_per_link)
        yield
    ids = [chr(65 + n) if sketch.size <= 26 else str(n + 1) for n in range(sketch.size)]
    ends = (link for link in links for _ in range(choices.pairs_per_link))
    edges = (
        Edge(f"e{n}", ids[a], ids[b], fidelity)
        for n, ((a, b), fidelity) in enumerate(zip(ends, choices.draws(), strict=False), 1)
    )
    network = Network(tuple(map(Node, ids)), tuple(edges), name=chosen.title)
    if sketch.first_to_last:
        network = replace(network, requests=(Request(ids[0], ids[-1]),))
    if sketch.points is None:
        network = with_suggested_request(network)
        return with_points(network, (yield from arrange(network)))
    points = [rounded(point * EDGE_LENGTH) for point in sketch.points]
    return with_suggested_request(with_points(network, points))


def _checked(family: Family, given: dict[str, Any]) -> dict[str, float]:
    for name in given:
        one_of("parameter", name, [each.name for each in family.parameters])
    return {
        name: whole_number(name, given.get(name, default), int(low), int(high))
        if isinstance(default, int)
        else number(name, given.get(name, default), low, high)
        for name, _, default, low, high in family.parameters
    }
