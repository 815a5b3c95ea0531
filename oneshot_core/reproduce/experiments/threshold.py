"""From what fidelity on does a uniform network distill?"""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from matplotlib.figure import Figure

from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import Claim, Row, exactly
from oneshot_core.reproduce.ensembles import network_of
from oneshot_core.reproduce.experiment import Experiment, Trial
from oneshot_core.reproduce.measuring import ROUNDING, column, complete

_EDGES = ("AP", "AQ", "PM", "QM", "MN", "NU", "NV", "UB", "VB")


def _measure(trial: Trial) -> Iterator[Row]:
    steps = trial.sizes["steps"]
    for step in range(steps):
        fidelity = (steps + step) / (2 * steps)
        network = network_of(_EDGES, [fidelity] * len(_EDGES))
        best, path = complete(network), complete(network, "sp")
        yield {
            "fidelity": fidelity,
            "sp": path.fidelity,
            "best": best.fidelity,
            "edges_spent": len(best.schedule.edges),
            "distills": best.fidelity > path.fidelity + ROUNDING,
        }


def _threshold(rows: Sequence[Row]) -> float:
    return float(min(row["fidelity"] for row in rows if row["distills"]))


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    fidelity, spent = figure.subplots(1, 2)
    inputs = column(rows, "fidelity")
    for name, dashes in (("best", "-"), ("sp", "--")):
        fidelity.plot(inputs, column(rows, name), dashes, **plot.marked(name) | {"marker": ""})
    spent.step(inputs, column(rows, "edges_spent"), color=plot.BLACK)
    for axes, label in (
        (fidelity, "End-to-end fidelity"),
        (spent, "Edges that the optimum spends"),
    ):
        axes.set(xlabel="Fidelity of every edge", ylabel=label)
    at = _threshold(rows)
    fidelity.axvline(at, color=plot.RED, linestyle=":", label=f"threshold {at:.3f}")
    fidelity.legend(loc="upper left", frameon=True, framealpha=1)
    spent.set(ylim=(0, len(_EDGES) + 1))


EXPERIMENT = Experiment(
    title="The threshold in a uniform network",
    setup="Two diamonds joined by one edge: 8 nodes and a shortest path of five hops, as in the "
    "paper, whose own network is not given. All edges have one fidelity, "
    "from 0.5 to 1 in {steps} steps.",
    full={"trials": 1, "steps": 500},
    quick={},
    sampled=False,
    measure=_measure,
    draw=_draw,
    claims=[
        Claim(
            "Changes between the shortest path and distilling, as fidelity rises",
            "1",
            lambda rows: sum(a != b for a, b in pairwise(column(rows, "distills"))),
            exactly(1),
            ".0f",
            "The network is ours.",
        ),
        Claim(
            "The threshold",
            "about 0.69",
            _threshold,
            None,
            ".3f",
            "The paper's network is not given. Ours has detours of two hops, which pay as soon as "
            "two hops are entangled, at (1 + √3)/4. The paper's value fits such a network.",
        ),
    ],
)
