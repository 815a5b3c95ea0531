"""How far apart may two fidelities be for distilling them to pay?"""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy
from matplotlib.figure import Figure

from oneshot_core.model.operations import PerfectDistillation
from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import Claim, Row, within
from oneshot_core.reproduce.experiment import Experiment, Trial
from oneshot_core.reproduce.measuring import column

_STEPS = 5000


def _measure(trial: Trial) -> Iterator[Row]:
    for step in range(_STEPS + 1):
        f1 = round(0.5 + 0.5 * step / _STEPS, 6)
        yield {
            "f1": f1,
            "f2": PerfectDistillation().weakest_partner(f1),
            "gap": f1 - PerfectDistillation().weakest_partner(f1),
        }


def _widest(rows: Sequence[Row], name: str) -> float:
    return float(max(rows, key=lambda row: row["gap"])[name])


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    plane, gaps = figure.subplots(1, 2)
    f1, f2 = column(rows, "f1"), column(rows, "f2")
    x, y = numpy.meshgrid(*[numpy.linspace(0.5, 1, 51)] * 2)
    shades = plane.contourf(
        x, y, PerfectDistillation.fidelity(x, y), numpy.linspace(0.5, 1, 11), cmap="Blues"
    )
    figure.colorbar(shades, label="Fidelity after distilling")
    plane.plot(f1 + f2[::-1], f2 + f1[::-1], "--", color=plot.RED, label="purifiable region")
    plane.set(xlabel="$f_1$", ylabel="$f_2$", aspect="equal")
    plane.legend(loc="lower right", frameon=True)
    at, gap = _widest(rows, "f1"), _widest(rows, "gap")
    gaps.plot(f1, column(rows, "gap"), color=plot.RED)
    gaps.plot(at, gap, "o", color=plot.BLACK)
    gaps.annotate(f"{gap:.4f} at {at:.4f}", (at, gap + 0.003), ha="center")
    gaps.set(xlabel="The better input $f_1$", ylabel="Largest gap $f_1 - f_2$", ylim=(0, 0.09))


EXPERIMENT = Experiment(
    title="The purifiable region",
    setup="The weakest partner that still improves a pair, for fidelities from 0.5 to 1 in steps "
    "of 0.0001.",
    full={"trials": 1},
    quick={},
    sampled=False,
    measure=_measure,
    draw=_draw,
    claims=[
        Claim(
            subject,
            f"{value}",
            partial(_widest, name=name),
            within(value, 0.0005),
            ".4f",
            "Both sides use the same formula, so one of them has an error.",
        )
        for subject, name, value in (
            ("Widest gap between the inputs", "gap", 0.076),
            ("The better input there", "f1", 0.811),
            ("The weaker input there", "f2", 0.735),
        )
    ],
)
