"""The table of strategies.

Each is a function of a `Problem` that yields an `Outcome` every few milliseconds: its best schedule
so far. The last is its answer.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from importlib import import_module

from oneshot_core.errors import OptionError
from oneshot_core.routing.problem import Outcome, Problem
from oneshot_core.support.checks import listed, one_of


@dataclass(frozen=True, slots=True)
class Strategy:
    """`searches` names the schedules over which a slow strategy can prove an optimum."""

    name: str
    title: str
    summary: str
    searches: str | None = None

    @property
    def searches_all(self) -> bool:
        """Whether its proof covers every schedule."""
        return self.searches == _ALL

    def run(self, problem: Problem) -> Iterator[Outcome]:
        """The module is imported on first use, which keeps the page's start short."""
        module, function = _FUNCTIONS[self.name].split(":")
        outcomes: Iterator[Outcome] = getattr(import_module(f".{module}", __package__), function)(
            problem
        )
        return outcomes


_ALL = "all schedules"

STRATEGIES = {
    strategy.name: strategy
    for strategy in (
        Strategy("sp", "Shortest path", "Swap along the best single path and distill nothing."),
        Strategy("lpr", "Link-purify", "Distill within each link, then swap along the best path."),
        Strategy("twopath", "Two paths", "Distill the best path with the best one that avoids it."),
        Strategy(
            "recursive",
            "Recursive",
            "Distill links and swap out relays until neither applies, then take the best path.",
        ),
        Strategy("fold", "FOLD", "Start from the best path and merge each detour that helps."),
        Strategy(
            "pts",
            "Purify, then swap",
            "The best schedule in which no swap comes before a distillation.",
            "purify-then-swap schedules",
        ),
        Strategy(
            "stp",
            "Swap, then purify",
            "The best schedule in which no distillation comes before a swap.",
            "swap-then-purify schedules",
        ),
        Strategy("exhaustive", "Exhaustive", "Build every schedule and keep the best.", _ALL),
        Strategy("best", "Best", "Search all schedules, skipping those that cannot win.", _ALL),
    )
}

_FUNCTIONS = {
    "sp": "heuristics.sp:run",
    "lpr": "heuristics.lpr:run",
    "twopath": "heuristics.twopath:run",
    "recursive": "heuristics.recursive:run",
    "fold": "heuristics.fold:run",
    "pts": "labels.optimal:pts",
    "stp": "labels.optimal:stp",
    "exhaustive": "enumeration.exhaustive:run",
    "best": "labels.optimal:best",
}

# What `evaluate` reports. It cannot be chosen.
GIVEN = Strategy("given", "Given schedule", "Carry out these operations on this hardware.")


def strategy_named(name: str) -> Strategy:
    """Look a strategy up, with a message that lists the choices."""
    return STRATEGIES[one_of("strategy", name, STRATEGIES)]


def strategy_names(names: Iterable[str]) -> list[str]:
    """One or more known names, each once."""
    if chosen := [strategy_named(name).name for name in listed("The strategies", names)]:
        return list(dict.fromkeys(chosen))
    raise OptionError("The strategies must be a list of one or more names.")
