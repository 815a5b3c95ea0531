"""A network or an operation tree as marks and strokes, ready to be written as SVG or TikZ."""

from collections import defaultdict
from itertools import count
from math import sqrt
from statistics import median
from typing import NamedTuple

from oneshot_core.drawing.layout.placing import given_points, place
from oneshot_core.drawing.layout.spacing import corners
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import Pair, evaluate, post_order
from oneshot_core.model.werner import ENTANGLED_ABOVE
from oneshot_core.support.pauses import completed

FONT_SIZE = 12
_LARGEST = complex(720, 520)
_LINK_LENGTH = 150
_LONGEST_TEXT = 28
_MOST_EDGE_LABELS = 200
_MOST_NAMED_BESIDE_ROUTE = 20
_TREE_LEVEL = 62
_TREE_ROW = 42


class Mark(NamedTuple):
    """A node (relay, end) or a pair's box (leaf, swap, distill), with `note` below its `text`."""

    point: complex
    style: str
    text: str = ""
    note: str = ""

    @property
    def is_box(self) -> bool:
        """A box holds its note, and a node has it underneath."""
        return self.style not in ("relay", "end")


class Stroke(NamedTuple):
    """Joins two marks, given by position, and passes through `middle`, where its text goes."""

    start: int
    end: int
    middle: complex
    style: str
    text: str = ""


class Figure(NamedTuple):
    """In pixels from the top left, with y downwards. `radius` is that of a network's nodes."""

    marks: list[Mark]
    strokes: list[Stroke]
    radius: float = 13


def network_figure(
    network: Network,
    ends: tuple[str, str] | None = None,
    spent: list[str] | None = None,
    largest: complex = _LARGEST,
) -> Figure:
    """Parallel edges fan out. A label that would cover another is left out, the route's last."""
    if not network.nodes:
        return Figure([], [])
    position = {node.id: index for index, node in enumerate(network.nodes)}
    bundles = defaultdict(list)
    for edge in network.edges:
        a, b = sorted((position[edge.source], position[edge.target]))
        bundles[a, b].append(edge)
    points, length = _fitted(network, list(bundles), largest)
    radius = 13 if length >= 70 and len(points) <= 30 else min(6, max(1.2, length / 7))
    room = _Room()
    for point in points:
        room.claim(point, complex(2, 2) * radius * 0.8)

    wanted = set(ends or (end for r in network.requests for end in (r.source, r.target)))
    used = set(spent or ())
    passed = {end for e in network.edges if e.id in used for end in (e.source, e.target)}
    # Beside a route through many nodes, the other names would only hide it.
    named = wanted | passed if used and len(points) > _MOST_NAMED_BESIDE_ROUTE else set(position)
    marks = {}
    for node in sorted(network.nodes, key=lambda n: (n.id not in wanted, n.id not in passed)):
        point, name = points[position[node.id]], shortened(node.name)
        style = "end" if node.id in wanted else "relay"
        if len(name) <= 2 and radius > 10:
            marks[node.id] = Mark(point, style, text=name)
        else:
            below = point + 1j * (radius + FONT_SIZE * 0.7)
            regardless = style == "end" or len(points) <= 12
            shown = node.id in named and room.fits(below, name, regardless=regardless)
            marks[node.id] = Mark(point, style, note=name if shown else "")

    strokes = []
    for (a, b), edges in sorted(bundles.items(), key=lambda b: used.isdisjoint(e.id for e in b[1])):
        along = points[b] - points[a]
        sideways = 1j * along / (abs(along) or 1)
        clear = 18 + 20 * abs(sideways.real)
        spacing = min(clear, abs(along) * 0.9 / len(edges))
        for index, edge in enumerate(edges):
            middle = points[a] + along / 2 + sideways * spacing * (index - (len(edges) - 1) / 2)
            style = "pair" if edge.fidelity > ENTANGLED_ABOVE else "unentangled"
            style = style if spent is None else "spent" if edge.id in used else "unused"
            text = f"{edge.fidelity:.3f}"
            labelled = len(network.edges) <= _MOST_EDGE_LABELS and abs(along) > 45
            shown = labelled and room.fits(middle, text)
            strokes.append(Stroke(a, b, middle, style, text if shown else ""))
    return Figure([marks[node.id] for node in network.nodes], strokes, radius)


