"""Which two pairs of a link are distilled next, under each order and edge-selection rule.

Pairs are known here by their quality alone, in tuples that run from best to worst.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations
from random import Random
from typing import Any, Literal, NamedTuple

from oneshot_core.model.operations import State
from oneshot_core.model.schedule import Pair, distill

Order = Literal["parallel", "sequential", "tournament"]

ORDERS: dict[Order, str] = {
    "parallel": "Pair the edges off, distill each couple once, and keep the best pair left.",
    "sequential": "Keep one working pair and distill it with each other edge in turn (pumping).",
    "tournament": "Pair the edges off, then the results, round after round, until one is left.",
}
SELECTIONS = {
    "best-first": "Take the pairs of highest fidelity first.",
    "worst-first": "Take the pairs of lowest fidelity first.",
    "closest-pair": "Take the two pairs whose fidelities are closest.",
    "random": "Take any of the waiting pairs, each with the same chance.",
}

# A fidelity or, where that does not tell all, a `State`. Either sorts by fidelity.
Quality = Any
Qualities = tuple[Quality, ...]


class Move(NamedTuple):
    """Distill `first` with `second`. The others are still `waiting`, or `done` for this round."""

    first: Quality
    second: Quality
    waiting: Qualities
    done: Qualities


def quality_of(pair: Pair) -> Quality:
    """All that matters of a pair."""
    return pair.fidelity if pair.physics.assumes.fidelity_suffices else pair.state


def fidelity_in(quality: Quality) -> float:
    """A quality's fidelity."""
    return quality.fidelity if isinstance(quality, State) else float(quality)


def ranked(*qualities: Quality) -> Qualities:
    """Best first."""
    return tuple(sorted(qualities, reverse=True))


def moves(order: str, selection: str, waiting: Qualities, done: Qualities) -> list[Move]:
    """The equally likely next distillations, and none at the end. The result joins `done`."""
    if order == "sequential" and done:
        partners = _partners(selection, waiting, done[0]) if waiting else ()
        return [Move(done[0], waiting[i], _without(waiting, i), ()) for i in partners]
    if order == "tournament" and len(waiting) < 2:
        waiting, done = ranked(*waiting, *done), ()
    if len(waiting) < 2:
        return []
    if selection == "random" and order != "sequential":
        return list(_random_pairings(waiting, done))
    return [
        Move(waiting[i], waiting[j], _without(_without(waiting, j), i), done)
        for i, j in _couples(selection, waiting)
    ]


def plan(order: str, selection: str, edges: Sequence[Pair], seed: int = 1) -> tuple[Pair, ...]:
    """The pairs that are left when nothing fails, best first. `seed` settles random choices."""
    pairs, random = list(edges), Random(seed)

    def take(quality: Quality, among: Iterator[Pair]) -> Pair:
        pair = next(pair for pair in among if quality_of(pair) == quality)
        pairs.remove(pair)
        return pair

    waiting, done = ranked(*map(quality_of, pairs)), ranked()
    while choices := moves(order, selection, waiting, done):
        move = choices[int(random.random() * len(choices))]
        # Among equal fidelities the working pair is the newest, and a waiting one the oldest.
        pumping = order == "sequential" and done
        first = take(move.first, reversed(pairs) if pumping else iter(pairs))
        pairs.append(distill(first, take(move.second, iter(pairs))))
        waiting, done = move.waiting, ranked(*move.done, quality_of(pairs[-1]))
    return tuple(sorted(pairs, key=lambda pair: -pair.fidelity))


def _partners(selection: str, waiting: Qualities, working: Quality) -> Sequence[int]:
    places = range(len(waiting))
    if selection == "closest-pair":
        return [min(places, key=lambda i: _gap(waiting[i], working))]
    return {"best-first": places[:1], "worst-first": places[-1:], "random": places}[selection]


def _couples(selection: str, waiting: Qualities) -> list[tuple[int, int]]:
    if selection == "random":
        return list(combinations(range(len(waiting)), 2))
    if selection == "closest-pair":
        i = min(range(len(waiting) - 1), key=lambda i: _gap(waiting[i], waiting[i + 1]))
    else:
        i = 0 if selection == "best-first" else len(waiting) - 2
    return [(i, i + 1)]


def _random_pairings(waiting: Qualities, done: Qualities) -> Iterator[Move]:
    """Choose who sits the round out, then the first pair's partner: all pairings weigh the same."""
    if len(waiting) % 2:
        for i, resting in enumerate(waiting):
            yield from _random_pairings(_without(waiting, i), ranked(*done, resting))
    else:
        for i in range(1, len(waiting)):
            yield Move(waiting[0], waiting[i], waiting[1:i] + waiting[i + 1 :], done)


def _gap(first: Quality, second: Quality) -> float:
    # Rounded, so that 0.9 − 0.8 ties with 0.8 − 0.7 and the better couple wins.
    return round(abs(fidelity_in(first) - fidelity_in(second)), 12)


def _without(qualities: Qualities, index: int) -> Qualities:
    return qualities[:index] + qualities[index + 1 :]
