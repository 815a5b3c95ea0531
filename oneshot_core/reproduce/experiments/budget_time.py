"""What does a larger path budget cost FOLD?"""

from collections.abc import Iterator, Sequence
from functools import partial
from statistics import median

from matplotlib.figure import Figure

from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import Claim, Row, about
from oneshot_core.reproduce.ensembles import IN_BAND, random_network
from oneshot_core.reproduce.experiment import Experiment, Trial
from oneshot_core.reproduce.measuring import column, complete, groups, seconds_of, where

_BUDGETS = (1, 2, 4, 8, 16)
_RANKS = (0, 2, 5, 10, 20)
_NODES = (10, 30, 100)
_FIXED_COST = (
    "Times belong to an implementation. The paper's 30 ms at k_max 1 is likely a fixed cost that "
    "hides the paths' own; ours has almost none."
)


def _measure(trial: Trial) -> Iterator[Row]:
    for nodes in _NODES:
        for rank in _RANKS:
            fold = partial(complete, random_network(trial.random, nodes, rank), "fold")
            fold()
            times = {k_max: seconds_of(partial(fold, k_max=k_max)) for k_max in _BUDGETS}
            for k_max, seconds in times.items():
                yield {
                    "nodes": nodes,
                    "rank": rank,
                    "k_max": k_max,
                    "seconds": seconds,
                    "ratio": seconds / times[1],
                }


def _ratio(rows: Sequence[Row]) -> float:
    return float(median(column(rows, "ratio")))


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    panels = figure.subplots(1, 2, sharey=True)
    for axes, name, title in zip(panels, ("rank", "nodes"), ("Circuit rank", "Nodes"), strict=True):
        for (value, each), (colour, marker) in zip(
            groups(rows, name).items(), plot.SERIES, strict=False
        ):
            plot.curve(axes, each, "k_max", _ratio, label=value, color=colour, marker=marker)
        axes.set(xlabel="Path budget $k_{max}$", xticks=_BUDGETS)
        axes.legend(title=title)
    panels[0].set(ylabel="Median time, relative to $k_{max}$ = 1", ylim=(0, None))


EXPERIMENT = Experiment(
    title="Running time against the path budget",
    setup="FOLD on {trials} connected random networks for each of 10, 30 and 100 nodes and ranks "
    f"0, 2, 5, 10 and 20, with {IN_BAND}.",
    full={"trials": 30},
    quick={"trials": 5},
    sampled=True,
    measure=_measure,
    draw=_draw,
    claims=[
        Claim(
            "Median time at k_max 16 over that at 1",
            "about 1.33",
            lambda rows: _ratio(where(rows, k_max=16)),
            about(4 / 3),
            ".2f",
            _FIXED_COST,
        ),
        Claim(
            "The same on trees",
            "1",
            lambda rows: _ratio(where(rows, k_max=16, rank=0)),
            about(1),
            ".2f",
            _FIXED_COST,
        ),
    ],
)
