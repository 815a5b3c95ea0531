"""Is one good route better than two similar, weaker ones?"""

from collections.abc import Iterator, Sequence
from statistics import fmean

from matplotlib.figure import Figure

from oneshot_core.model.operations import PerfectDistillation
from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import Claim, Row, exactly, within
from oneshot_core.reproduce.ensembles import network_of
from oneshot_core.reproduce.experiment import Experiment, Trial
from oneshot_core.reproduce.measuring import complete

_BEST, _LOWEST = 0.7, 0.5
_KINDS = {
    "e1": plot.ORANGE,
    "e1 + e2": plot.SKY,
    "e1 + e3": plot.GREEN,
    "e1 + e2 + e3": plot.BLUE,
    "e2 + e3": plot.PURPLE,
}


def _measure(trial: Trial) -> Iterator[Row]:
    count = trial.sizes["trials"]
    # The middles of the cells, so that both routes are strictly weaker than the first.
    grid = [round(_LOWEST + (_BEST - _LOWEST) * (i + 0.5) / count, 6) for i in range(count)]
    f3 = grid[trial.number]
    for f2 in grid:
        best = complete(network_of(["AB"] * 3, (_BEST, f2, f3)))
        yield {
            "f2": f2,
            "f3": f3,
            "optimum": " + ".join(sorted(best.schedule.edges)),
            "fidelity": best.fidelity,
            "weaker_pair": PerfectDistillation.fidelity(f2, f3),
        }


def _crossover(rows: Sequence[Row]) -> float:
    return float(min(r["f2"] for r in rows if r["f2"] == r["f3"] and r["weaker_pair"] > _BEST))


def _share(rows: Sequence[Row], *kinds: str) -> float:
    return fmean(row["optimum"] in kinds for row in rows)


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    axes = figure.subplots()
    keys = plot.paint_plane(axes, rows, _KINDS)
    line = axes.plot([_LOWEST, _BEST], [_LOWEST, _BEST], ":", color=plot.BLACK, label="$f_2 = f_3$")
    at = _crossover(rows)
    dot = axes.plot(at, at, "o", color="white", mec=plot.BLACK, label="e2 + e3 overtakes e1")
    plot.legend_beside(axes, handles=[*keys, *line, *dot], title="Edges in the optimum")


EXPERIMENT = Experiment(
    title="Three parallel routes",
    setup="Three parallel edges. The first has fidelity 0.7, and the other two run over a "
    "{trials} × {trials} grid from 0.5 to 0.7.",
    full={"trials": 100},
    quick={"trials": 50},
    sampled=False,
    measure=_measure,
    draw=_draw,
    claims=[
        Claim(
            "Fidelity at which two equal routes overtake the better one",
            "0.67",
            _crossover,
            within(0.67, 0.005),
            ".3f",
            "The grid may be too coarse.",
        ),
        Claim(
            "Share of the plane where the optimum is the weaker pair alone",
            "none",
            lambda rows: _share(rows, "e2 + e3"),
            exactly(0),
            ".1%",
            "The paper does not give the range of its plane.",
        ),
        Claim(
            "Share where it is the best route alone, or all three",
            "all",
            lambda rows: _share(rows, "e1", "e1 + e2 + e3"),
            exactly(1),
            ".1%",
            "Where one weaker route is close to 0.7 and the other is not, the optimum distills "
            "just two. The paper's figure may leave out that schedule or that part of the plane.",
        ),
    ],
)
