"""What each strategy delivers as the fidelities grow uncertain."""

from collections.abc import Iterator, Sequence
from functools import partial
from statistics import fmean

from matplotlib.figure import Figure

from oneshot_core.analysis.noise.hindsight import cost_of_not_knowing
from oneshot_core.analysis.noise.uncertainty import spreads, with_sigma
from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import (
    ALMOST_NONE,
    Claim,
    Row,
    about,
    about_share,
    at_most,
    exactly,
    within,
)
from oneshot_core.reproduce.ensembles import ENSEMBLE_UNKNOWN, SMALL, small_network
from oneshot_core.reproduce.experiment import Experiment, Trial
from oneshot_core.reproduce.measuring import (
    POLYNOMIAL,
    ROUNDING,
    column,
    complete,
    groups,
    mean,
    where,
)

_ALL = (*POLYNOMIAL, "best")
_SIGMAS = (0.0, 0.02, 0.04, 0.06, 0.08, 0.1)


def _measure(trial: Trial) -> Iterator[Row]:
    network = small_network(trial.random)
    while complete(network).fidelity < complete(network, "sp").fidelity + ROUNDING:
        network = small_network(trial.random)
    schedules = {name: complete(network, name).schedule for name in _ALL}
    schedules["fold_32"] = complete(network, "fold", k_max=32).schedule
    seed, draws, solves = trial.random.getrandbits(32), trial.sizes["draws"], trial.sizes["solves"]
    for sigma in _SIGMAS:
        noisy = with_sigma(network, sigma)
        delivered = spreads(noisy, list(schedules.values()), draws, seed)
        row = {"sigma": sigma} | {n: d.mean for n, d in zip(schedules, delivered, strict=True)}
        if sigma == _SIGMAS[-1]:
            cost = cost_of_not_knowing(
                noisy, strategy="best", draws=solves, seed=seed, time_limit=None
            )
            row |= {"gap_to_informed": cost.gap, "still_best": cost.still_best}
        yield row


def _noisiest(rows: Sequence[Row], name: str) -> float:
    return mean(where(rows, sigma=_SIGMAS[-1]), name)


def _lead(rows: Sequence[Row], name: str) -> float:
    """How much more than FOLD a column delivers."""
    return fmean([row[name] - row["fold"] for row in rows])


def _lead_over_cost(rows: Sequence[Row], name: str) -> float:
    return _lead(where(rows, sigma=_SIGMAS[-1]), name) / _noisiest(rows, "gap_to_informed")


def _orders(rows: Sequence[Row]) -> float:
    levels = groups(rows, "sigma").values()
    return len({tuple(sorted(_ALL, key=partial(mean, level))) for level in levels})


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    axes, costs = figure.subplots(1, 2, width_ratios=(3, 2))
    for name in _ALL:
        plot.curve(axes, rows, "sigma", partial(mean, name=name), **plot.marked(name))
    axes.set(xlabel="Uncertainty σ of each edge", ylabel="Mean delivered fidelity")
    plot.legend_beside(axes, reverse=True)
    costs.hist(column(where(rows, sigma=_SIGMAS[-1]), "gap_to_informed"), color=plot.BLUE)
    costs.set(xlabel=f"Cost of not knowing at σ = {_SIGMAS[-1]}", ylabel="Networks")


EXPERIMENT = Experiment(
    title="Delivered fidelity against σ",
    setup=f"{{trials}} {SMALL} whose optimum beats the shortest path. Each strategy commits on the "
    "means and is run on {draws:,} draws. At σ = 0.1, which is capped above a fidelity of 0.986, "
    "the optimum is found again for each of {solves} draws.",
    full={"trials": 200, "draws": 20_000, "solves": 100},
    quick={"trials": 40, "solves": 25},
    sampled=True,
    measure=_measure,
    draw=_draw,
    claims=[
        Claim(
            "Different rankings of the strategies over all σ",
            "1",
            _orders,
            exactly(1),
            ".0f",
            "Strategies that distill more lose more, so close ones can change places.",
        ),
        Claim(
            "Change in what the shortest path delivers, σ = 0 to 0.1",
            "flat",
            lambda rows: _noisiest(rows, "sp") - mean(where(rows, sigma=0.0), "sp"),
            within(0, 0.0005),
            ".4f",
            "The means multiply exactly along a chain, so this would be an error of ours.",
        ),
        Claim(
            "FOLD's largest shortfall from the optimum, over all σ",
            "within 0.0023",
            lambda rows: max(_lead(level, "best") for level in groups(rows, "sigma").values()),
            at_most(0.0023),
            ".4f",
            ENSEMBLE_UNKNOWN,
        ),
        Claim(
            "At σ = 0.1: what solving exactly adds to FOLD",
            "0.0015",
            lambda rows: _lead(where(rows, sigma=_SIGMAS[-1]), "best"),
            about(0.0015),
            ".4f",
            ENSEMBLE_UNKNOWN,
        ),
        Claim(
            "At σ = 0.1: the cost of not knowing",
            "0.039",
            partial(_noisiest, name="gap_to_informed"),
            about(0.039),
            ".4f",
            ENSEMBLE_UNKNOWN,
        ),
        Claim(
            "At σ = 0.1: what solving exactly adds, as a share of that cost",
            "1 in 26",
            partial(_lead_over_cost, name="best"),
            about(1 / 26),
            ".1%",
            ENSEMBLE_UNKNOWN,
        ),
        Claim(
            "At σ = 0.1: draws in which the committed optimum is still the best",
            "two in five",
            partial(_noisiest, name="still_best"),
            about_share(0.4),
            ".1%",
            f"{ENSEMBLE_UNKNOWN} We compare with every schedule, and the paper may compare only "
            "with those of its six strategies.",
        ),
        Claim(
            "At σ = 0.1: the share of that cost that doubling k_max recovers",
            "none",
            partial(_lead_over_cost, name="fold_32"),
            ALMOST_NONE,
            ".1%",
            ENSEMBLE_UNKNOWN,
        ),
    ],
)
