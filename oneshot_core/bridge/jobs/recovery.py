"""Jobs for recovery plans, and for runs with dice.

A run is of a plan's `steps`, or else of a fixed schedule's `program`.
"""

from collections.abc import Iterator
from typing import Literal, TypedDict, cast

from oneshot_core.analysis.recovery.histogram import Histogram, run_often
from oneshot_core.analysis.recovery.naming import PlanStep
from oneshot_core.analysis.recovery.picture import plan_dot
from oneshot_core.analysis.recovery.planning import plans
from oneshot_core.analysis.recovery.runs import Run, run_once
from oneshot_core.analysis.recovery.script import Script, script_of
from oneshot_core.analysis.recovery.steps import Goal
from oneshot_core.analysis.recovery.tree import Decision, survey
from oneshot_core.errors import ScheduleError
from oneshot_core.model.network import Network
from oneshot_core.model.program import run_program, to_program
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.labels.search import Search
from oneshot_core.routing.problem import pose
from oneshot_core.support.checks import checked_seed, whole_number
from oneshot_core.support.json_text import dumps


class PlanData(TypedDict):
    """What `Plan.to_dict` gives."""

    source: str
    target: str
    min_fidelity: float | None
    value: float
    delivery_probability: float
    fidelity: float | None
    proven_optimal: bool
    status: str
    steps: list[PlanStep]


class Planned(TypedDict):
    """`tree` has the figures of each of the plan's steps."""

    plan: PlanData
    tree: list[Decision]


class Fixed(TypedDict):
    """Two scores, and the `program` of the best one."""

    given: float
    best: float
    program: list[str]
    proven_optimal: bool


class PlanText(TypedDict):
    """The content of the exported file."""

    text: str


def plan(network: Network, min_fidelity: float | None) -> Iterator[Planned | None]:
    """The plan for the first request, each time that it improves."""
    shown = None
    for latest in plans(pose(network), min_fidelity):
        if latest is not shown:
            shown, tree = latest, (yield from survey(Script(network, latest.steps))).decisions
            yield {"plan": cast(PlanData, latest.to_dict()), "tree": tree}
        yield None


def fixed(
    network: Network, min_fidelity: float | None, program: list[str]
) -> Iterator[Fixed | None]:
    """The score of a given schedule, and the fixed schedule that scores best, as it improves."""
    goal, given, shown = Goal(min_fidelity), _schedule(network, program), None
    for front in Search(pose(network), wants_front=True).states():
        if front is not shown:
            shown, best = front, max([*front.schedules, given], key=goal.of_schedule)
            yield {
                "given": goal.of_schedule(given),
                "best": goal.of_schedule(best),
                "program": to_program(best),
                "proven_optimal": front.is_complete,
            }
        yield None


def run(
    network: Network,
    min_fidelity: float | None,
    seed: int,
    forced: list[bool | None],
    steps: list[PlanStep] | None = None,
    program: list[str] | None = None,
) -> Run:
    """One run. `forced` overrules the dice for the first, second, … operation that can fail."""
    script = _script(network, steps, program)
    return run_once(pose(network), script, Goal(min_fidelity), checked_seed(seed), forced)


def runs(
    network: Network,
    min_fidelity: float | None,
    seed: int,
    count: int,
    steps: list[PlanStep] | None = None,
    program: list[str] | None = None,
) -> Iterator[Histogram | None]:
    """Many runs, as they come."""
    script, count = _script(network, steps, program), whole_number("The runs", count, 1, 10**6)
    exact = yield from survey(script)
    yield from run_often(script, exact, Goal(min_fidelity), checked_seed(seed), count)


def export(planned: Planned, form: Literal["json", "dot"]) -> PlanText:
    """The very plan that the page shows, as JSON or for Graphviz."""
    return {"text": plan_dot(planned["tree"]) if form == "dot" else dumps(planned["plan"]) + "\n"}


def _script(network: Network, steps: list[PlanStep] | None, program: list[str] | None) -> Script:
    return (
        Script(network, steps) if steps else script_of(network, _schedule(network, program or []))
    )


def _schedule(network: Network, program: list[str]) -> Pair:
    if len(made := run_program(network, program)) != 1:
        raise ScheduleError("A run needs a plan, or a schedule that ends in one pair.")
    return made[0]


JOBS = {"plan": plan, "fixed": fixed, "run": run, "runs": runs, "export": export}
