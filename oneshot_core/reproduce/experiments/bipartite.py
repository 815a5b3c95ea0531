"""Does a wider spread of fidelities favour a single path?"""

from collections.abc import Iterator, Sequence
from statistics import fmean

from matplotlib.figure import Figure

from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import Claim, Row, about_share, at_least
from oneshot_core.reproduce.ensembles import from_band, network_of
from oneshot_core.reproduce.experiment import Experiment, Trial
from oneshot_core.reproduce.measuring import complete, groups, where

_EDGES = ("AP", "AQ", "PU", "PV", "QU", "QV", "UB", "VB")
_CENTRE = 0.85
_WIDTHS = [round(0.012 * step, 3) for step in range(1, 26)]
_KINDS = {
    "single path": plot.ORANGE,
    "partial merge": plot.SKY,
    "two full paths": plot.BLUE,
    "other": plot.PURPLE,
}
_BY_EDGES = {3: "single path", 5: "partial merge", 6: "two full paths"}
_WINDOWS = "The paper gives neither the centre nor the widths of its windows."


def _measure(trial: Trial) -> Iterator[Row]:
    for width in _WIDTHS:
        band = (_CENTRE - width / 2, _CENTRE + width / 2)
        best = complete(network_of(_EDGES, from_band(trial.random, len(_EDGES), band)))
        optimum = _BY_EDGES.get(len(best.schedule.edges), "other")
        yield {"width": width, "optimum": optimum, "fidelity": best.fidelity}


def _share(rows: Sequence[Row], kind: str) -> float:
    return fmean(row["optimum"] == kind for row in rows)


def _single(rows: Sequence[Row], end: int) -> float:
    return _share(where(rows, width=_WIDTHS[end]), "single path")


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    axes = figure.subplots()
    bins = groups(rows, "width")
    kinds = [kind for kind in _KINDS if _share(rows, kind)]
    shares = [[_share(each, kind) for each in bins.values()] for kind in kinds]
    colours = [_KINDS[kind] for kind in kinds]
    axes.stackplot(list(bins), shares, labels=kinds, colors=colours, edgecolor="white")
    axes.set(xlabel="Width of the window of edge fidelities", xlim=(_WIDTHS[0], _WIDTHS[-1]))
    plot.percent_axis(axes, "Share of optima")
    plot.legend_beside(axes, reverse=True)


EXPERIMENT = Experiment(
    title="The bipartite network",
    setup="Two layers of two relays, fully joined, give four paths of three hops. Fidelities are "
    "uniform in 25 windows centred on 0.85, from 0.012 to 0.3 wide, with {trials} networks each.",
    full={"trials": 220},
    quick={"trials": 30},
    sampled=True,
    measure=_measure,
    draw=_draw,
    claims=[
        Claim(
            "Growth of the single-path share, narrowest window to widest",
            "it grows",
            lambda rows: _single(rows, -1) - _single(rows, 0),
            at_least(0.05),
            ".0%",
            _WINDOWS,
        ),
        Claim(
            "Single-path share in the narrowest window",
            "44%",
            lambda rows: _single(rows, 0),
            about_share(0.44),
            ".0%",
            f"{_WINDOWS} Nearly equal entangled paths always gain by distilling, so its narrowest "
            "window must be wide, or so low that some paths are not entangled.",
        ),
        Claim(
            "Single-path share in the widest window",
            "76%",
            lambda rows: _single(rows, -1),
            about_share(0.76),
            ".0%",
            _WINDOWS,
        ),
    ],
)
