"""Seeded draws of a network's fidelities, and fixed schedules run on them.

Each edge has its own stream, fixed by the seed and the edge's id. So every schedule meets the same
draws, edges that nobody spends cost nothing, and a longer run begins with the shorter one.

numpy's `RandomState` is the same Mersenne Twister as Python's, and both feed one sampling formula.
The two therefore give the same draws but for rounding, which their own Gamma samplers would not.
"""

import math
import random
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial, reduce
from importlib.util import find_spec
from operator import itemgetter, mul
from types import ModuleType
from typing import Any, NamedTuple

from oneshot_core.model.network import Edge, Network
from oneshot_core.model.noise import Gamma, fit_gamma, sigma_of
from oneshot_core.model.operations import werner_state
from oneshot_core.model.schedule import Pair, evaluate, swap_nodes
from oneshot_core.model.werner import fidelity_of
from oneshot_core.support.checks import checked_seed, whole_number

DEFAULT_DRAWS = 2_000
DEFAULT_SEED = 1
MAX_DRAWS = 10_000_000

# Up to here numpy would take longer to import than it saves.
NUMPY_ABOVE = 10_000

# One value for each draw: a list of floats, or a numpy array.
Column = Any


class Drawn(NamedTuple):
    """A pair in each draw: its fidelity, and the chance that all of its distillations succeed.

    `chance` is None beneath the first. `states` is kept where the fidelity does not tell them.
    """

    fidelity: Column
    chance: Column = None
    states: Any = None


def check_draws(draws: int, seed: int) -> tuple[int, int]:
    """The number of draws and the seed, checked."""
    return (
        whole_number("The number of draws", draws, 2, MAX_DRAWS),
        checked_seed(seed),
    )


def uses_numpy(draws: int) -> bool:
    """Whether a run of this size is done on arrays."""
    return draws > NUMPY_ABOVE and find_spec("numpy") is not None


