"""The exact path weight against the one that the paper's experiments use."""

from collections.abc import Iterator, Sequence
from statistics import fmean

from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import Claim, Row, about, at_most
from oneshot_core.reproduce.ensembles import ENSEMBLE_UNKNOWN, IN_BAND, ZOO_MAPS, zoo_requests
from oneshot_core.reproduce.experiment import Experiment, Trial
from oneshot_core.reproduce.measuring import complete, groups, mean, where

_MOST_HOPS = 10


def _measure(trial: Trial) -> Iterator[Row]:
    for network in zoo_requests(trial.number, trial.random, trial.sizes["pairs"]):
        exact, simple = (complete(network, "sp", weight=name) for name in ("werner", "negativity"))
        yield {
            "map": network.name,
            "hops": len(exact.schedule.edges),
            "werner": exact.fidelity,
            "negativity": simple.fidelity,
            "differ": exact.schedule.edges != simple.schedule.edges,
        }


def _losses(rows: Sequence[Row]) -> list[float]:
    return [row["werner"] - row["negativity"] for row in rows]


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    shares, losses = figure.subplots(1, 2)
    bins = groups(({**row, "hops": min(row["hops"], _MOST_HOPS)} for row in rows), "hops")
    labels = [f"{hops}+" if hops == _MOST_HOPS else str(hops) for hops in bins]
    shares.bar(labels, [mean(each, "differ") for each in bins.values()], color=plot.BLUE)
    shares.set(xlabel="Hops of the best path", ylabel="Share of pairs whose paths differ")
    shares.yaxis.set_major_formatter(PercentFormatter(1))
    losses.hist(_losses(where(rows, differ=True)), bins=15, color=plot.BLUE)
    losses.set(xlabel="Fidelity lost by the simpler weight", ylabel="Pairs whose paths differ")
    losses.locator_params(nbins=5)


EXPERIMENT = Experiment(
    title="The two path weights",
    setup="Shortest paths under −log p and under −log₂(2f − 1), for {pairs} random pairs on each "
    f"of {{trials}} Topology Zoo maps, with {IN_BAND}.",
    full={"trials": ZOO_MAPS, "pairs": 50},
    quick={"pairs": 10},
    sampled=True,
    measure=_measure,
    draw=_draw,
    claims=[
        Claim(
            "Share of pairs whose paths differ",
            "about 2%",
            lambda rows: mean(rows, "differ"),
            about(0.02),
            ".2%",
            f"{ENSEMBLE_UNKNOWN} The weights are nearly proportional at high fidelity.",
        ),
        Claim(
            "Mean fidelity lost by the simpler weight",
            "under 0.0001",
            lambda rows: fmean(_losses(rows)),
            at_most(1e-4),
            ".1e",
            ENSEMBLE_UNKNOWN,
        ),
    ],
)
