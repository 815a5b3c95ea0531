"""Many runs of a plan or a schedule, counted beside the exact chances."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import pairwise
from random import Random
from typing import TypedDict

from oneshot_core.analysis.recovery.script import Script
from oneshot_core.analysis.recovery.steps import Goal
from oneshot_core.analysis.recovery.tree import Survey

_MOST_BARS = 8
_RUNS_PER_PAUSE = 10


class Bar(TypedDict):
    """The runs that delivered from `low` to `high`, and the exact chance of that. Both are None
    for the runs that delivered nothing."""

    low: float | None
    high: float | None
    count: int
    chance: float


class Histogram(TypedDict):
    """`value` is the exact score and `sampled` that of the `runs` so far. If the fidelities were
    too many to list, the bars' chances are `approximate`."""

    runs: int
    bars: list[Bar]
    value: float
    sampled: float
    approximate: bool


def run_often(
    script: Script, exact: Survey, goal: Goal, seed: int, runs: int
) -> Iterator[Histogram]:
    """The histogram as it fills."""
    dice, bars, total = Random(seed), _bars(exact.outcomes), 0.0
    cuts = [(low["high"] or 0.0) / 2 + (high["low"] or 0.0) / 2 for low, high in pairwise(bars[1:])]
    value = sum(chance * goal.score(fidelity) for fidelity, chance in exact.outcomes.items())
    value += bars[0]["chance"] * goal.score(None)
    for done in range(1, runs + 1):
        *_, end = script.run(lambda chance: dice.random() < chance)
        bars[0 if end.fidelity is None else 1 + bisect_right(cuts, end.fidelity)]["count"] += 1
        total += goal.score(end.fidelity)
        if done % _RUNS_PER_PAUSE == 0 or done == runs:
            yield {
                "runs": done,
                "bars": [bar.copy() for bar in bars],
                "value": value,
                "sampled": total / done,
                "approximate": exact.pooled,
            }


def _bars(outcomes: dict[float, float]) -> list[Bar]:
    """One for nothing, and one for each fidelity or else for each equal range that has any."""
    groups: dict[float, list[float]] = {}
    low, high = min(outcomes, default=0.0), max(outcomes, default=0.0)
    for fidelity in outcomes:
        is_binned = len(outcomes) > _MOST_BARS
        key = (
            min(int((fidelity - low) / (high - low) * _MOST_BARS), _MOST_BARS - 1)
            if is_binned
            else fidelity
        )
        groups.setdefault(key, []).append(fidelity)
    missed = max(0.0, 1 - sum(outcomes.values()))
    bars: list[Bar] = [{"low": None, "high": None, "count": 0, "chance": missed}]
    for group in groups.values():
        chance = sum(outcomes[fidelity] for fidelity in group)
        bars.append({"low": group[0], "high": group[-1], "count": 0, "chance": chance})
    return bars
