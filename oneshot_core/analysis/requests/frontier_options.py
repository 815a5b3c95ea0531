"""Every schedule that a request may need when it has to leave edges to a rival.

A label is a sub-schedule. Labels are built in order of size, and one is dropped only when
- another with the same ends spends a subset of its edges and is no worse: both operations rise
  with both inputs, so that one can stand in for it anywhere;
- the unspent edges do not lead from its ends to the request's, as the swaps above it must; or
- the unspent edges leave the rival no path.
Swap is associative, so a chain grows by one segment (an edge or a distilled pair) at one end only.
"""

from collections import defaultdict

from oneshot_core.analysis.requests.edge_sets import EdgeIndex, Passages, Rival, rival_test
from oneshot_core.model.schedule import Pair, distill, swap
from oneshot_core.routing.exact.kernel import Piece
from oneshot_core.support.pauses import OutOfRoomError, Work

MAX_LABELS = 500_000
_STEPS_PER_PAUSE = 3_000

# The fidelity, the bit set of the piece's pairs that it spends, its inputs, and if it is a segment.
_Label = tuple[float, int, "_Label | None", "_Label | None", bool]
_Ends = tuple[int, int]


def options(piece: Piece, rival: Rival) -> Work[list[Pair]]:
    """Schedules for a piece such that any other is matched by one on a subset of its edges."""
    search = _LabelSearch(piece, rival)
    schedules, made = [], dict[int, Pair]()
    for label in (yield from search.run()):
        schedules.append(_schedule(label, piece, made))
        yield None
    return schedules


def _schedule(label: _Label, piece: Piece, made: dict[int, Pair]) -> Pair:
    _, spent, left, right, distilled = label
    if left is None or right is None:
        return piece.pairs[spent.bit_length() - 1]
    if id(label) not in made:
        inputs = _schedule(left, piece, made), _schedule(right, piece, made)
        made[id(label)] = distill(*inputs) if distilled else swap(*inputs)
    return made[id(label)]


class _LabelSearch:
    def __init__(self, piece: Piece, rival: Rival):
        # The nodes are all alike, so the formulas of any will do.
        physics = piece.pairs[0].physics
        self._swap = physics.swap_at(piece.source).fidelity
        self._distill = physics.distill_between((piece.source, piece.target)).fidelity
        number = {piece.source: 0, piece.target: 1}
        self._waiting: list[dict[_Ends, dict[int, _Label]]]
        self._waiting = [defaultdict(dict) for _ in range(len(piece.pairs) + 1)]
        ways = []
        for index, pair in enumerate(piece.pairs):
            u, v = sorted(number.setdefault(end, len(number)) for end in pair.ends)
            self._waiting[1][u, v][1 << index] = (pair.fidelity, 1 << index, None, None, True)
            ways.append((u, v, 1 << index))
        self._own = Passages(ways)
        self._rival_can_pass = rival_test(piece, rival)
        self._between: dict[_Ends, EdgeIndex[_Label]] = defaultdict(EdgeIndex)
        self._labels_at: dict[int, EdgeIndex[tuple[int, _Label]]] = defaultdict(EdgeIndex)
        self._segments_at: dict[int, EdgeIndex[tuple[int, _Label]]] = defaultdict(EdgeIndex)
        self._held = self._steps = 0

    def run(self) -> Work[list[_Label]]:
        """The labels that join the piece's ends."""
        places = range(len(self._waiting) - 1)
        for level in self._waiting:
            while level:
                ends, offered = level.popitem()
                for spent, label in offered.items():
                    unspent = [place for place in places if not spent >> place & 1]
                    if self._is_needed(ends, label, unspent):
                        self._keep(ends, label, [place for place in places if spent >> place & 1])
                    else:
                        self._held -= 1
                    self._steps += 20
                    if self._steps > _STEPS_PER_PAUSE:
                        self._steps = 0
                        if self._held > MAX_LABELS:
                            raise OutOfRoomError
                        yield None
        return list(self._between[0, 1].avoiding(()))

    def _is_needed(self, ends: _Ends, label: _Label, unspent: list[int]) -> bool:
        fidelity, spent = label[:2]
        if any(other[0] >= fidelity for other in self._between[ends].avoiding(unspent)):
            return False
        u, v = ends
        near, far = self._own.reach(0, spent), self._own.reach(1, spent)
        return bool((near >> u & far >> v | near >> v & far >> u) & 1) and self._rival_can_pass(
            spent
        )

    def _keep(self, ends: _Ends, label: _Label, edges: list[int]) -> None:
        fidelity, is_segment = label[0], label[4]
        swap_fidelity, distill_fidelity = self._swap, self._distill
        for other in self._between[ends].avoiding(edges):
            made = distill_fidelity(fidelity, other[0])
            if made > fidelity and made > other[0]:
                self._offer(ends, made, other, label, True)
        self._between[ends].add(label, edges)
        for joint, far in (ends, ends[::-1]):
            # A chain's last segment is the one at its higher-numbered end.
            for end, segment in self._segments_at[joint].avoiding(edges):
                if end > far:
                    self._offer(
                        (far, end), swap_fidelity(fidelity, segment[0]), label, segment, False
                    )
            if is_segment:
                for end, rest in self._labels_at[joint].avoiding(edges):
                    if end < far:
                        self._offer(
                            (end, far), swap_fidelity(rest[0], fidelity), rest, label, False
                        )
                self._segments_at[joint].add((far, label), edges)
            self._labels_at[joint].add((far, label), edges)

    def _offer(
        self, ends: _Ends, fidelity: float, left: _Label, right: _Label, is_segment: bool
    ) -> None:
        self._steps += 1
        spent = left[1] | right[1]
        offered = self._waiting[spent.bit_count()][ends]
        known = offered.get(spent)
        if known is None or known[0] < fidelity:
            self._held += known is None
            offered[spent] = (fidelity, spent, left, right, is_segment)
