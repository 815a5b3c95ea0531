"""A trace: what each step of a solution consumed, made, considered or refused, and why.

It is plain data. `steps.py` has its shapes.
"""

from collections import Counter
from functools import cached_property
from itertools import pairwise
from typing import Unpack

from oneshot_core.explain.folding import folds
from oneshot_core.explain.formulas import cost_of_noise, distillation_facts, swap_formula
from oneshot_core.explain.steps import Facts, PairData, Replay, Step
from oneshot_core.graph.paths import Path
from oneshot_core.model import wording
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import (
    Pair,
    helps,
    kept_input,
    operations,
    own_success,
    post_order,
    swap_nodes,
)
from oneshot_core.model.timing import duration, operation_time
from oneshot_core.routing.problem import Problem


class Trace:
    """Collects steps, and numbers the pairs that they mention."""

    def __init__(self, network: Network):
        self.network = network
        self.steps: list[Step] = []
        # Facts that are added to each step until they are changed, such as the fidelity so far.
        self.context: Facts = {}
        self._pairs: list[PairData] = []
        self._numbers: dict[Pair | str, int] = {}

    def add(self, kind: str, title: str, caption: str, **facts: Unpack[Facts]) -> None:
        """Append a step. `title` is for lists and `caption` is the full explanation."""
        self.steps.append(
            {"kind": kind, "title": title, "caption": caption, **self.context, **facts}
        )

    def number(self, pair: Pair) -> int:
        """The position of a pair in the list of pairs, to which it is added if need be."""
        numbers, pending = self._numbers, [pair]
        while (pair.edge or pair) not in numbers:
            top = pending[-1]
            if missing := [each for each in top.inputs if (each.edge or each) not in numbers]:
                pending.append(missing[0])
            else:
                numbers[top.edge or top] = len(self._pairs)
                self._pairs.append(self._describe(pending.pop()))
        return numbers[pair.edge or pair]

    def name(self, path: Path) -> str:
        """A path's route. Where it leaves a link's best edge aside, which one it takes instead."""
        others = []
        for ends, index in zip(pairwise(path.nodes), path.edges, strict=True):
            if rank := self._ranks[index]:
                link = f" {wording.route(self.network, ends)}" if len(path.edges) > 1 else ""
                others.append(f"{wording.ordinal(rank + 1)}{link} edge")
        route = wording.route(self.network, path.nodes)
        return f"{route}, by the {' and '.join(others)}" if others else route

    @cached_property
    def _ranks(self) -> list[int]:
        """Each edge's place within its link, the best first."""
        edges, seen = self.network.edges, Counter[frozenset[str]]()
        ranks = [0] * len(edges)
        for index in sorted(range(len(edges)), key=lambda index: -edges[index].fidelity):
            link = frozenset((edges[index].source, edges[index].target))
            ranks[index] = seen[link]
            seen[link] += 1
        return ranks

    def perform(self, schedule: Pair, why: str = "", **facts: Unpack[Facts]) -> None:
        """Add a step for each operation of `schedule` that has none yet, each ending in `why`."""
        # Going through what is made already would cost the square of a deep schedule.
        for pair in post_order(schedule, without=self._numbers):
            if pair.inputs:
                self.operate(pair, why, **facts)

    def operate(self, pair: Pair, why: str = "", **facts: Unpack[Facts]) -> None:
        """Add the step that makes `pair` from inputs that exist."""
        explain = self._swap if pair.op == "swap" else self._distillation
        title, caption, own = explain(pair)
        caption = " ".join(filter(None, (caption, cost_of_noise(pair), why)))
        own["made"] = self.number(pair)
        self.add(pair.op, title, caption, **(own | facts))

    def conclude(self, schedule: Pair, verdict: str = "", **facts: Unpack[Facts]) -> None:
        """Add the last step, which states the result."""
        ends = " and ".join(self.network.node(end).name for end in schedule.ends)
        lasts = duration(schedule)
        caption = (
            f"Done: {ends} share one pair of fidelity {wording.decimal(schedule.fidelity)}, "
            f"made from {wording.counted(len(schedule.edges), 'edge')}"
            f"{f' in {wording.seconds(lasts)}' if lasts else ''}. {_odds(schedule)}"
        )
        facts |= {"fidelity": schedule.fidelity, "result": self.number(schedule)}
        self.add("done", "Result", f"{caption} {verdict}".strip(), **facts)

    def to_dict(self) -> Replay:
        """The pairs and the steps."""
        return {"pairs": self._pairs, "steps": self.steps, "folds": list(folds(self.steps))}

    def _describe(self, pair: Pair) -> PairData:
        inputs = [self._numbers[each.edge or each] for each in pair.inputs]
        data: PairData = {
            "op": pair.op,
            "ends": pair.ends,
            "fidelity": pair.fidelity,
            "inputs": inputs,
            "bell": pair.state[:4],
        }
        if pair.edge:
            data["edge"] = pair.edge
        else:
            data["success_probability"] = own_success(pair)
        if pair.op == "distill":
            data["kept"] = kept_input(pair)
        if pair.physics.takes_time:
            start = data["start"] = max((self._pairs[n]["ready"] for n in inputs), default=0.0)
            data["ready"] = start + operation_time(pair)
        return data

    def _swap(self, pair: Pair) -> tuple[str, str, Facts]:
        first, second = pair.inputs
        nodes, success = swap_nodes(first.ends, second.ends), own_success(pair)
        start, at, end = (self.network.node(node).name for node in nodes)
        f1, f2, out = wording.decimals(first.fidelity, second.fidelity, pair.fidelity)
        caption = (
            f"Swap at {at}: its pairs with {start} ({f1}) and with {end} ({f2}) become one pair "
            f"between those two, of fidelity {out}."
        )
        if success < 1:
            caption += f" This succeeds {wording.percent(success)} of the time."
        return f"Swap at {at}", caption, {"formula": swap_formula(pair), "anchors": [nodes[1]]}

    def _distillation(self, pair: Pair) -> tuple[str, str, Facts]:
        link = wording.route(self.network, pair.ends)
        f1, f2, out = wording.decimals(*(each.fidelity for each in (*pair.inputs, pair)))
        effect = "better than both" if helps(pair) else "no better than the stronger one"
        caption = (
            f"Distill the two {link} pairs: {f1} and {f2} become one of fidelity {out}, {effect}. "
            f"This succeeds {wording.percent(own_success(pair))} of the time."
        )
        return f"Distill {link}", caption, {"anchors": pair.ends, **distillation_facts(pair)}


