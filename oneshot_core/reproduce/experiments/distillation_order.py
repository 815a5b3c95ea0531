"""Parallel, sequential or tournament?"""

from bisect import bisect
from collections.abc import Iterator, Sequence
from functools import cache, partial

from matplotlib.figure import Figure

from oneshot_core.analysis.order.orders import distillation_orders
from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import Claim, Row, at_least, at_most, within
from oneshot_core.reproduce.ensembles import IN_BAND, from_band, network_of
from oneshot_core.reproduce.experiment import Experiment, Trial
from oneshot_core.reproduce.measuring import groups, mean, where

_RULES = {"stop": "A failure ends the run", "carry-on": "Carry on with what is left"}
_BALANCED = 0.919
_RULE_UNKNOWN = (
    "One parallel round leaves several pairs and risks the fewest distillations. We score the "
    "best of those pairs; the paper does not say how it scores them, or what follows a failure."
)


def _measure(trial: Trial) -> Iterator[Row]:
    for result in distillation_orders(network_of(["AB"] * 4, from_band(trial.random, 4))):
        yield {key: value for key, value in result.to_dict().items() if key != "schedules"}


def _scores(rows: Sequence[Row], by: str) -> dict[str, float]:
    return {name: mean(each, "score") for name, each in groups(rows, by).items()}


def _sequential_lead(rows: Sequence[Row], rule: str) -> float:
    scores = _scores(where(rows, on_failure=rule), "order")
    return scores.pop("sequential") - max(scores.values())


def _selection_effect(rows: Sequence[Row]) -> float:
    cells = (
        each for rule in _RULES for each in groups(where(rows, on_failure=rule), "order").values()
    )
    scores = (_scores(cell, "selection").values() for cell in cells)
    return max(max(each) - min(each) for each in scores)


@cache
def _pumped() -> float:
    """The paper omits the four edges' fidelity, but its tournament's result fixes that."""

    def result(fidelity: float, order: str) -> float:
        results = distillation_orders(network_of(["AB"] * 4, [fidelity] * 4))
        return next(r.fidelity for r in results if (r.order, r.on_failure) == (order, "stop"))

    steps = [step / 10_000 for step in range(5000, 10_000)]
    edge = steps[bisect(steps, _BALANCED, key=partial(result, order="tournament"))]
    return result(edge, "sequential")


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    panels = figure.subplots(1, 2, sharey=True)
    for axes, (rule, title) in zip(panels, _RULES.items(), strict=True):
        selections = groups(where(rows, on_failure=rule), "selection")
        for place, (name, each) in enumerate(selections.items()):
            scores, (colour, marker) = _scores(each, "order"), plot.SERIES[place]
            x = [index + 0.12 * (place - 1.5) for index in range(len(scores))]
            axes.plot(x, list(scores.values()), marker, color=colour, label=name, ms=6)
        axes.set_xticks(range(len(scores)), scores)
        axes.set(title=title, xlabel="Order", xlim=(-0.5, 2.5))
    panels[0].set(ylabel="Mean fidelity, with a failure as ½")
    plot.legend_beside(panels[1], title="Edge selection")


EXPERIMENT = Experiment(
    title="Distillation orders",
    setup=f"Exact expectations on {{trials}} links of four edges, with {IN_BAND}. After a failed "
    "distillation the run either stops or carries on with the pairs that are left.",
    full={"trials": 300},
    quick={"trials": 50},
    sampled=True,
    measure=_measure,
    draw=_draw,
    claims=[
        *(
            Claim(
                f"Sequential's lead in score over the next order, if {words}",
                "it leads",
                partial(_sequential_lead, rule=rule),
                at_least(0),
                ".4f",
                _RULE_UNKNOWN,
            )
            for rule, words in (("stop", "a failure ends the run"), ("carry-on", "it carries on"))
        ),
        Claim(
            "Largest effect of the edge-selection rule on a score",
            "negligible",
            _selection_effect,
            at_most(0.005),
            ".4f",
            "Under exact expectations it matters which edges come last, as the last distillation "
            "weighs most. The paper does not name its rules or its fidelities.",
        ),
        Claim(
            "Pumping four equal edges whose tournament gives 0.919",
            "0.911",
            lambda rows: _pumped(),
            within(0.911, 0.001),
            ".4f",
            "Both sides use the same formula, so one of them has an error.",
        ),
    ],
)
