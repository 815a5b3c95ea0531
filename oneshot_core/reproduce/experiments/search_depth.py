"""How much of what a deeper search promises is delivered?"""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import combinations, product

from matplotlib.figure import Figure

from oneshot_core.analysis.noise.curves import against_budget
from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import Claim, Row, about, about_share
from oneshot_core.reproduce.ensembles import ENSEMBLE_UNKNOWN, IN_BAND, from_band, network_of
from oneshot_core.reproduce.experiment import Experiment, Trial
from oneshot_core.reproduce.measuring import column, groups, mean, where
from oneshot_core.routing.problem import pose

_WIDTH, _HEIGHT, _HOPS = 15, 10, 15


def _measure(trial: Trial) -> Iterator[Row]:
    names = {(x, y): f"{x},{y}" for x, y in product(range(_WIDTH), range(_HEIGHT))}
    pairs = [
        (abs(x - u) + abs(y - v), (names[x, y], names[u, v]))
        for (x, y), (u, v) in combinations(names, 2)
    ]
    links = [ends for hops, ends in pairs if hops == 1]
    request = trial.random.choice([ends for hops, ends in pairs if hops == _HOPS])
    problem = pose(network_of(links, from_band(trial.random, len(links)), [request]))
    seed = trial.random.getrandbits(32)
    return (dict(point) for point in against_budget(problem, trial.sizes["draws"], seed) if point)


def _gain(rows: Sequence[Row], sigma: float) -> float:
    deep, shallow = (mean(where(rows, sigma=sigma, k_max=k), "mean") for k in (16, 1))
    return deep - shallow


def _share_delivered(rows: Sequence[Row], sigma: float) -> float:
    return _gain(rows, sigma) / _gain(rows, 0.0)


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    axes = figure.subplots()
    levels = groups(rows, "sigma").items()
    for (sigma, level), (colour, marker) in zip(levels, plot.SERIES, strict=False):
        style = {"label": f"σ = {sigma:g}", "color": colour, "marker": marker}
        plot.curve(axes, level, "k_max", partial(mean, name="mean"), **style)
    budgets = sorted(set(column(rows, "k_max")))
    axes.set_xscale("log", base=2)
    axes.set_xticks(budgets, map(str, budgets))
    axes.set(xlabel="Path budget $k_{max}$", ylabel="Mean delivered fidelity")
    plot.legend_beside(axes)


EXPERIMENT = Experiment(
    title="Delivered fidelity against the path budget",
    setup=f"FOLD on {{trials}} grids of 15 × 10 nodes with {IN_BAND}, between random ends 15 hops "
    "apart. Each schedule is run on {draws:,} draws.",
    full={"trials": 100, "draws": 20_000},
    quick={"trials": 10},
    sampled=True,
    measure=_measure,
    draw=_draw,
    claims=[
        Claim(
            "Gain on the means, k_max 1 to 16",
            "0.034",
            partial(_gain, sigma=0.0),
            about(0.034),
            ".4f",
            ENSEMBLE_UNKNOWN,
        ),
        *(
            Claim(
                f"Share of that gain delivered at σ = {sigma}",
                f"{share:.0%}",
                partial(_share_delivered, sigma=sigma),
                about_share(share),
                ".1%",
                ENSEMBLE_UNKNOWN,
            )
            for sigma, share in ((0.02, 0.98), (0.05, 0.87), (0.1, 0.41))
        ),
    ],
)
