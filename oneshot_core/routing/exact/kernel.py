"""The kernel: the part of a network in which there is anything to decide."""

from operator import attrgetter
from typing import NamedTuple

from oneshot_core.graph.blocks import blocks, exits_of
from oneshot_core.model.schedule import Pair, distill, evaluate, leaf, swap
from oneshot_core.model.weights import Weights
from oneshot_core.routing.problem import Problem
from oneshot_core.support.pauses import Work, paced


class Piece(NamedTuple):
    """A request on a multigraph whose edges are `pairs`, some of them already swapped."""

    source: str
    target: str
    pairs: list[Pair]

    @property
    def weights(self) -> Weights:
        """The operations in terms of weight, where every node's are the same."""
        physics = self.pairs[0].physics
        return Weights(physics.swap_at(self.source), physics.distill_between(self[:2]))


def whole_of(problem: Problem) -> Work[Piece]:
    """A problem as one piece."""
    pairs: list[Pair] = []
    physics = problem.physics
    for edges in paced(problem.network.edges):
        pairs += [leaf(edge, physics) for edge in edges]
        yield None
    return Piece(problem.source, problem.target, pairs)


def kernel(whole: Piece, retract: bool = True, by_block: bool = False) -> Work[list[Piece]]:
    """The bridges and the pieces between them, from source to target, without dead ends or relays.

    The best schedule of `whole` is the chain of the pieces' best schedules. Where nodes differ,
    that holds only without `retract`, which keeps the blocks that hang on a piece. Only on perfect
    hardware does it hold `by_block`, which splits at cut vertices as well.
    """
    found = yield from blocks([pair.ends for pair in whole.pairs], whole.source, whole.target)
    pieces: list[Piece] = []
    for entry, exit, edges in found:
        if exit is not None:
            pairs = [whole.pairs[index] for index in edges]
            if len(pairs) > 1 and pieces and len(pieces[-1].pairs) > 1 and not by_block:
                pieces[-1].pairs.extend(pairs)
                pieces[-1] = pieces[-1]._replace(target=exit)
            else:
                pieces.append(Piece(entry, exit, pairs))
    if not retract:
        home = {n: p for p in pieces if len(p.pairs) > 1 for pair in p.pairs for n in pair.ends}
        for entry, exit, edges in found:
            if exit is None and (piece := home.get(entry)):
                pairs = [whole.pairs[index] for index in edges]
                piece.pairs.extend(pairs)
                home.update((node, piece) for pair in pairs for node in pair.ends)
    reduced = []
    for piece in pieces:
        reduced.append(piece if len(piece.pairs) < 3 else (yield from _without_relays(piece)))
    return reduced


def retracted(schedule: Pair, pieces: list[Piece]) -> list[Pair]:
    """For each piece, what is left of a schedule when all else is merged into the piece's ends."""
    home = {e: i for i, piece in enumerate(pieces) for pair in piece.pairs for e in pair.edges}

    def parts(pair: Pair, inputs: list[dict[int, Pair]]) -> dict[int, Pair]:
        if pair.edge is not None:
            return {home[pair.edge]: pair} if pair.edge in home else {}
        fewer, more = sorted(inputs, key=len)
        for piece, part in fewer.items():
            if not (other := more.pop(piece, None)):
                more[piece] = part
            elif set(part.ends) != set(other.ends):
                more[piece] = swap(part, other)
            elif pair.op == "distill":
                more[piece] = max(part, other, distill(part, other), key=attrgetter("fidelity"))
        return more

    found = evaluate(schedule, parts)
    return [found[piece] for piece in range(len(pieces))]


def _without_relays(piece: Piece) -> Work[Piece]:
    """Swap at every node, other than the ends, that has just two pairs. Loops are dropped.

    The `recursive` strategy has a twin of this, which also distills, and records each move.
    """
    exits = yield from exits_of(pair.ends for pair in piece.pairs)
    pairs = dict(enumerate(piece.pairs))
    merged_into: dict[int, int] = {}

    def current(index: int) -> int:
        while index in merged_into:
            merged_into[index] = merged_into.get(merged_into[index], merged_into[index])
            index = merged_into[index]
        return index

    for batch in paced(exits.items()):
        for node, ways in batch:
            if len(ways) == 2 and node not in (piece.source, piece.target):
                first, second = sorted(current(index) for _, index in ways)
                if first not in pairs:
                    continue
                one, other = pairs[first], pairs.pop(second)
                merged_into[second] = first
                if other.ends in (one.ends, one.ends[::-1]):
                    del pairs[first]
                else:
                    pairs[first] = swap(one, other)
        yield None
    return piece._replace(pairs=list(pairs.values()))
