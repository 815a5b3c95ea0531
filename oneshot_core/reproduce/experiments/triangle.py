"""A direct edge against a detour of two."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from statistics import fmean

from matplotlib.figure import Figure

from oneshot_core.model.operations import PerfectSwap
from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import Claim, Row, exactly
from oneshot_core.reproduce.ensembles import network_of
from oneshot_core.reproduce.experiment import Experiment, Trial
from oneshot_core.reproduce.measuring import column, complete, groups

_DIRECT = 0.7
_KINDS = {"direct edge": plot.ORANGE, "both, distilled": plot.BLUE, "detour": plot.YELLOW}
_BY_EDGES = {1: "direct edge", 2: "detour", 3: "both, distilled"}


def _measure(trial: Trial) -> Iterator[Row]:
    count = trial.sizes["trials"]
    grid = [round(0.5 + 0.5 * (i + 0.5) / count, 6) for i in range(count)]
    f3 = grid[trial.number]
    for f2 in grid:
        best = complete(network_of(["AB", "AR", "RB"], (_DIRECT, f2, f3)))
        yield {
            "f2": f2,
            "f3": f3,
            "optimum": _BY_EDGES[len(best.schedule.edges)],
            "fidelity": best.fidelity,
            "detour": PerfectSwap.fidelity(f2, f3),
        }


def _in_order(rows: Sequence[Row]) -> float:
    """The share of grid lines that, as the detour improves, meet the regions in `_KINDS`' order."""
    lines = groups(rows, "f3").values()
    met = ([kind for kind, _ in groupby(column(line, "optimum"))] for line in lines)
    return fmean(kinds == list(_KINDS)[: len(kinds)] for kinds in met)


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    axes = figure.subplots()
    keys = plot.paint_plane(axes, rows, _KINDS)
    lines = groups(rows, "f3")
    detours = [column(line, "detour") for line in lines.values()]
    axes.contour(list(lines), list(lines), detours, [_DIRECT], colors=plot.BLACK, linestyles="--")
    equal = axes.plot([], [], "--", color=plot.BLACK, label="the routes are equal")
    plot.legend_beside(axes, handles=[*keys, *equal], title="The optimum")


EXPERIMENT = Experiment(
    title="The triangle",
    setup="A direct edge of fidelity 0.7, and a detour whose two edges run over a "
    "{trials} × {trials} grid from 0.5 to 1.",
    full={"trials": 100},
    quick={"trials": 50},
    sampled=False,
    measure=_measure,
    draw=_draw,
    claims=[
        Claim(
            "Regions of the plane",
            "3",
            lambda rows: len(set(column(rows, "optimum"))),
            exactly(3),
            ".0f",
            "The grid may be too coarse.",
        ),
        Claim(
            "Grid lines on which the combined band lies between the other two",
            "all",
            _in_order,
            exactly(1),
            ".0%",
            "The grid may be too coarse.",
        ),
    ],
)
