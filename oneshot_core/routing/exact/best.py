"""Best: an anytime search of all schedules, which ends in a proof when it can."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from itertools import product

from oneshot_core.model.hardware import PERFECT
from oneshot_core.model.physics import Physics
from oneshot_core.model.program import run_program, to_program
from oneshot_core.model.werner import WEIGHTS
from oneshot_core.routing.exact import portfolio
from oneshot_core.routing.exact.incumbent import ReportingIncumbent
from oneshot_core.routing.exact.kernel import whole_of
from oneshot_core.routing.heuristics import fold, lpr, recursive, twopath
from oneshot_core.routing.problem import DEFAULT_K_MAX, Outcome, Problem
from oneshot_core.support.pauses import Work, for_pauses

# With so few edges the proof comes sooner than the polynomial strategies would.
_SOLVED_AT_ONCE = 9
# Most proofs end within so many pauses, and then need no help from perfect hardware.
_HEAD_START = 20


def applies_to(physics: Physics) -> bool:
    """Whether the physics declares all that the proofs of `best`, `pts` and `stp` rest on."""
    assumes = physics.assumes
    return (
        assumes.fidelity_suffices
        and assumes.monotone_inputs
        and assumes.associative_swaps
        and assumes.additive_weights
        and assumes.uniform_nodes
        and assumes.at_most_perfect
    )


def run(problem: Problem, wait: float = 0.1) -> Iterator[Outcome]:
    """Start from the best polynomial strategy and search on, as docs/search.md describes.

    The first answer waits for those strategies for up to `wait` seconds of processor time.
    """
    incumbent = ReportingIncumbent(problem)
    if len(problem.network.edges) <= _SOLVED_AT_ONCE:
        return incumbent.report((), _search(incumbent), wait)
    return incumbent.report(_search(incumbent), _polynomial_strategies(incumbent), wait)


def polynomial_runs(problem: Problem) -> Iterator[Iterator[Outcome]]:
    """Each polynomial strategy, with the problem's options and the defaults, by either weight."""
    plain = problem
    if (problem.k_max, problem.weight, problem.risk) != (DEFAULT_K_MAX, "werner", 0):
        plain = replace(problem, k_max=DEFAULT_K_MAX, weight="werner", risk=0.0)
    # These two end in a best path, so no other weight can do better for them.
    yield recursive.run(plain)
    if _widest_link(plain) > 1:
        yield lpr.run(plain)
    variants: dict[tuple[int, float, str], Problem] = {}
    for weight, options in product(WEIGHTS, (plain, problem)):
        variant = options if weight == options.weight else replace(options, weight=weight)
        variants.setdefault((options.k_max, options.risk, weight), variant)
    for variant in variants.values():
        yield fold.run(variant)
        yield twopath.run(variant)


def _polynomial_strategies(incumbent: ReportingIncumbent) -> Work[None]:
    for outcomes in polynomial_runs(incumbent.problem):
        yield from incumbent.consult(outcomes)


def _widest_link(problem: Problem) -> int:
    return max(Counter(frozenset((e.source, e.target)) for e in problem.network.edges).values())


def _search(incumbent: ReportingIncumbent) -> Work[None]:
    searches = portfolio.search(incumbent, (yield from whole_of(incumbent.problem)))
    if not incumbent.problem.physics.is_perfect:
        if (yield from for_pauses(searches, _HEAD_START)):
            return
        for _ in _ideal_schedules(incumbent):
            if (yield from for_pauses(searches, 3)):
                return
    yield from searches


def _ideal_schedules(incumbent: ReportingIncumbent) -> Work[None]:
    """Offer what the search for perfect hardware finds, carried out on the real one."""
    network, last = incumbent.problem.network, None
    for outcome in run(replace(incumbent.problem, network=network.with_hardware(PERFECT, {})), 0):
        if outcome.schedule is not last:
            last = outcome.schedule
            incumbent.offer(*run_program(network, to_program(last)))
        yield None