def tree_figure(network: Network, schedule: Pair, *, sideways: bool = False) -> Figure:
    """Edges along the bottom and the delivered pair at the top, or else from left to right."""
    marks: list[Mark] = []
    strokes: list[Stroke] = []
    columns = count()

    def span(pair: Pair) -> str:
        return "–".join(shortened(network.node(end).name, 12) for end in pair.ends)

    step = max(box_width(span(pair)) for pair in post_order(schedule)) + 12
    apart, level = (_TREE_ROW, step + 8) if sideways else (step, _TREE_LEVEL)

    def visit(pair: Pair, inputs: list[int]) -> int:
        if inputs:
            first, second = (marks[each].point for each in inputs)
            point = complex((first + second).real / 2, min(first.imag, second.imag) - level)
        else:
            point = complex(next(columns) * apart)
        marks.append(Mark(point, pair.op if inputs else "leaf", f"{pair.fidelity:.3f}", span(pair)))
        for each in inputs:
            strokes.append(Stroke(each, len(marks) - 1, (marks[each].point + point) / 2, pair.op))
        return len(marks) - 1

    evaluate(schedule, visit)
    turn = 1j if sideways else 1
    low, _ = corners([mark.point * turn for mark in marks])
    return Figure(
        [mark._replace(point=mark.point * turn - low) for mark in marks],
        [stroke._replace(middle=stroke.middle * turn - low) for stroke in strokes],
    )


def extent(figure: Figure) -> tuple[complex, complex]:
    """The top left and bottom right corners of all that is drawn, text included."""
    points = [stroke.middle + step for stroke in figure.strokes for step in (-18 - 8j, 18 + 8j)]
    for mark in figure.marks:
        half_width = box_width(mark.note) / 2
        points += [
            mark.point - half_width - 18j,
            mark.point + half_width + 14j + 14j * bool(mark.note),
        ]
    return corners(points or [0j])


def shortened(text: str, longest: int = _LONGEST_TEXT) -> str:
    """One line of at most `longest` characters."""
    text = " ".join(text[: 4 * longest].split())
    return text if len(text) <= longest else text[: longest - 1] + "…"


def text_width(text: str) -> float:
    """An estimate, since the reader's font is unknown."""
    return FONT_SIZE * sum(1.0 if ord(character) > 0x2E00 else 0.56 for character in text)


def box_width(note: str) -> float:
    """The width of a pair's box in a tree."""
    return max(46, text_width(note) + 12)


def _fitted(
    network: Network, links: list[tuple[int, int]], largest: complex
) -> tuple[list[complex], float]:
    """The nodes' points, scaled to fit, and the length of a typical link among them."""
    known = given_points(network)
    usable = len(known) == len(network.nodes) and len(set(known.values())) == len(known)
    usable = usable and all(abs(p.real) + abs(p.imag) < 1e100 for p in known.values())
    points = list(known.values()) if usable else completed(place(network, rescale=True))
    low, high = corners(points)
    size = high - low
    lengths = [abs(points[a] - points[b]) for a, b in links]
    typical = max(median(lengths or [abs(size) / sqrt(len(points))]), 1e-100)
    scale = 1 / max(typical / _LINK_LENGTH, size.real / largest.real, size.imag / largest.imag)
    return [(point - low) * scale for point in points], typical * scale


class _Room:
    """Which parts of a figure are taken, on a coarse grid."""

    _CELL = 4

    def __init__(self) -> None:
        self._taken: set[tuple[int, int]] = set()

    def claim(self, centre: complex, size: complex) -> None:
        self._taken.update(self._cells(centre, size))

    def fits(self, centre: complex, text: str, *, regardless: bool = False) -> bool:
        size = complex(text_width(text), FONT_SIZE * 0.8)
        free = regardless or self._taken.isdisjoint(self._cells(centre, size))
        if free:
            self.claim(centre, size)
        return free

    def _cells(self, centre: complex, size: complex) -> list[tuple[int, int]]:
        low, high = (centre - size / 2) / self._CELL, (centre + size / 2) / self._CELL
        columns = range(round(low.real), round(high.real) + 1)
        return [(x, y) for x in columns for y in range(round(low.imag), round(high.imag))]
