"""How much of the optimal gain do FOLD and the reduction recover?"""

from collections.abc import Iterator, Sequence
from functools import partial
from statistics import fmean

from matplotlib.figure import Figure

from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import (
    ALMOST_ALL,
    ALMOST_NONE,
    MOST,
    Claim,
    Row,
    about_share,
    at_least,
    exactly,
)
from oneshot_core.reproduce.ensembles import ENSEMBLE_UNKNOWN, SMALL, small_network
from oneshot_core.reproduce.experiment import Experiment, Trial
from oneshot_core.reproduce.measuring import ROUNDING, complete, share_of_optimal_gain, where


def _measure(trial: Trial) -> Iterator[Row]:
    network = small_network(trial.random)
    results = {name: complete(network, name) for name in ("sp", "recursive", "fold", "best")}
    yield {
        "nodes": len(network.nodes),
        "rank": network.circuit_rank,
        "reducible": results["recursive"].details["reducible"],
        **{name: result.fidelity for name, result in results.items()},
    }


def _share(rows: Sequence[Row], strategy: str, reducible: bool) -> float:
    return share_of_optimal_gain(where(rows, reducible=reducible), strategy)


def _reduction_is_optimal(rows: Sequence[Row]) -> float:
    return fmean(row["recursive"] > row["best"] - ROUNDING for row in where(rows, reducible=True))


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    axes = figure.subplots()
    for offset, name, hatch in ((-0.18, "recursive", "//"), (0.18, "fold", "")):
        style = plot.marked(name)
        bars = axes.bar(
            [offset, 1 + offset],
            [_share(rows, name, reducible) for reducible in (True, False)],
            0.34,
            label=style["label"],
            color=style["color"],
            hatch=hatch,
            edgecolor="white",
        )
        axes.bar_label(bars, fmt="{:.0%}")
    reducible = len(where(rows, reducible=True))
    labels = [f"Reducible ({reducible:,})", f"Not reducible ({len(rows) - reducible:,})"]
    axes.set(xticks=[0, 1], xticklabels=labels, xlabel="Networks")
    plot.percent_axis(axes, "Share of the optimal gain")
    plot.legend_beside(axes)


EXPERIMENT = Experiment(
    title="The share of the optimal gain",
    setup=f"{{trials:,}} {SMALL}, each solved to a proven optimum. A share is the summed gain over "
    "the shortest path, divided by the optimum's.",
    full={"trials": 5000},
    quick={"trials": 500},
    sampled=True,
    measure=_measure,
    draw=_draw,
    claims=[
        Claim(
            "FOLD's fidelity as a share of the optimum",
            "almost all",
            lambda rows: fmean(row["fold"] / row["best"] for row in rows),
            ALMOST_ALL,
            ".1%",
            ENSEMBLE_UNKNOWN,
        ),
        Claim(
            "Reducible: FOLD's share of the gain",
            "about four fifths",
            partial(_share, strategy="fold", reducible=True),
            about_share(0.8),
            ".1%",
            ENSEMBLE_UNKNOWN,
        ),
        Claim(
            "Reducible: the reduction's share less FOLD's",
            "slightly ahead",
            lambda rows: _share(rows, "recursive", True) - _share(rows, "fold", True),
            at_least(0),
            ".1%",
            ENSEMBLE_UNKNOWN,
        ),
        Claim(
            "Reducible: networks on which the reduction is optimal",
            "all",
            _reduction_is_optimal,
            exactly(1),
            ".1%",
            "The claim does not hold in general. The reduction settles each link for good, while "
            "an optimum may keep a link's edges apart and spend them on different routes.",
        ),
        Claim(
            "Not reducible: the reduction's share of the gain",
            "almost none",
            partial(_share, strategy="recursive", reducible=False),
            ALMOST_NONE,
            ".1%",
            "A reduction that stalls keeps what it has distilled so far. The paper's samples may "
            "have no parallel edges or two-hop detours for it to start on.",
        ),
        Claim(
            "Not reducible: FOLD's share of the gain",
            "most",
            partial(_share, strategy="fold", reducible=False),
            MOST,
            ".1%",
            ENSEMBLE_UNKNOWN,
        ),
    ],
)
