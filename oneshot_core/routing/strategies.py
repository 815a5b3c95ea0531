"""The table of strategies.

Each is the module of its name, with `run(problem) -> Iterator[Outcome]`: it yields its best
schedule so far, and the last is its answer. A module may add `narrate(problem, outcome, trace)`
to explain its decisions; without it the replay goes through the schedule's operations. One that
runs the strategy again returns that run's schedule, which the replay then finishes.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from importlib import import_module
from types import ModuleType

from oneshot_core.errors import OptionError
from oneshot_core.support.checks import listed, one_of


@dataclass(frozen=True, slots=True)
class Strategy:
    """`searches` names the schedules over which a slow strategy can prove an optimum."""

    name: str
    title: str
    summary: str
    searches: str | None = None

    def module(self) -> ModuleType:
        """Imported on first use, which keeps the page's start short."""
        return import_module(f"{__package__}.{_FOLDERS.get(self.name, 'heuristics')}.{self.name}")


_FOLDERS = {"pts": "exact", "stp": "exact", "best": "exact", "exhaustive": "enumeration"}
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


def strategy_named(name: str) -> Strategy:
    """Look a strategy up, with a message that lists the choices."""
    return STRATEGIES[one_of("strategy", name, STRATEGIES)]


def strategy_names(names: Iterable[str]) -> list[str]:
    """One or more known names, each once."""
    if chosen := [strategy_named(name).name for name in listed("The strategies", names)]:
        return list(dict.fromkeys(chosen))
    raise OptionError("The strategies must be a list of one or more names.")
