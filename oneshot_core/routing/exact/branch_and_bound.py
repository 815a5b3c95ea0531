"""The exact search: take a schedule apart from the top, always listing the smaller input first.

The larger input is left as a hole, with a cap on its weight that the smaller one sets. A hole
that the flow bound puts over its cap is dropped. See docs/search.md for the argument.
"""

from collections.abc import Generator
from typing import Any

from oneshot_core.routing.exact.flows import Flows, Hole
from oneshot_core.routing.exact.graph import SOURCE, TARGET, Graph, Label, flags
from oneshot_core.routing.exact.label_index import LabelIndex
from oneshot_core.routing.exact.table import Table
from oneshot_core.support.pauses import OutOfRoomError, Work, paced

# What a hole's chain is known to be like. The number is how many of its ends are distilled.
ANY, STARTS_DISTILLED, DISTILLED = 0, 1, 2

# A call yields the calls that it makes and is sent their labels, so nothing recurses.
_Call = Generator[Any, list[Label], list[Label]]

_STEPS_PER_PAUSE = 1000
_MOST_LISTED = 300_000
_MOST_REMEMBERED = 200_000
_LONG_LIST = 20
_NOT_LISTED: tuple[float, list[Label]] = (0.0, [])

# (share, budget, waiting, potentials). The schedule wins only if share·(this hole's weight), with
# the like for each waiting hole, is under the budget. With none waiting, all else is decided, and
# the first label under the cap will do. The potentials are those of the last flow bound.
_Constraint = tuple[float, float, tuple[Hole, ...], list[float]]


