"""The exact search, run on simpler hardware, as a source of schedules and of bounds."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial

from oneshot_core.model.hardware import PERFECT, Hardware
from oneshot_core.model.program import run_program, to_program
from oneshot_core.routing.exact import best, pts, stp
from oneshot_core.routing.exact.chains import arranged
from oneshot_core.routing.labels.front import Front
from oneshot_core.routing.labels.rules import Kind, Rules
from oneshot_core.routing.problem import Outcome, Problem
from oneshot_core.support.pauses import Work

_EXACT: dict[Kind, Callable[[Problem], Iterator[Outcome]]] = {
    "best": partial(best.run, wait=0),
    "pts": pts.run,
    "stp": stp.run,
}

# Choosing the shapes of a schedule's swaps takes about as long as so many pauses.
_PAUSES_PER_SHAPING = 30


class Guides:
    """Offers `front` the exact search's schedules, carried out on the problem's own hardware.

    No schedule exceeds the fidelity `upper_bound`, and none of the given kind exceeds `ceiling`.
    """

    def __init__(self, problem: Problem, kind: Kind, rules: Rules, front: Front):
        self._problem = replace(problem, min_success=0.0)
        self._kind, self._rules, self._front = kind, rules, front
        self.upper_bound = self.ceiling = 1.0
        # The pauses since either last found a schedule.
        self.idle = 0
        # Whether `closest` runs on the problem's own hardware, so that it can reach its ceiling.
        self.is_exact = best.applies_to(problem.physics)

    def closest(self) -> Work[None]:
        """On the noisiest hardware that it can run on and that is nowhere worse than the real."""
        if self.is_exact:
            yield from self._follow(self._problem)
        elif self._rules.bounded:
            physics = self._rules.physics
            nodes = {physics.hardware_at(node.id) for node in self._problem.network.nodes}
            cleanest = Hardware(
                gate_error=min(each.gate_error for each in nodes),
                readout_error=min(each.readout_error for each in nodes),
            )
            if cleanest != PERFECT:
                yield from self._follow(self._on(cleanest))

    def perfect(self) -> Work[None]:
        """On perfect hardware, whose optimum is what the search must never fall below."""
        if not (self.is_exact and self._rules.physics.is_perfect):
            yield from self._follow(self._on(PERFECT))

    def _on(self, hardware: Hardware) -> Problem:
        return replace(self._problem, network=self._problem.network.with_hardware(hardware, {}))

    def _follow(self, simpler: Problem) -> Work[None]:
        problem, last, unshaped = self._problem, None, None
        for pauses, outcome in enumerate(_EXACT[self._kind](simpler)):
            self.idle += 1
            if outcome.schedule is not last:
                last, self.idle = outcome.schedule, 0
                (real,) = run_program(problem.network, to_program(last))
                self._front.offer(real)
                unshaped = None if problem.physics.assumes.associative_swaps else real
            if unshaped and (outcome.proven or pauses % _PAUSES_PER_SHAPING == 0):
                self._front.offer(arranged(unshaped, problem.source, "auto"))
                unshaped = None
            if self._rules.bounded:
                ceiling = outcome.schedule.fidelity if outcome.proven else outcome.upper_bound
                bound = ceiling if self._kind == "best" else outcome.upper_bound
                self.upper_bound = min(self.upper_bound, bound)
                self.ceiling = min(self.ceiling, ceiling)
            yield None
