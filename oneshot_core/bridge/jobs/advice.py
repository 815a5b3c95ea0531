"""Jobs for the remarks beside the result: what is better, what is surer, what is within reach."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import Unpack

from oneshot_core.bridge.jobs.solve import Figures, figures
from oneshot_core.bridge.shapes import ProblemOptions
from oneshot_core.explain.difference import explain_difference
from oneshot_core.model.network import Network
from oneshot_core.model.program import run_program
from oneshot_core.routing.enumeration.reach import can_enumerate
from oneshot_core.routing.problem import pose
from oneshot_core.routing.result import Result
from oneshot_core.routing.solving import baseline_of, results


class Glance(Figures):
    """A strategy's figures, without the cost of a replay."""

    proven_optimal: bool


def glance(
    network: Network, strategy: str, **request: Unpack[ProblemOptions]
) -> Iterator[Callable[[], Glance] | None]:
    """The figures of a strategy's best schedule so far."""
    problem = pose(network, **request)
    baseline, shown = baseline_of(problem), None

    def describe(found: Result) -> Glance:
        return {**figures(found.schedule, baseline), "proven_optimal": found.proven_optimal}

    for latest in results(problem, strategy):
        state = latest.schedule, latest.proven_optimal
        yield partial(describe, latest) if state != shown else None
        shown = state


def surest(network: Network, **request: Unpack[ProblemOptions]) -> Figures:
    """The schedule that succeeds most often."""
    problem = pose(network, **request)
    return figures(problem.most_reliable(), baseline_of(problem))


def difference(network: Network, shown: list[str], better: list[str]) -> str:
    """A caption on how the schedule `better` differs from `shown`."""
    return explain_difference(
        network, run_program(network, shown)[0], run_program(network, better)[0]
    )


def enumerable(network: Network, **request: Unpack[ProblemOptions]) -> Iterator[bool | None]:
    """Whether Exhaustive would come to an end."""
    answer = yield from can_enumerate(pose(network, **request))
    yield answer


JOBS = {"glance": glance, "surest": surest, "difference": difference, "enumerable": enumerable}
