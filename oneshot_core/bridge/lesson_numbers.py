"""The numbers that a lesson may name. Each is worked out as the panel that shows it does."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from itertools import islice

from oneshot_core.analysis.compare.attempt import Attempt
from oneshot_core.analysis.noise.risk import risk_routes
from oneshot_core.analysis.noise.uncertainty import deliver
from oneshot_core.analysis.recovery.planning import plans
from oneshot_core.analysis.recovery.steps import Goal
from oneshot_core.analysis.requests.allocation import allocate
from oneshot_core.analysis.schedules.catalog import Catalog
from oneshot_core.analysis.tradeoff.front import tradeoffs
from oneshot_core.explain.replay import trace_of
from oneshot_core.model import timing, werner, wording
from oneshot_core.model.operations import Distillation
from oneshot_core.model.program import run_program, to_program
from oneshot_core.model.schedule import Pair, helps
from oneshot_core.routing.problem import Problem
from oneshot_core.routing.result import Result
from oneshot_core.routing.solving import results
from oneshot_core.support.pauses import Work

_PAUSES_FOR_A_PROOF = 1000


@dataclass
class Scene:
    """What the learner has before them: the request, their moves, and the noise panel's draws."""

    problem: Problem
    moves: list[str]
    draws: int
    seed: int
    _known: dict[tuple[str, ...], Result] = field(default_factory=dict)

    def solved(self, strategy: str, *variants: str) -> Work[Result]:
        """A variant is "ideal", for perfect hardware, a swap order, or a number of paths."""
        problem = self.problem
        for variant in variants:
            if variant == "ideal":
                problem = replace(problem, network=problem.network.with_hardware(None, {}))
            elif variant.isdigit():
                problem = replace(problem, k_max=int(variant))
            else:
                problem = replace(problem, swap_order=variant)
        if (key := (strategy, *variants)) not in self._known:
            for self._known[key] in results(problem, strategy):
                yield None
        return self._known[key]

    def made(self, *words: str) -> Pair:
        """The pair that postfix text makes."""
        return run_program(self.problem.network, words)[0]

    def distillation(self) -> Distillation:
        """Distilling between the source and the target."""
        return self.problem.physics.distill_between((self.problem.source, self.problem.target))


def _of_result(read: Callable[[Result], float]) -> Callable[..., Work[float]]:
    def compute(scene: Scene, *which: str) -> Work[float]:
        return read((yield from scene.solved(*which)))

    return compute


def _rerun(scene: Scene, *which: str) -> Work[float]:
    return scene.made(*to_program((yield from scene.solved(*which)).schedule)).fidelity


def _steps(scene: Scene, strategy: str, kind: str) -> Work[float]:
    """How many steps are of a kind, or refuse a detour for that reason."""
    steps = trace_of((yield from scene.solved(strategy))).steps
    reasons = [step.get("line") for step in steps if step["kind"] == "refuse"]
    return reasons.count(kind) + sum(step["kind"] == kind for step in steps)


def _delivered(scene: Scene, strategy: str, figure: str) -> Work[float]:
    schedule = (yield from scene.solved(strategy)).schedule
    for found in deliver(scene.problem.network, [schedule], scene.draws, scene.seed):
        if found:
            return float(getattr(found[0], figure))
        yield None
    raise AssertionError("The draws ended without an answer.")


def _route(scene: Scene, which: str, figure: str) -> float:
    """The best single path at the "first" risk weight, at the "last", or "now"."""
    routes = risk_routes(scene.problem)
    reached = [route for route in routes if route["from_risk"] <= scene.problem.risk]
    route = {"first": routes[0], "last": routes[-1], "now": reached[-1]}[which]
    return route["sd"] if figure == "sd" else route["mean"]


def _schedules(scene: Scene, *rival: str) -> Work[float]:
    """All of them, or those that are worse than a given one."""
    catalog = Catalog(scene.problem)
    yield from catalog.take()
    bar = scene.made(*rival).fidelity - werner.TIE if rival else math.inf
    return sum(kind.count for kind in catalog.kinds if kind.fidelity < bar)


