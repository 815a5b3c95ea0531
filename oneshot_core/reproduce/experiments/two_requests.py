"""Two requests that compete for three parallel edges."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from matplotlib.figure import Figure

from oneshot_core.analysis.requests.allocation import allocate, pose_all
from oneshot_core.analysis.requests.compatible import compatible_pairs
from oneshot_core.analysis.requests.frontier import frontier
from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import Claim, Row, at_least, exactly
from oneshot_core.reproduce.ensembles import network_of
from oneshot_core.reproduce.experiment import Experiment, Trial
from oneshot_core.reproduce.measuring import column, where
from oneshot_core.support.pauses import completed

_NETWORK = network_of(
    map(str.split, ["A1 B1"] * 3 + ["B1 A2", "A1 B2", "A1 R1", "R1 A2", "B1 R2", "R2 B2"]),
    [0.87] * 3 + [0.92] * 2 + [0.87] * 4,
    [("A1", "A2"), ("B1", "B2")],
)
_BUDGET = 6
_EVEN = _BUDGET // 2
_HOLLOW = {"ls": "", "mfc": "none"}
_MARKS: dict[str, tuple[str, dict[str, Any]]] = {
    "compatible": ("Compatible pairs", {"c": plot.GREY, "marker": ".", "ls": ""}),
    "frontier": ("Pareto frontier", {"c": plot.RED, "marker": "o", "drawstyle": "steps-pre"}),
    "interleaved": ("Interleaved, each split", {"c": plot.GREEN, "marker": "o", "ms": 9} | _HOLLOW),
    "block": ("Block, each split", {"c": plot.PURPLE, "marker": "s", "ms": 12} | _HOLLOW),
    "independent": ("Independent (in conflict)", {"c": plot.BLACK, "marker": "X", "ls": ""}),
}
_OURS = "The paper's figure is not in its source, so the fidelities of this network are ours."


def _measure(trial: Trial) -> Iterator[Row]:
    def point(kind: str, fidelities: Sequence[Any], **facts: int) -> Row:
        # Rounded, so that one point reached by two routes is the same point.
        return {"kind": kind, "a": round(fidelities[0], 12), "b": round(fidelities[1], 12), **facts}

    for a, b in completed(compatible_pairs(pose_all(_NETWORK, None))).pairs:
        yield point("compatible", (a.fidelity, b.fidelity))
    for optimal in frontier(_NETWORK, time_limit=None):
        yield point("frontier", optimal.fidelities)
    alone = allocate(_NETWORK, "independent")
    yield point("independent", alone.fidelities, conflicts=len(alone.conflicts))
    for method in ("interleaved", "block"):
        for share in range(1, _BUDGET):
            shared = allocate(_NETWORK, method, budget=_BUDGET, split=(share, _BUDGET - share))
            yield point(
                method, shared.fidelities, conflicts=len(shared.conflicts), paths_of_a=share
            )


def _points(rows: Sequence[Row], kind: str, **wanted: int) -> set[tuple[float, float]]:
    return {(row["a"], row["b"]) for row in where(rows, kind=kind, **wanted)}


def _even(rows: Sequence[Row], method: str) -> tuple[float, float]:
    return _points(rows, method, paths_of_a=_EVEN).pop()


def _excess(rows: Sequence[Row], point: tuple[float, float]) -> float:
    """How far a point must fall, on both axes at once, to be reachable. Below 0 it could rise."""
    return min(max(point[0] - a, point[1] - b) for a, b in _points(rows, "frontier"))


def _on_frontier(rows: Sequence[Row]) -> set[tuple[float, float]]:
    return _points(rows, "interleaved") & _points(rows, "frontier")


def _distance(point: tuple[float, float], others: set[tuple[float, float]]) -> float:
    return min(math.dist(point, other) for other in others)


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    whole, corner = figure.subplots(1, 2)
    for axes in (whole, corner):
        for kind, (label, style) in _MARKS.items():
            points = where(rows, kind=kind)
            axes.plot(column(points, "a"), column(points, "b"), label=label, **style)
        axes.axline((0.8, 0.8), slope=1, color=plot.GREY, linestyle="--", linewidth=0.8)
        axes.set(xlabel="Fidelity of request A", ylabel="Fidelity of request B", aspect="equal")
        axes.locator_params(nbins=5)
    optimal = column(where(rows, kind="frontier"), "a")
    span = (min(optimal) - 0.01, max(optimal) + 0.01)
    whole.set(title="All pairs")
    corner.set(title="The frontier", xlim=span, ylim=span)
    figure.set_size_inches(8, 4.8)
    figure.legend(handles=whole.get_lines()[:-1], loc="outside lower center", ncols=3)


EXPERIMENT = Experiment(
    title="Two requests",
    setup="The paper's 6 nodes and 9 edges, with fidelities of ours: 0.92 on B1–A2 and A1–B2, and "
    "0.87 elsewhere. The requests share a budget of 6 paths, at every split that serves both.",
    full={"trials": 1},
    quick={},
    sampled=False,
    measure=_measure,
    draw=_draw,
    claims=[
        Claim(
            "Compatible pairs",
            "97",
            lambda rows: len(where(rows, kind="compatible")),
            None,
            ".0f",
            "We recovered the topology by searching for this count, so the match proves nothing.",
        ),
        Claim(
            "Edges that both independent runs claim",
            "3",
            lambda rows: where(rows, kind="independent")[0]["conflicts"],
            exactly(3),
            ".0f",
            _OURS,
        ),
        Claim(
            "How far the independent point lies outside the frontier",
            "outside",
            lambda rows: _excess(rows, _points(rows, "independent").pop()),
            at_least(0.001),
            ".3f",
            _OURS,
        ),
        Claim(
            "Distance from interleaving at an even split to the frontier",
            "on it",
            lambda rows: _distance(_even(rows, "interleaved"), _points(rows, "frontier")),
            exactly(0),
            ".3f",
            _OURS,
        ),
        Claim(
            "Points of the frontier that interleaving reaches as the split changes",
            "it moves along",
            lambda rows: len(_on_frontier(rows)),
            at_least(2),
            ".0f",
            "The split does move the point along the staircase, but between its corners, where "
            "one request could have more at no cost to the other. The fidelities are ours.",
        ),
        Claim(
            "Distance from block allocation at an even split to the frontier's extreme",
            "on it",
            lambda rows: math.dist(_even(rows, "block"), max(_points(rows, "frontier"))),
            exactly(0),
            ".3f",
            _OURS,
        ),
        Claim(
            "What block allocation costs the second request",
            "0.044",
            lambda rows: _even(rows, "interleaved")[1] - _even(rows, "block")[1],
            None,
            ".3f",
            _OURS,
        ),
    ],
)
