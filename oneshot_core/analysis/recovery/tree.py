"""A plan's decision tree with its figures, and the distribution of what it delivers."""

from collections import defaultdict
from typing import Literal, NamedTuple, TypedDict

from oneshot_core.analysis.recovery.script import Script
from oneshot_core.analysis.recovery.stock import Operation
from oneshot_core.model import wording
from oneshot_core.model.operations import State
from oneshot_core.model.schedule import swap_nodes
from oneshot_core.support.pauses import Work, paced

# The time, and the id and the kind of each made pair that is still to be used.
_Way = tuple[float, tuple[tuple[str, int], ...]]

_MOST_WAYS_IN_ALL = 60_000


class Decision(TypedDict):
    """One step. It is `reached` with that chance, succeeds with `chance`, and from there on the
    plan `delivers` with that one. `fidelity` is the mean of its output over the ways there."""

    op: Literal["swap", "distill", "deliver", "stop"]
    title: str
    anchors: list[str]
    reached: float
    chance: float
    delivers: float
    fidelity: float | None
    success: int | None
    failure: int | None


class Survey(NamedTuple):
    """`outcomes` has the chance of each fidelity. Where they were too many to tell apart, close
    ones are `pooled` at their mean, which changes no figure of the `decisions`."""

    decisions: list[Decision]
    outcomes: dict[float, float]
    pooled: bool


def survey(script: Script) -> Work[Survey]:
    """Carry out every way through the steps, each of which leads only to later ones."""
    needs = yield from _needs(script)
    ways: list[dict[_Way, float]] = [defaultdict(float) for _ in script.steps]
    ways[0][0.0, ()] = 1.0
    most, pooled, work = max(2, _MOST_WAYS_IN_ALL // len(ways)), False, 0
    decisions: list[Decision] = []
    outcomes: dict[float, float] = defaultdict(float)
    for step, here in zip(script.steps, ways, strict=True):
        decisions.append(decision := _stopping(sum(here.values())))
        if len(here) > most and "op" in step:
            here, pooled = _pooled(script, here, most), True
        mean = 0.0
        for (now, held), chance in here.items():
            if (work := work + 1) % 200 == 0:
                yield None
            made = dict(held)
            if "deliver" in step:
                if (fidelity := script.fidelity(step["deliver"], made, now)) is not None:
                    outcomes[round(fidelity, 12)] += chance
                    decision.update({"op": "deliver", "title": "Deliver", "delivers": 1.0})
            else:
                _, operation = script.operate(step, made, now)
                made[step["output"]] = operation.output
                fidelity = script.stock.states[operation.output].fidelity
                title, decision["anchors"] = _named(script, operation)
                decision["op"], decision["title"] = operation.op, title
                decision["chance"], decision["success"] = operation.chance, step["success"]
                decision["failure"] = step["failure"] if operation.chance < 1 else None
                for later, odds in _branches(decision):
                    kept = tuple((name, made[name]) for name in needs[later])
                    ways[later][operation.ready, kept] += chance * odds
            mean += chance * (fidelity or 0.0)
        decision["fidelity"] = mean / decision["reached"] if mean else None
    for decision in reversed(decisions):
        for later, odds in _branches(decision):
            decision["delivers"] += odds * decisions[later]["delivers"]
    return Survey(decisions, dict(sorted(outcomes.items())), pooled)


def _stopping(reached: float) -> Decision:
    return {
        "op": "stop",
        "title": "Give up",
        "anchors": [],
        "reached": reached,
        "chance": 1.0,
        "delivers": 0.0,
        "fidelity": None,
        "success": None,
        "failure": None,
    }


def _branches(decision: Decision) -> list[tuple[int, float]]:
    both = (decision["success"], decision["chance"]), (decision["failure"], 1 - decision["chance"])
    return [(later, odds) for later, odds in both if later is not None]


def _named(script: Script, operation: Operation) -> tuple[str, list[str]]:
    """An operation's title, and the nodes that do it."""
    one, other = script.stock.ends[operation.first], script.stock.ends[operation.second]
    if operation.op == "distill":
        ends = script.as_written.get(one, one)
        return f"Distill {wording.route(script.network, ends)}", list(ends)
    relay = swap_nodes(one, other)[1]
    return f"Swap at {script.network.node(relay).name}", [relay]


def _needs(script: Script) -> Work[list[list[str]]]:
    """For each step, the ids of the made pairs that it or a later one takes from before it."""
    needs: list[list[str]] = [[] for _ in script.steps]
    for places in paced(reversed(range(len(needs)))):
        for place in places:
            if "deliver" in (step := script.steps[place]):
                names = [] if step["deliver"] is None else [step["deliver"]]
            else:
                names = [name for name in needs[step["success"]] if name != step["output"]]
                names += step["inputs"] + (
                    [] if step["failure"] is None else needs[step["failure"]]
                )
            needs[place] = sorted({name for name in names if name not in script.stock.kind_of_edge})
        yield None
    return needs


def _pooled(script: Script, ways: dict[_Way, float], most: int) -> dict[_Way, float]:
    """Mix neighbouring ways. They differ only in a pair that is never distilled again, and a swap
    of a mixture is the mixture of the swaps."""
    stock, pooled = script.stock, {}
    ranked = sorted(ways, key=lambda way: sum(stock.states[kind].fidelity for _, kind in way[1]))
    for group in paced(ranked, len(ranked) // most + 1):
        total, (now, first), held = sum(ways[way] for way in group), group[0], []
        for slot, (name, kind) in enumerate(first):
            if total and any(way[1][slot][1] != kind for way in group):
                parts = [
                    [ways[way] / total * w for w in stock.states[way[1][slot][1]]] for way in group
                ]
                kind = stock.add(stock.ends[kind], State(*map(sum, zip(*parts, strict=True))))
            held.append((name, kind))
        pooled[now, tuple(held)] = total
    return pooled