def _window(scene: Scene, side: str) -> float | None:
    window = scene.distillation().window()
    return window and window[side == "high"]


def _widest_gap(scene: Scene) -> float | None:
    rule = scene.distillation()
    if not (window := rule.window()):
        return None
    low, high = window
    fidelities = (low + (high - low) * n / 500 for n in range(500))
    return max(f - rule.weakest_partner(f) for f in fidelities)


def _granted(scene: Scene, method: str, position: str) -> float | None:
    return allocate(scene.problem.network, method, budget=16).fidelities[int(position) - 1]


def _yours(scene: Scene) -> float | None:
    answer = Attempt(scene.problem, scene.moves).answer()
    return answer.fidelity if answer else None


def _plan(scene: Scene, floor: str) -> Work[float | None]:
    """How often the best plan reaches a floor, if that is soon proven."""
    for found in islice(plans(scene.problem, float(floor)), _PAUSES_FOR_A_PROOF):
        if found.proven_optimal:
            return found.value
        yield None
    return None


def _fixed(scene: Scene, floor: str) -> Work[float | None]:
    """The same for the best fixed schedule."""
    for front in islice(tradeoffs(scene.problem), _PAUSES_FOR_A_PROOF):
        if not front.partial:
            return max(Goal(float(floor)).of_schedule(result.schedule) for result in front)
        yield None
    return None


_FIDELITY, _COUNT, _PLAIN = "{:.3f}".format, "{:,}".format, "{:g}".format

Compute = Callable[..., float | Work[float | None] | None]

NUMBERS: dict[str, tuple[Compute, Callable[[float], str]]] = {
    "perfect": (lambda s: werner.fidelity_of(1.0), _PLAIN),
    "noise": (lambda s: werner.MIN_FIDELITY, _PLAIN),
    "threshold": (lambda s: werner.ENTANGLED_ABOVE, _PLAIN),
    "widest-gap": (_widest_gap, _FIDELITY),
    "window": (_window, _FIDELITY),
    "windows": (lambda s: int(s.distillation().window() is not None), _COUNT),
    "edges": (lambda s: len(s.problem.network.edges), _COUNT),
    "best-edge": (lambda s: max(e.fidelity for e in s.problem.network.edges), _FIDELITY),
    "worst-edge": (lambda s: min(e.fidelity for e in s.problem.network.edges), _FIDELITY),
    "sigma": (lambda s: s.problem.network.sigma or 0.0, _PLAIN),
    "error": (
        lambda s, kind: getattr(s.problem.network.hardware, f"{kind}_error"),
        wording.fine_percent,
    ),
    "coherence": (lambda s: s.problem.network.hardware.coherence_time, wording.seconds),
    "paths": (lambda s: s.problem.k_max, _COUNT),
    "schedules": (_schedules, _COUNT),
    "made": (lambda s, *words: s.made(*words).fidelity, _FIDELITY),
    "helps": (lambda s, *words: int(helps(s.made(*words, "distill"))), _COUNT),
    "chance": (lambda s, *words: s.made(*words).success_probability, wording.percent),
    "takes": (lambda s, *words: timing.duration(s.made(*words)), wording.seconds),
    "solve": (_of_result(lambda result: result.fidelity), _FIDELITY),
    "lasts": (_of_result(lambda result: result.duration), wording.seconds),
    "spends": (_of_result(lambda result: len(result.schedule.edges)), _COUNT),
    "rerun": (_rerun, _FIDELITY),
    "steps": (_steps, _COUNT),
    "delivered": (_delivered, _FIDELITY),
    "route": (_route, _FIDELITY),
    "granted": (_granted, _FIDELITY),
    "conflicts": (lambda s: len(allocate(s.problem.network, "independent").conflicts), _COUNT),
    "plan": (_plan, wording.fine_percent),
    "fixed": (_fixed, wording.fine_percent),
    "moves": (lambda s: len(s.moves) // 2, _COUNT),
    "yours": (_yours, _FIDELITY),
}