def batches(
    network: Network, edge_ids: Iterable[str], draws: int, seed: int, *, arrays: bool = False
) -> Iterator[dict[str, Column]]:
    """The drawn fidelities of some edges, by edge id, a few milliseconds' worth at a time."""
    wanted = set(edge_ids)
    stream = _ArrayStream if arrays else _Stream
    streams = {edge.id: stream(network, edge, seed) for edge in network.edges if edge.id in wanted}
    size = min(8192, 2**21 // len(streams)) if arrays else max(1, 3000 // len(streams))
    for done in range(0, draws, size):
        yield {edge_id: each.take(min(size, draws - done)) for edge_id, each in streams.items()}


def run_on(
    schedule: Pair,
    batch: Mapping[str, Column],
    watch: Callable[[Pair, list[Drawn], Drawn], None] | None = None,
) -> Drawn:
    """What a schedule delivers in each draw. `watch` sees each operation's inputs and output."""
    is_plain = schedule.physics.assumes.fidelity_suffices

    def visit(pair: Pair, inputs: list[Drawn]) -> Drawn:
        if pair.edge is not None:
            drawn = batch[pair.edge]
            return Drawn(drawn, None, None if is_plain else _each(werner_state, drawn))
        first, second = inputs
        made = (_on_fidelities if is_plain else _on_states)(pair, first, second)
        chances = [each.chance for each in (first, second, made) if each.chance is not None]
        made = made._replace(chance=reduce(partial(_each, mul), chances) if chances else None)
        if watch:
            watch(pair, inputs, made)
        return made

    return evaluate(schedule, visit)


def _each(formula: Callable[..., Any], *columns: Any) -> Any:
    """A formula over every draw: one by one for lists, and at once for arrays."""
    return list(map(formula, *columns)) if isinstance(columns[0], list) else formula(*columns)


def _on_fidelities(pair: Pair, first: Drawn, second: Drawn) -> Drawn:
    inputs = first.fidelity, second.fidelity
    if pair.op == "swap":
        relay = swap_nodes(pair.inputs[0].ends, pair.inputs[1].ends)[1]
        return Drawn(_each(pair.physics.swap_at(relay).fidelity, *inputs))
    rule = pair.physics.distill_between(pair.ends)
    return Drawn(_each(rule.fidelity, *inputs), _each(rule.success, *inputs))


def _on_states(pair: Pair, first: Drawn, second: Drawn) -> Drawn:
    if pair.op == "swap":
        u, relay, v = swap_nodes(pair.inputs[0].ends, pair.inputs[1].ends)
        operate = partial(pair.physics.swap, u=u, relay=relay, v=v)
    else:
        operate = partial(pair.physics.distill, ends=pair.ends)
    made = _each(operate, first.states, second.states)
    states, chance = _each(itemgetter(0), made), _each(itemgetter(1), made)
    return Drawn(_each(itemgetter(0), states), chance if pair.op == "distill" else None, states)


def _proposer(gamma: Gamma, maths: ModuleType) -> Callable[[Any, Any, Any, Any], tuple[Any, Any]]:
    """The map from four uniforms in [0, 1) to a fidelity and whether to keep it.

    Gamma(k) is Gamma(k + 1) · U^(1/k), and the former is drawn as in Marsaglia and Tsang, "A simple
    method for generating gamma variables" (2000). `maths` is `math` or `numpy`.
    """
    sqrt, log, log1p, exp, cos = maths.sqrt, maths.log, maths.log1p, maths.exp, maths.cos
    d = gamma.shape + 2 / 3
    c, power, factor = 1 / math.sqrt(9 * d), 1 / gamma.shape, -gamma.scale * d

    def propose(radius: Any, angle: Any, test: Any, boost: Any) -> tuple[Any, Any]:
        normal = sqrt(-2 * log(1 - radius)) * cos(math.pi * angle)
        step = c * normal
        positive = step > -1
        step = step * positive
        growth = step * (3 + step * (3 + step))
        likely = log(1 - test) < normal * normal / 2 + d * (3 * log1p(step) - growth)
        parameter = exp(factor * (1 + growth) * exp(power * log(1 - boost)))
        return fidelity_of(parameter), positive & likely

    return propose


def _generator(seed: int, edge: Edge) -> random.Random:
    return random.Random(f"{seed}/{edge.id}".encode(errors="surrogatepass"))


class _Stream:
    def __init__(self, network: Network, edge: Edge, seed: int):
        gamma = fit_gamma(edge.fidelity, sigma_of(network, edge))
        self._mean = float(edge.fidelity)
        self._propose = _proposer(gamma, math) if gamma else None
        self._uniform = _generator(seed, edge).random

    def take(self, count: int) -> Column:
        propose, uniform = self._propose, self._uniform
        if propose is None:
            return [self._mean] * count
        drawn: list[float] = []
        while len(drawn) < count:
            fidelity, keep = propose(uniform(), uniform(), uniform(), uniform())
            if keep:
                drawn.append(fidelity)
        return drawn


class _ArrayStream:
    def __init__(self, network: Network, edge: Edge, seed: int):
        import numpy

        gamma = fit_gamma(edge.fidelity, sigma_of(network, edge))
        self._mean = float(edge.fidelity)
        self._propose = _proposer(gamma, numpy) if gamma else None
        *key, position = _generator(seed, edge).getstate()[1]
        self._uniforms = numpy.random.RandomState(0)
        self._uniforms.set_state(("MT19937", numpy.array(key, dtype=numpy.uint32), position, 0, 0))
        self._spare: Column = numpy.empty(0)

    def take(self, count: int) -> Column:
        import numpy

        if self._propose is None:
            return numpy.full(count, self._mean)
        drawn = self._spare
        while len(drawn) < count:
            # At least 95% are kept, so one round nearly always does.
            proposals = int((count - len(drawn)) * 1.06) + 8
            fidelities, keep = self._propose(*self._uniforms.random_sample((proposals, 4)).T)
            drawn = numpy.concatenate((drawn, fidelities[keep]))
        self._spare = drawn[count:]
        return drawn[:count]
