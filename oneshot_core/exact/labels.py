"""The exact search: build sub-schedules in order of size, and keep those that may matter.

A label is (p, spent, left, joint): a pair's Werner parameter, the bit set of the edges that it
spends, and how it was made: the edges of one input, and the node at which they were swapped.
Labels hold only numbers, so the garbage collector soon stops looking at them.
"""

from collections.abc import Callable

from oneshot_core.exact.kernel import Piece
from oneshot_core.exact.pacing import Work
from oneshot_core.exact.record import MARGIN, OutOfRoomError
from oneshot_core.physics import werner_parameter
from oneshot_core.schedule import Pair, distill, swap

Label = tuple[float, int, int, int]


def search(piece: Piece, start: Pair, found: Callable[[Pair], None]) -> Work[None]:
    """Report each schedule of a piece that is better than `start` and than those before it."""
    number = {piece.source: 0, piece.target: 1}
    ends = [sorted(number.setdefault(end, len(number)) for end in p.ends) for p in piece.pairs]
    n, m = len(number), len(ends)
    ports = [0] * n
    waiting: list[dict[tuple[int, int], dict[int, Label]]] = [{} for _ in range(m + 1)]
    for index, (u, v) in enumerate(ends):
        ports[u] |= 1 << index
        ports[v] |= 1 << index
        label = (werner_parameter(piece.pairs[index].fidelity), 1 << index, 0, -1)
        waiting[1].setdefault((u, v), {})[1 << index] = label
    kept: dict[tuple[int, int], dict[int, Label]] = {}
    at: list[list[tuple[int, float, int]]] = [[] for _ in range(n)]
    links: list[list[tuple[int, float, int]]] = [[] for _ in range(n)]
    bar, steps, held = werner_parameter(start.fidelity) * MARGIN, 0, 0

    def build(u: int, v: int, spent: int) -> Pair:
        _, _, left, joint = kept[min(u, v), max(u, v)][spent]
        if not left:
            return piece.pairs[spent.bit_length() - 1]
        if joint < 0:
            return distill(build(u, v, left), build(u, v, spent ^ left))
        return swap(build(min(u, v), joint, left), build(joint, max(u, v), spent ^ left))

    def offer(u: int, v: int, p: float, spent: int, left: int, joint: int) -> None:
        nonlocal held
        if (u < 2 or ports[u] & ~spent) and (v < 2 or ports[v] & ~spent):
            rivals = waiting[spent.bit_count()].setdefault((u, v), {})
            if spent not in rivals or rivals[spent][0] < p:
                rivals[spent] = (p, spent, left, joint)
                held += 1

    for size in range(1, m + 1):
        for (u, v), offered in waiting[size].items():
            shelf = kept.setdefault((u, v), {})
            for p, spent, _, joint in offered.values():
                if (steps := steps + len(shelf) + len(at[u]) + len(at[v])) > 20_000:
                    steps = 0
                    if held * (200 + m // 4) > 300e6:
                        raise OutOfRoomError
                    yield None
                if any(q >= p and other | spent == spent for q, other, _, _ in shelf.values()):
                    continue
                for q, other, _, _ in shelf.values():
                    if not other & spent:
                        made = (p + q + 4 * p * q) / (3 + 3 * p * q)
                        if made > p and made > q:
                            offer(u, v, made, spent | other, spent, -1)
                shelf[spent] = offered[spent]
                if v == 1 and p > bar:
                    bar = p * MARGIN
                    found(build(0, 1, spent))
                for near, far in ((u, v), (v, u)):
                    for x, q, other in links[near]:
                        if x > far and not other & spent:
                            offer(far, x, p * q, spent | other, spent, near)
                    if joint < 0:
                        for x, q, other in at[near]:
                            if x < far and not other & spent:
                                offer(x, far, p * q, spent | other, other, near)
                for near, far in ((u, v), (v, u)):
                    at[near].append((far, p, spent))
                    if joint < 0:
                        links[near].append((far, p, spent))
        waiting[size] = {}
