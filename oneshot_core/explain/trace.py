"""A trace: what each step of a solution consumed, made, considered or refused, and why.

It is plain data. `steps.py` has its shapes.
"""

from typing import Any, cast

from oneshot_core.explain.steps import RegionPoint, Replay
from oneshot_core.model import wording
from oneshot_core.model.network import Network
from oneshot_core.model.physics import distill_fidelity, distill_success, is_purifiable
from oneshot_core.model.schedule import Pair, post_order
from oneshot_core.routing.problem import Problem


class Trace:
    """Collects steps, and numbers the pairs that they mention."""

    def __init__(self, network: Network):
        self.network = network
        self.steps: list[dict[str, Any]] = []
        # Facts that are added to each step until they are changed, such as the fidelity so far.
        self.context: dict[str, Any] = {}
        self._pairs: list[dict[str, Any]] = []
        self._numbers: dict[Pair | str, int] = {}

    def add(self, kind: str, title: str, caption: str, **facts: Any) -> None:
        """Append a step. `title` is for lists and `caption` is the full explanation."""
        self.steps.append(
            {"kind": kind, "title": title, "caption": caption, **self.context, **facts}
        )

    def number(self, pair: Pair) -> int:
        """The position of an edge, or of a pair that is already made, in the list of pairs."""
        key = pair.edge or pair
        if key not in self._numbers:
            inputs = [self.number(each) for each in pair.inputs]
            self._numbers[key] = len(self._pairs)
            self._pairs.append(
                {"op": pair.op, "ends": pair.ends, "fidelity": pair.fidelity, "inputs": inputs}
                | ({"edge": pair.edge} if pair.edge else {})
            )
        return self._numbers[key]

    def perform(self, schedule: Pair, why: str = "", **facts: Any) -> None:
        """Add a step for each operation of `schedule` that has none yet, each ending in `why`."""
        # Going through what is made already would cost the square of a deep schedule.
        for pair in post_order(schedule, without=self._numbers):
            if pair.inputs:
                self.operate(pair, why, **facts)

    def operate(self, pair: Pair, why: str = "", **facts: Any) -> None:
        """Add the step that makes `pair` from inputs that exist."""
        explain = self._swap if pair.op == "swap" else self._distillation
        title, caption, own = explain(pair)
        caption = f"{caption} {why}".strip()
        self.add(pair.op, title, caption, made=self.number(pair), **own, **facts)

    def conclude(self, schedule: Pair, verdict: str = "", **facts: Any) -> None:
        """Add the last step, which states the result."""
        ends = " and ".join(self.network.node(end).name for end in schedule.ends)
        distillations = sum(pair.op == "distill" for pair in post_order(schedule))
        chance = wording.percent(schedule.success_probability)
        odds = f"It takes {wording.counted(distillations, 'distillation')}, so it works {chance} "
        caption = (
            f"Done: {ends} share one pair of fidelity {schedule.fidelity:.3f}, "
            f"made from {wording.counted(len(schedule.edges), 'edge')}. "
            + (f"{odds}of the time." if distillations else "Nothing is distilled: it cannot fail.")
        )
        facts |= {"fidelity": schedule.fidelity, "result": self.number(schedule)}
        self.add("done", "Result", f"{caption} {verdict}".strip(), **facts)

    def to_dict(self) -> Replay:
        """The pairs and the steps."""
        return cast(Replay, {"pairs": self._pairs, "steps": self.steps})

    def _swap(self, pair: Pair) -> tuple[str, str, dict[str, Any]]:
        first, second = pair.inputs
        (relay,) = set(first.ends) & set(second.ends)
        at = self.network.node(relay).name
        start, end = (self.network.node(node).name for node in pair.ends)
        f1, f2, out = wording.decimals(first.fidelity, second.fidelity, pair.fidelity)
        caption = (
            f"Swap at {at}: its pairs with {start} ({f1}) and with {end} ({f2}) become one pair "
            f"between those two, of fidelity {out}."
        )
        formula = f"F = f₁f₂ + (1−f₁)(1−f₂)/3 = {f1}·{f2} + (1−{f1})(1−{f2})/3 = {out}"
        return f"Swap at {at}", caption, {"formula": formula, "anchors": [relay]}

    def _distillation(self, pair: Pair) -> tuple[str, str, dict[str, Any]]:
        a, b = (each.fidelity for each in pair.inputs)
        link = wording.route(self.network, pair.ends)
        f1, f2, out = wording.decimals(a, b, pair.fidelity)
        effect = "better than both" if is_purifiable(a, b) else "no better than the stronger one"
        caption = (
            f"Distill the two {link} pairs: {f1} and {f2} become one of fidelity {out}, {effect}. "
            f"This succeeds {wording.percent(distill_success(a, b))} of the time."
        )
        return f"Distill {link}", caption, {"anchors": pair.ends, **weighing(a, b)}


def region_point(f1: float, f2: float) -> RegionPoint:
    """What distilling these two would give, and whether they lie in the purifiable region."""
    return {
        "f1": f1,
        "f2": f2,
        "fidelity": distill_fidelity(f1, f2),
        "success_probability": distill_success(f1, f2),
        "inside": is_purifiable(f1, f2),
    }


def weighing(f1: float, f2: float) -> dict[str, Any]:
    """The facts of a step that does or considers a distillation: its dot and its formula."""
    a, b, out = wording.decimals(f1, f2, distill_fidelity(f1, f2))
    chance = f"{distill_success(f1, f2):.3f}"
    formula = (
        f"F = [f₁f₂ + (1−f₁)(1−f₂)/9] / P = [{a}·{b} + (1−{a})(1−{b})/9] / {chance} = {out}\n"
        f"P = f₁f₂ + (f₁ + f₂ − 2f₁f₂)/3 + 5(1−f₁)(1−f₂)/9 = {chance}, the chance of success"
    )
    return {"point": region_point(f1, f2), "formula": formula}


def opening(problem: Problem, plan: str) -> Trace:
    """A trace with its first step, in which nothing has happened yet."""
    source, target = (problem.network.node(end).name for end in (problem.source, problem.target))
    trace = Trace(problem.network)
    goal = f"{source} and {target} want one good entangled pair, and each edge can be spent once."
    trace.add("start", "The network", f"{goal} {plan}")
    return trace


def announce_schedule(schedule: Pair, trace: Trace) -> None:
    """Add the step that shows which edges a finished schedule is going to spend."""
    edges = schedule.edges
    caption = (
        f"The schedule spends {len(edges)} of the {len(trace.network.edges)} edges, shown in "
        f"bold, and will reach fidelity {schedule.fidelity:.3f}."
    )
    trace.context["fidelity"] = schedule.fidelity
    trace.add("path", "The edges to spend", caption, claims=edges)
