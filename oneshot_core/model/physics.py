"""The one object that says what an operation gives, and what a solver may assume of it."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from oneshot_core.graph.paths import Dijkstra
from oneshot_core.model.hardware import PERFECT, Hardware
from oneshot_core.model.operations import (
    Distillation,
    PerfectDistillation,
    PerfectSwap,
    State,
    Swap,
    depolarized,
    werner_state,
)

Ends = tuple[str, str]

KM_PER_SECOND = 200_000.0

# Lengths are rounded to whole multiples of 2⁻³⁰ km, so a distance is the same from either end.
_UNITS_PER_KM = 2.0**30
# The distances that are remembered, which bounds their memory on a large map.
_MOST_DISTANCES = 500_000


class Assumptions(NamedTuple):
    """What holds of the operations. A rule may prune only where all that it rests on is true."""

    # A pair's fidelity is all that matters of it, so `swap_at` and `distill_between` are exact.
    fidelity_suffices: bool
    # An input of higher fidelity never gives a lower fidelity, nor a lower chance of success.
    monotone_inputs: bool
    # Every order of a chain's swaps gives the same pair.
    associative_swaps: bool
    # A swap adds its inputs' −log p, and the `weight` of its node.
    additive_weights: bool
    # Every node gives the same fidelities.
    uniform_nodes: bool
    # No swap or wait gives more than a perfect one, and no distillation more than the paper's
    # perfect one or its own better input. Nor does one succeed more often than the perfect one.
    at_most_perfect: bool
    # A pair is its fidelity and its time. A swap or a wait multiplies p by a factor that does not
    # depend on p, and at given times a distillation and its success rise with both inputs.
    timed_weights: bool


class Physics:
    """The operations on one network's hardware. docs/model.md has the model.

    `nodes` holds the hardware of those that differ, and `fibres` each edge's ends and length.
    """

    def __init__(
        self,
        hardware: Hardware = PERFECT,
        nodes: Mapping[str, Hardware] | None = None,
        fibres: Sequence[tuple[str, str, float]] = (),
    ):
        self.hardware, self._nodes, self._fibres = hardware, nodes or {}, fibres
        kinds = {hardware, *self._nodes.values()}
        self.twirls = hardware.protocol == "bbpssw"
        self.takes_time = any(each.gate_time for each in kinds) or any(km for *_, km in fibres)
        self.decays = self.takes_time and any(each.coherence_time for each in kinds)
        self.swaps_can_fail = any(each.swap_success < 1 for each in kinds)
        errors = {(each.gate_error, each.readout_error) for each in kinds}
        plain = self.twirls and not self.decays
        # Whether the fidelities are the paper's. Swaps may still fail, or take time.
        self.is_perfect = plain and errors == {(0, 0)}
        self.assumes = Assumptions(
            fidelity_suffices=plain,
            monotone_inputs=plain,
            associative_swaps=not self.decays,
            additive_weights=plain,
            uniform_nodes=len(errors) == 1 and not self.decays,
            at_most_perfect=self.twirls,
            timed_weights=self.twirls,
        )
        self._swaps = {node: _swap_of(own) for node, own in self._nodes.items()}
        self._swap = _swap_of(hardware)
        self._distillation = _distillation_of(hardware, hardware, 1.0)
        self._distillations: dict[Ends, Distillation] = {}
        self._rates = {node: _rate_of(own) for node, own in self._nodes.items()}
        self._rate = _rate_of(hardware)
        self._searches: dict[str, Dijkstra[str]] = {}
        self._distances_held = 0

    def hardware_at(self, node: str) -> Hardware:
        """The network's hardware, with the node's own values."""
        return self._nodes.get(node, self.hardware)

    def swap_at(self, node: str) -> Swap:
        """A swap's formulas, without any decay."""
        return self._swaps.get(node, self._swap)

    def distill_between(self, ends: Ends) -> Distillation:
        """A distillation's formulas, for inputs that are ready together."""
        if not (self._nodes or self.decays):
            return self._distillation
        if (known := self._distillations.get(ends)) is None:
            kept = self.survival(ends, self.distill_time(ends)) if self.decays else 1.0
            u, v = map(self.hardware_at, ends)
            known = self._distillations[ends] = _distillation_of(u, v, kept)
        return known

    def swap(self, first: State, second: State, u: str, relay: str, v: str) -> tuple[State, float]:
        """The pair that u–relay and relay–v become, and the chance of that."""
        rule = self.swap_at(relay)
        first, second = self._together(first, (u, relay), second, (relay, v))
        if self.twirls:
            made = werner_state(rule.fidelity(first.fidelity, second.fidelity), first.ready)
        else:
            made = rule.bell(first, second)
        if self.decays:
            made = self.held(made, (u, v), made.ready + self.swap_time(u, relay, v))
        return made, rule.success

    def distill(self, first: State, second: State, ends: Ends) -> tuple[State, float]:
        """The pair that two between the same ends become, and the chance of that."""
        rule = self.distill_between(ends)
        first, second = self._together(first, ends, second, ends)
        ready = first.ready + self.distill_time(ends) if self.decays else first.ready
        if self.twirls:
            f1, f2 = first.fidelity, second.fidelity
            return werner_state(rule.fidelity(f1, f2), ready), rule.success(f1, f2)
        made, success = rule.bell(first, second)
        return depolarized(made, rule.kept, ready) if self.decays else made, success

    def held(self, state: State, ends: Ends, until: float) -> State:
        """A pair after it has waited in memory."""
        if until <= state.ready or not self.decays:
            return state
        return depolarized(state, self.survival(ends, until - state.ready), until)

    def decay_rate(self, node: str) -> float:
        """1/T: the −log p that a qubit held at this node adds each second."""
        return self._rates.get(node, self._rate)

    def survival(self, ends: Ends, seconds: float) -> float:
        """The chance that a pair keeps its state for so long."""
        if not seconds:
            return 1.0
        return math.exp(-seconds * (self.decay_rate(ends[0]) + self.decay_rate(ends[1])))

    def swap_time(self, u: str, relay: str, v: str) -> float:
        """The relay's gates, and the signal to the farther of the new ends."""
        signal = max(self.signal_time(u, relay), self.signal_time(v, relay))
        return self.hardware_at(relay).gate_time + signal

    def distill_time(self, ends: Ends) -> float:
        """The slower end's gates, and the signal between the two."""
        u, v = ends
        gates = max(self.hardware_at(u).gate_time, self.hardware_at(v).gate_time)
        return gates + self.signal_time(u, v)

    def signal_time(self, start: str, end: str) -> float:
        """The seconds that a message needs by the shortest way. 0 where there is none."""
        if not self._exits:
            return 0.0
        if (back := self._searches.get(end)) and start in back.settled:
            return back.settled[start] / (_UNITS_PER_KM * KM_PER_SECOND)
        if self._distances_held > _MOST_DISTANCES:
            self._searches, self._distances_held = {}, 0
        if (search := self._searches.get(start)) is None:
            search = self._searches[start] = Dijkstra(self._exits, start)
        before = len(search.settled)
        units = search.run(until=end).get(end, 0.0)
        self._distances_held += len(search.settled) - before
        return units / (_UNITS_PER_KM * KM_PER_SECOND)

    @cached_property
    def _exits(self) -> dict[str, list[tuple[str, int, float]]]:
        shortest: dict[Ends, float] = {}
        for a, b, km in self._fibres if any(km for *_, km in self._fibres) else ():
            shortest[a, b] = shortest[b, a] = min(km, shortest.get((a, b), km))
        exits: dict[str, list[tuple[str, int, float]]] = {}
        for (a, b), km in shortest.items():
            exits.setdefault(a, []).append((b, 0, round(km * _UNITS_PER_KM)))
        return exits

    def _together(self, first: State, one: Ends, second: State, other: Ends) -> tuple[State, State]:
        """Both inputs at the time at which the later one is ready."""
        if first.ready == second.ready:
            return first, second
        return self.held(first, one, second.ready), self.held(second, other, first.ready)


def _swap_of(node: Hardware) -> Swap:
    kind = Swap if node.gate_error or node.readout_error else PerfectSwap
    return kind(node.gate_error, node.readout_error, node.swap_success)


def _distillation_of(u: Hardware, v: Hardware, kept: float) -> Distillation:
    clean = (1 - u.gate_error) * (1 - v.gate_error)
    misread = u.readout_error + v.readout_error - 2 * u.readout_error * v.readout_error
    kind = PerfectDistillation if (clean, misread, kept) == (1, 0, 1) else Distillation
    return kind(clean, misread, kept)


def _rate_of(node: Hardware) -> float:
    return 1 / node.coherence_time if node.coherence_time else 0.0


IDEAL = Physics()
