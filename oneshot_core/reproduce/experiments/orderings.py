"""Purify-then-swap against swap-then-purify."""

from collections.abc import Iterator, Sequence
from functools import partial
from statistics import fmean

from matplotlib.figure import Figure

from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import MOST, Claim, Row, about_share
from oneshot_core.reproduce.ensembles import ENSEMBLE_UNKNOWN, SMALL, small_network
from oneshot_core.reproduce.experiment import Experiment, Trial
from oneshot_core.reproduce.measuring import ROUNDING, complete, where


def _measure(trial: Trial) -> Iterator[Row]:
    network = small_network(trial.random)
    pts, stp = (complete(network, name).fidelity for name in ("pts", "stp"))
    links = {frozenset((edge.source, edge.target)) for edge in network.edges}
    yield {
        "nodes": len(network.nodes),
        "rank": network.circuit_rank,
        "parallel_edges": len(links) < len(network.edges),
        "pts": pts,
        "stp": stp,
        "better": "neither" if abs(pts - stp) < ROUNDING else "pts" if pts > stp else "stp",
    }


def _share(rows: Sequence[Row], better: str) -> float:
    return fmean(row["better"] == better for row in rows)


def _wins(rows: Sequence[Row], better: str, *, parallel: bool) -> float:
    decided = [row for row in where(rows, parallel_edges=parallel) if row["better"] != "neither"]
    return _share(decided, better)


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    shares, gaps = figure.subplots(1, 2)
    for name, label, colour, marker in (
        ("pts", "Purify-then-swap is better", plot.BLUE, "s"),
        ("stp", "Swap-then-purify is better", plot.RED, "o"),
    ):
        share = partial(_share, better=name)
        plot.curve(shares, rows, "rank", share, label=label, color=colour, marker=marker)
        differences = [abs(row["pts"] - row["stp"]) for row in where(rows, better=name)]
        dashes = "-" if name == "pts" else "--"
        gaps.hist(differences, bins=20, histtype="step", color=colour, ls=dashes, label=label)
    shares.set(xlabel="Circuit rank", xticks=range(1, 6))
    plot.percent_axis(shares, "Share of networks")
    shares.legend()
    gaps.set(xlabel="Margin in fidelity", ylabel="Networks")
    gaps.legend()


EXPERIMENT = Experiment(
    title="Purify-then-swap against swap-then-purify",
    setup=f"The best schedule of each kind on {{trials:,}} {SMALL}.",
    full={"trials": 3000},
    quick={"trials": 400},
    sampled=True,
    measure=_measure,
    draw=_draw,
    claims=[
        Claim(
            "Share of networks on which the two differ",
            "nearly a third",
            lambda rows: 1 - _share(rows, "neither"),
            about_share(1 / 3),
            ".1%",
            ENSEMBLE_UNKNOWN,
        ),
        Claim(
            "Where they differ, with parallel edges: purify-then-swap wins",
            "favoured",
            partial(_wins, better="pts", parallel=True),
            MOST,
            ".0%",
            "Our networks with parallel edges often have disjoint routes too.",
        ),
        Claim(
            "Where they differ, with none: swap-then-purify wins",
            "favoured",
            partial(_wins, better="stp", parallel=False),
            MOST,
            ".0%",
            ENSEMBLE_UNKNOWN,
        ),
    ],
)