class BranchAndBound:
    """The complete search of one graph, for any number of caps."""

    def __init__(self, graph: Graph, table: Table, flows: Flows):
        self._graph, self._table, self._flows = graph, table, flows
        self._refuted: dict[tuple[int, int, int], float] = {}
        self._joints: dict[tuple[int, int], list[tuple[float, int]]] = {}
        self._listed: dict[tuple[int, int, int], tuple[float, list[Label]]] = {}
        self._steps = 0

    def beat(self, cap: float) -> Work[Label | None]:
        """A label from source to target that is lighter than `cap`, if there is one."""
        everything, due = self._graph.everything, self._steps + self._flows.steps
        constraint: _Constraint = (1.0, cap, (), [])
        value: Any = self._fill(
            SOURCE, TARGET, ANY, everything, everything.bit_count(), cap, constraint
        )
        stack: list[_Call] = []
        while True:
            if type(value) is not list:
                stack.append(value)
                value = None
            elif not stack:
                return next(iter(value), None)
            try:
                value = stack[-1].send(value)
            except StopIteration as end:
                stack.pop()
                value = end.value
            if (steps := self._steps + self._flows.steps) > due + _STEPS_PER_PAUSE:
                due = steps
                yield None

    def _fill(
        self,
        u: int,
        v: int,
        shape: int,
        free: int,
        size: int,
        cap: float,
        constraint: _Constraint,
        is_bounded: bool = False,
    ) -> list[Label] | _Call:
        """The labels for a hole that spend at most `size` of the `free` edges and may win.

        It `is_bounded` if it has just passed the joint bound in another shape.
        """
        self._steps += 8
        graph, flows, ports, rules = self._graph, self._flows, self._graph.ports, self._graph.rules
        share, budget, waiting, potentials = constraint
        at_u, at_v = (free & ports[u]).bit_count(), (free & ports[v]).bit_count()
        flagged, left = flags(free), budget
        for a, b, their_share in waiting:
            at_u -= u in (a, b)
            at_v -= v in (a, b)
            left -= their_share * flows.quick(a, b, flagged)
        if at_u <= (shape != ANY) or at_v <= (shape == DISTILLED) or size <= (shape != ANY):
            return []
        if waiting:
            cap = min(cap, left / share)
        if size <= self._table.size:
            labels = self._table.between(u, v, size, shape == DISTILLED).within(free, cap)
            self._steps += len(labels)
            return labels
        if (least := flows.quick(u, v, flagged)) >= cap or cap <= 0:
            return []
        if shape == DISTILLED:
            cap = min(cap, rules.heaviest)
            if cap <= rules.lightest or least * flows.doubled >= rules.inputs_cap(cap):
                return []
        if not waiting:
            if not is_bounded:
                self._steps += 2 * free.bit_count()
                size = (free := graph.between(free, u, v)).bit_count()
            if self._refuted.get((min(u, v), max(u, v), free), 0.0) >= cap:
                return []
            share, budget = 1.0, cap
        if not is_bounded:
            # Better potentials pay only where there is much beneath to prune.
            sweeps = min(4, (size - self._table.size + 3) // 6) if waiting else 4
            start = potentials if waiting else flows.between(u, v).potentials
            holes = (*waiting, (u, v, share))
            bound, potentials = flows.tighten(flags(free), holes, start, budget, sweeps)
            if bound >= budget:
                return []
            if waiting and shape == DISTILLED and (cap - least) * share < 1.5 * (budget - bound):
                # The hole's own cap leaves less slack than the budget, so it serves in its place.
                share, budget, potentials = 1.0, cap, flows.between(u, v).potentials
                waiting = tuple([(a, b, 0.0) for a, b, _ in waiting])
        constraint = (share, budget, waiting, potentials)
        if shape == DISTILLED:
            return self._distillations(u, v, free, size, cap, constraint)
        if shape == ANY and at_v < at_u:
            u, v = v, u
        return self._chains(u, v, shape, free, size, cap, constraint)

    def _chains(
        self, u: int, v: int, shape: int, free: int, size: int, cap: float, constraint: _Constraint
    ) -> _Call:
        """Take segments off the end `u` up to the chain's largest, and then off the end `v`."""
        graph, flows, (share, budget, waiting, potentials) = self._graph, self._flows, constraint
        near, far = (u, v) if shape == ANY else (v, u)
        found: dict[int, Label] = {}
        starts = yield from self._end_segments(near, far, free, size, cap, constraint)
        for joint, labels in starts:
            if joint == far:
                self._collect(found, labels if shape == ANY else [])
                continue
            room = cap - flows.between(joint, far).bound
            for segment in labels:
                if found and not waiting:
                    break
                weight, spent, _, _ = segment
                if weight < room:
                    rests = yield self._fill(
                        far,
                        joint,
                        shape,
                        graph.without(free, spent),
                        size - spent.bit_count(),
                        cap - weight,
                        (share, budget - share * weight, waiting, potentials),
                    )
                    if rests:
                        made = [(weight + r[0], graph.join(spent, r[1]), segment, r) for r in rests]
                        self._collect(found, made)
        if waiting or not found:
            others = yield self._fill(u, v, shape + 1, free, size, cap, constraint, is_bounded=True)
            self._collect(found, others)
        if shape == ANY and not found and not waiting:
            if len(self._refuted) > _MOST_REMEMBERED:
                self._refuted.clear()
            self._refuted[min(u, v), max(u, v), free] = cap
        return list(found.values())

    def _end_segments(
        self, near: int, far: int, free: int, size: int, cap: float, constraint: _Constraint
    ) -> Generator[Any, list[Label], list[tuple[int, list[Label]]]]:
        """The edges, and the distilled pairs of at most half the size, that may start a chain."""
        graph, flows, (share, budget, waiting, potentials) = self._graph, self._flows, constraint
        segments = [
            (x, [edge]) for x, edge in graph.exits[near] if edge[1] & free and edge[0] < cap
        ]
        self._steps += len(graph.exits[near])
        half = size // 2
        if half < 2 or (free & graph.ports[near]).bit_count() < 2:
            return segments
        if (near, far) not in self._joints:
            yield from self._rank_joints(near, far)
        flagged = flags(free)
        for least, joint in self._joints[near, far]:
            if least >= cap:
                break
            if (free & graph.ports[joint]).bit_count() > 2:
                self._steps += 3
                room = cap - flows.quick(joint, far, flagged)
                if flows.quick(near, joint, flagged) < room:
                    constraint = (share, budget, (*waiting, (joint, far, share)), potentials)
                    labels = yield self._fill(near, joint, DISTILLED, free, half, room, constraint)
                    if half > self._table.size:
                        labels = yield from self._undominated(labels)
                    if labels:
                        segments.append((joint, labels))
        return segments

    def _rank_joints(self, u: int, v: int) -> _Call:
        """List the other nodes by the least that a chain through them can weigh."""
        between, joints = self._flows.between, []
        for joint in range(len(self._graph.ports)):
            if joint != u and joint != v:
                joints.append((between(u, joint).bound + between(joint, v).bound, joint))
                yield []
        if len(self._joints) * len(joints) > _MOST_REMEMBERED:
            self._joints.clear()
        self._joints[u, v] = self._joints[v, u] = sorted(joints)
        return []

    def _distillations(
        self, u: int, v: int, free: int, size: int, cap: float, constraint: _Constraint
    ) -> _Call:
        """List the smaller input, and look for the other among the edges that it leaves."""
        graph, (share, budget, waiting, potentials) = self._graph, constraint
        rules, distilled = graph.rules, graph.rules.distilled
        # Any tangent is true. Where other holes share the budget, this one will be under its cap.
        offset, slope = rules.tangent(0.85 * cap if any(s for _, _, s in waiting) else cap)
        share, budget = share * slope, budget - share * offset
        half, both = size // 2, (*waiting, (u, v, share))
        listed_at, firsts = self._listed.get((u, v, free), _NOT_LISTED)
        if waiting or listed_at < cap:
            constraint = (share, budget, both, potentials)
            heaviest = rules.inputs_cap(cap) - cap
            firsts = yield self._fill(u, v, ANY, free, half, heaviest, constraint)
            if half > self._table.size:
                firsts = yield from self._undominated(firsts)
            if not waiting and len(firsts) > _LONG_LIST:
                # The search starts again after each find, and would have to list these again.
                if len(self._listed) > 3:
                    self._listed.clear()
                self._listed[u, v, free] = cap, firsts
        found: dict[int, Label] = {}
        for first in firsts:
            weight, spent, _, _ = first
            if weight < cap and not waiting:
                return [first]
            seconds = yield self._fill(
                u,
                v,
                ANY,
                graph.without(free, spent),
                size - spent.bit_count(),
                rules.partner_cap(weight, cap),
                (share, budget - share * weight, waiting, potentials),
            )
            self._steps += len(seconds)
            made = [
                (output, graph.join(spent, second[1]), first, second)
                for second in seconds
                if (output := distilled(weight, second[0])) < second[0] or not waiting
            ]
            if made and not waiting:
                return made
            self._collect(found, made)
        return list(found.values())

    def _collect(self, found: dict[int, Label], labels: list[Label]) -> None:
        """Keep the lightest label for each set of edges."""
        self._steps += len(labels)
        for label in labels:
            weight, spent, _, _ = label
            if spent not in found or weight < found[spent][0]:
                found[spent] = label
        if len(found) > _MOST_LISTED:
            raise OutOfRoomError

    def _undominated(self, labels: list[Label]) -> _Call:
        """Those without a rival, lightest first. No two of `labels` may spend the same edges."""
        if len(labels) < 2:
            return labels
        index, kept = LabelIndex(labels), []
        for batch in paced(index.labels, 50):
            kept += [label for label in batch if index.rivals(label) == 1]
            self._steps += (2 + len(labels) // 3000) * len(batch)
            yield []
        return kept
