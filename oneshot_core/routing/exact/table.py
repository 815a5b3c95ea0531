"""Every small sub-schedule that may matter, built bottom-up, one size at a time."""

from collections.abc import Iterator
from itertools import product

from oneshot_core.routing.exact.graph import SOURCE, TARGET, Graph, Label
from oneshot_core.routing.exact.label_index import LabelIndex
from oneshot_core.support.pauses import Work, paced

Ends = tuple[int, int]
_Groups = dict[Ends, list[Label]]
_Offers = dict[Ends, dict[int, Label]]

_STEPS_PER_PAUSE = 1000
_MOST_BYTES = 120e6


class Table:
    """The undominated labels of up to `size` edges. Ends are given lower number first.

    A segment is a label that is an edge or ends in a distillation. Any other is a chain of them.
    """

    def __init__(self, graph: Graph, cap: float):
        self._graph = graph
        # A heavier label can be neither distilled nor a part of a chain that beats `cap`.
        self._cap = max(cap, graph.rules.heaviest)
        edges: _Groups = {}
        for u, exits in enumerate(graph.exits):
            for v, label in exits:
                if u < v:
                    edges.setdefault((u, v), []).append(label)
        self._labels: list[_Groups] = [{}, edges]
        self._segments: list[_Groups] = [{}, edges]
        self._indexes: dict[tuple[int, int, int, bool], LabelIndex] = {}
        width = len(graph.ends)
        self._room = int(_MOST_BYTES / (250 + 1.2 * width))
        self.size = 1
        self.is_full = False
        self.steps = 0

    def between(self, u: int, v: int, size: int, distilled_only: bool = False) -> LabelIndex:
        """The labels between two nodes that spend at most `size` edges."""
        key = (u, v, size, distilled_only)
        if (index := self._indexes.get(key)) is None:
            layers = self._segments[2 : size + 1] if distilled_only else self._labels[1 : size + 1]
            ends = (u, v) if u < v else (v, u)
            index = LabelIndex(label for layer in layers for label in layer.get(ends, ()))
            self._indexes[key] = self._indexes[v, u, size, distilled_only] = index
        return index

    def grow(self) -> Work[None]:
        """Add the next size, or set `is_full` if it does not fit in memory."""
        segments: _Offers = {}
        chains: _Offers = {}
        due = self.steps + _STEPS_PER_PAUSE
        for is_swap, ends, firsts, seconds in self._combinations():
            offers = (chains if is_swap else segments).setdefault(ends, {})
            self._room += len(offers)
            self._combine(firsts, seconds, is_swap, offers)
            self._room -= len(offers)
            self.steps += len(firsts) * len(seconds) + 3
            if self.steps > due:
                if self._room < 0:
                    self.is_full = True
                    return
                due = self.steps + _STEPS_PER_PAUSE
                yield None
        kept: _Groups = {}
        kept_segments: _Groups = {}
        for ends in chains | segments:
            offers, own_segments = chains.pop(ends, {}), segments.get(ends, {})
            self._room += len(offers) + len(own_segments)
            for spent, segment in own_segments.items():
                if spent not in offers or segment[0] < offers[spent][0]:
                    offers[spent] = segment
            for batch in paced(offers.values(), 100):
                if useful := self._useful(ends, batch):
                    kept.setdefault(ends, []).extend(useful)
                    self._room -= len(useful)
                if useful := [label for label in useful if own_segments.get(label[1]) is label]:
                    kept_segments.setdefault(ends, []).extend(useful)
                self.steps += 4 * len(batch) + 10
                if self.steps > due:
                    due = self.steps + _STEPS_PER_PAUSE
                    yield None
        self._labels.append(kept)
        self._segments.append(kept_segments)
        self.size += 1

    def _combinations(self) -> Iterator[tuple[bool, Ends, list[Label], list[Label]]]:
        """Each two groups whose sizes add up to the next, cut into runs that are quick to do."""
        is_last = self.size + 1 == len(self._graph.ends)
        for is_swap, ends, firsts, seconds in self._group_pairs():
            if is_last and ends != (SOURCE, TARGET):
                continue
            if len(firsts) * len(seconds) <= _STEPS_PER_PAUSE:
                yield is_swap, ends, firsts, seconds
            else:
                for runs in product(paced(firsts, 30), paced(seconds, 60)):
                    yield is_swap, ends, *runs

    def _group_pairs(self) -> Iterator[tuple[bool, Ends, list[Label], list[Label]]]:
        for size in range(1, self.size + 1):
            layer, rest = self._labels[size], self.size + 1 - size
            # A chain is made in one way only: by adding the segment at its higher-numbered end.
            onward: dict[int, list[tuple[int, list[Label]]]] = {}
            for (u, v), segments in self._segments[rest].items():
                onward.setdefault(u, []).append((v, segments))
                onward.setdefault(v, []).append((u, segments))
            for (u, v), labels in layer.items():
                if size <= rest and (partners := self._labels[rest].get((u, v))):
                    yield False, (u, v), labels, partners
                for start, joint in ((u, v), (v, u)):
                    for end, segments in onward.get(joint, ()):
                        if start < end:
                            yield True, (start, end), labels, segments

    def _combine(
        self, firsts: list[Label], seconds: list[Label], is_swap: bool, offers: dict[int, Label]
    ) -> None:
        graph, cap = self._graph, self._cap
        join, distilled, singles = graph.join, graph.rules.distilled, graph.singles
        for first in firsts:
            w1, spent1, _, _ = first
            for second in seconds:
                w2, spent2, _, _ = second
                if not (common := spent1 & spent2):
                    spent = spent1 | spent2
                elif common & singles or not (spent := join(spent1, spent2)):
                    continue
                if is_swap:
                    if (weight := w1 + w2) >= cap:
                        continue
                elif w1 > 2 * w2 or w2 > 2 * w1 or (weight := distilled(w1, w2)) >= min(w1, w2):
                    continue
                if spent not in offers or weight < offers[spent][0]:
                    offers[spent] = (weight, spent, first, second)

    def _useful(self, ends: Ends, labels: list[Label]) -> list[Label]:
        """Those that leave an edge wherever the rest of a schedule needs one, and have no rival."""
        for node in {SOURCE, TARGET}.symmetric_difference(ends):
            ports = self._graph.ports[node]
            labels = [label for label in labels if label[1] & ports != ports]
        if not labels:
            return labels
        rivals = self.between(*ends, self.size).rivals
        return [label for label in labels if not rivals(label)]
