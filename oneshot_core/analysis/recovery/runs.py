"""One run of a plan or a schedule with dice, as a replay."""

from collections.abc import Sequence
from dataclasses import replace
from random import Random
from typing import TypedDict

from oneshot_core.analysis.recovery.script import Script, Turn
from oneshot_core.analysis.recovery.steps import Goal
from oneshot_core.explain.steps import Facts, PairData, Replay
from oneshot_core.explain.trace import Trace, opening
from oneshot_core.model import wording
from oneshot_core.model.schedule import OPERATIONS, Pair, leaf, own_success, swap_nodes
from oneshot_core.model.timing import operation_time
from oneshot_core.routing.problem import Problem


class Roll(TypedDict):
    """An operation that could fail. `step` is its place in the replay."""

    step: int
    chance: float
    succeeded: bool
    forced: bool


class Run(TypedDict):
    """`way` has the plan's step for each step of the replay after the first."""

    replay: Replay
    rolls: list[Roll]
    way: list[int]
    fidelity: float | None


def run_once(
    problem: Problem, script: Script, goal: Goal, seed: int, forced: Sequence[bool | None]
) -> Run:
    """`forced` overrules the dice for the first, the second, … operation that can fail."""
    dice, rolls = Random(seed), list[Roll]()
    trace = _RunTrace(problem, script)

    def succeeds(chance: float) -> bool:
        # A forced outcome uses up its throw, so that it leaves the later ones as they were.
        thrown, wish = dice.random() < chance, (*forced[len(rolls) :], None)[0]
        outcome, step = thrown if wish is None else wish, len(trace.steps)
        rolls.append(
            {"step": step, "chance": chance, "succeeded": outcome, "forced": wish is not None}
        )
        return outcome

    way = []
    for turn in script.run(succeeds):
        way.append(turn.place)
        trace.explain(turn, goal)
    return {"replay": trace.to_dict(), "rolls": rolls, "way": way, "fidelity": turn.fidelity}


class _RunTrace(Trace):
    """A trace in which operations fail, and in which a plan's pairs wait for their turn."""

    def __init__(self, problem: Problem, script: Script):
        super().__init__(problem.network)
        self._problem, self._script = problem, script
        self._pairs_by_id = {edge.id: leaf(edge, problem.physics) for edge in self.network.edges}
        self._clock, self._failures = 0.0, 0
        rule = "The plan picks each operation after seeing the last outcome."
        rule = rule if script.in_turn else "The schedule is fixed, so one failure ends it."
        self.steps += opening(problem, f"This is one run, with dice. {rule}").steps

    def explain(self, turn: Turn, goal: Goal) -> None:
        step = self._script.steps[turn.place]
        if "deliver" in step:
            self._end(step["deliver"], turn.fidelity, goal)
            return
        first, second = (self._aged(name, turn.start) for name in step["inputs"])
        pair = self._pairs_by_id[step["output"]] = OPERATIONS[step["op"]](first, second)
        if not turn.succeeded:
            self._fail(pair, step["failure"] or 0)
        elif (chance := own_success(pair)) < 1:
            self.operate(pair, "This time it does.", chance=chance)
        else:
            self.operate(pair)
        self._clock += operation_time(pair)

    def _aged(self, name: str, now: float) -> Pair:
        """A pair as it is when its turn comes. It keeps its number."""
        pair = self._pairs_by_id[name]
        number, state = self.number(pair), pair.physics.held(pair.state, pair.ends, now)
        if self._script.in_turn and state != pair.state:
            pair = replace(pair, fidelity=state.fidelity, full_state=state)
            self._numbers[pair.edge or pair] = number
        return pair

    def _describe(self, pair: Pair) -> PairData:
        data = super()._describe(pair)
        if self._script.in_turn and pair.inputs and pair.physics.takes_time:
            data["start"], data["ready"] = self._clock, self._clock + operation_time(pair)
        return data

    def _fail(self, pair: Pair, onward: int) -> None:
        self._failures += 1
        (first, second), chance = pair.inputs, own_success(pair)
        if pair.op == "swap":
            anchors = [swap_nodes(first.ends, second.ends)[1]]
            relay = self.network.node(anchors[0]).name
            title, what = f"Swap at {relay}", f"The swap at {relay} fails"
        else:
            anchors = list(pair.ends)
            link = wording.route(self.network, pair.ends)
            title, what = f"Distill {link}", f"The {link} distillation fails: its results disagree"
        if self._script.steps[onward] != {"deliver": None}:
            then = "The plan takes another way."
        else:
            then = (
                f"The {'plan has no other way' if self._script.in_turn else 'schedule ends here'}."
            )
        f1, f2 = wording.decimals(first.fidelity, second.fidelity)
        caption = (
            f"{what}. That happens {wording.percent(1 - chance)} of the time, and both "
            f"pairs ({f1} and {f2}) are lost. {then}"
        )
        lost = [self.number(first), self.number(second)]
        self.add("fail", f"{title} fails", caption, chance=chance, lost=lost, anchors=anchors)

    def _end(self, name: str | None, fidelity: float | None, goal: Goal) -> None:
        problem = self._problem
        ends = " and ".join(self.network.node(end).name for end in (problem.source, problem.target))
        if name is None or fidelity is None:
            wanted = "" if goal.floor is None else f" of fidelity {goal.floor:g} or more"
            self.add("done", "Nothing delivered", f"In this run {ends} get no pair{wanted}.")
            return
        caption = f"Delivered: {ends} share one pair of fidelity {wording.decimal(fidelity)}"
        if self._failures:
            caption += f", in spite of {wording.counted(self._failures, 'failure')}"
        if goal.floor is not None and fidelity < goal.least:
            caption += f", which is short of {goal.floor:g}"
        facts: Facts = {"fidelity": fidelity, "result": self.number(self._pairs_by_id[name])}
        self.add("done", "Delivered", f"{caption}.", **facts)
