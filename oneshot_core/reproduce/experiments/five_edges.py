"""How often is it best to distill nothing?"""

from collections.abc import Iterator, Sequence
from statistics import fmean, median

from matplotlib.figure import Figure

from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import Claim, Row, about, about_share
from oneshot_core.reproduce.ensembles import from_band, network_of
from oneshot_core.reproduce.experiment import Experiment, Trial
from oneshot_core.reproduce.measuring import column, complete, where

_BAND = "The paper does not say from what range it draws the fidelities."


def _measure(trial: Trial) -> Iterator[Row]:
    network = network_of(["AB"] * 5, from_band(trial.random, 5, (0.5, 1.0)))
    best = complete(network)
    spent = [edge.fidelity for edge in network.edges if edge.id in best.schedule.edges]
    yield {"edges_spent": len(spent), "span": max(spent) - min(spent), "fidelity": best.fidelity}


def _share(rows: Sequence[Row], spent: int) -> float:
    return fmean(row["edges_spent"] == spent for row in rows)


def _spans(rows: Sequence[Row]) -> list[float]:
    return column(where(rows, edges_spent=2), "span")


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    counts, spans = figure.subplots(1, 2)
    shares = [_share(rows, spent) for spent in range(1, 6)]
    bars = counts.bar(range(1, 6), shares, color=[plot.ORANGE] + [plot.BLUE] * 4)
    counts.bar_label(bars, [f"{share:.1%}" for share in shares])
    counts.set(xlabel="Edges that the optimum spends")
    plot.percent_axis(counts, "Share of draws")
    spans.hist(_spans(rows), bins=20, color=plot.BLUE)
    spans.axvline(median(_spans(rows)), color=plot.BLACK, linestyle="--", label="median")
    spans.set(xlabel="Gap between the inputs of a two-edge optimum", ylabel="Draws")
    spans.legend()


EXPERIMENT = Experiment(
    title="Five parallel edges",
    setup="{trials:,} links of five edges, with fidelities uniform in the entangled range, 0.5–1.",
    full={"trials": 5000},
    quick={"trials": 1000},
    sampled=True,
    measure=_measure,
    draw=_draw,
    claims=[
        Claim(
            "Share in which the optimum distills nothing",
            "52.1%",
            lambda rows: _share(rows, 1),
            about_share(0.521),
            ".1%",
            _BAND,
        ),
        Claim(
            "Median gap in a two-edge merge",
            "0.019",
            lambda rows: median(_spans(rows)),
            about(0.019),
            ".4f",
            _BAND,
        ),
    ],
)