def _odds(schedule: Pair) -> str:
    steps = operations(schedule)
    distillations = sum(pair.op == "distill" for pair in steps)
    swaps = sum(pair.op == "swap" and own_success(pair) < 1 for pair in steps)
    risks = [wording.counted(distillations, "distillation")] if distillations else []
    risks += [f"{wording.counted(swaps, 'swap')} that can fail"] if swaps else []
    if not risks:
        return "Nothing is distilled: it cannot fail."
    chance = wording.percent(schedule.success_probability)
    return f"It takes {' and '.join(risks)}, so it works {chance} of the time."


def opening(problem: Problem, plan: str) -> Trace:
    """A trace with its first step, in which nothing has happened yet."""
    source, target = (problem.network.node(end).name for end in (problem.source, problem.target))
    trace = Trace(problem.network)
    goal = f"{source} and {target} want one good entangled pair, and each edge can be spent once."
    if problem.network.has_hardware:
        goal += f" The figures assume {wording.hardware(problem.network)}."
    trace.add("start", "The network", f"{goal} {plan}")
    return trace


def announce_schedule(schedule: Pair, trace: Trace) -> None:
    """Add the step that shows which edges a finished schedule is going to spend."""
    edges = schedule.edges
    caption = (
        f"The schedule spends {len(edges)} of the {len(trace.network.edges)} edges, shown in "
        f"bold, and will reach fidelity {wording.decimal(schedule.fidelity)}."
    )
    trace.context["fidelity"] = schedule.fidelity
    trace.add("path", "The edges to spend", caption, claims=edges)
