"""A schedule as the local search edits it: chains of segments, and segments of parallel chains.

Neither the order of the swaps nor that of the distillations is stored. Nothing here is ever
changed in place, so an edit that is turned down needs no undoing.
"""

from __future__ import annotations

from bisect import insort
from collections.abc import Callable, Sequence
from itertools import pairwise
from operator import attrgetter
from typing import NamedTuple

Distilled = Callable[[float, float], float]

_by_weight = attrgetter("weight")


class Segment:
    """One edge, or the distillation of several `chains` between the same two nodes.

    The chains go from light to heavy. `shares` says how much of each one's weight is left.
    """

    __slots__ = ("chains", "edges", "shares", "weight")

    def __init__(
        self,
        weight: float,
        edges: list[int],
        chains: Sequence[Chain] = (),
        shares: Sequence[float] = (),
    ):
        self.weight, self.edges, self.chains, self.shares = weight, edges, chains, shares


class Chain:
    """Segments that are swapped together along the path `nodes`."""

    __slots__ = ("edges", "nodes", "segments", "weight")

    def __init__(self, nodes: list[int], segments: list[Segment]):
        while len(set(nodes)) < len(nodes):
            # A loop only adds weight.
            stop = next(i for i, node in enumerate(nodes) if node in nodes[:i])
            start = nodes.index(nodes[stop])
            nodes, segments = nodes[:start] + nodes[stop:], segments[:start] + segments[stop:]
        self.nodes, self.segments = nodes, segments
        self.weight = 0.0
        self.edges: list[int] = []
        for segment in segments:
            self.weight += segment.weight
            self.edges += segment.edges

    def stretch(self, start: int, stop: int) -> Chain:
        """The part between two positions in `nodes`."""
        return Chain(self.nodes[start : stop + 1], self.segments[start:stop])

    def spliced(self, start: int, stop: int, part: Chain) -> Chain:
        """The chain with another part, running either way, between two positions."""
        way = 1 if part.nodes[0] == self.nodes[start] else -1
        return Chain(
            self.nodes[:start] + part.nodes[::way] + self.nodes[stop + 1 :],
            self.segments[:start] + part.segments[::way] + self.segments[stop:],
        )


def joined(first: Chain, second: Chain, joint: int) -> Chain:
    """Two chains that meet at one of their ends, as one."""
    one, other = (1 if first.nodes[-1] == joint else -1), (1 if second.nodes[0] == joint else -1)
    nodes = first.nodes[::one] + second.nodes[::other][1:]
    return Chain(nodes, first.segments[::one] + second.segments[::other])


def huffman(weights: list[float], distilled: Distilled) -> float:
    """What distilling the two heaviest, over and over, makes of sorted weights. It uses them up."""
    while len(weights) > 1:
        insort(weights, distilled(weights.pop(), weights.pop()))
    return weights[0]


def parallel(chains: Sequence[Chain], distilled: Distilled) -> Chain:
    """Chains with the same ends, distilled in the order of `huffman`, whether or not it helps."""
    if len(chains) == 1:
        return chains[0]
    members: list[Chain] = []
    edges: list[int] = []
    for chain in chains:
        members += (len(chain.segments) == 1 and chain.segments[0].chains) or (chain,)
        edges += chain.edges
    members.sort(key=_by_weight)
    groups, shares = [(m.weight, [i]) for i, m in enumerate(members)], [1.0] * len(members)
    while len(groups) > 1:
        (first, some), (second, others) = groups.pop(), groups.pop()
        weight = distilled(first, second)
        share, both = weight / (first + second or 1), some + others
        for index in both:
            shares[index] *= share
        insort(groups, (weight, both))
    nodes = chains[0].nodes
    return Chain([nodes[0], nodes[-1]], [Segment(groups[0][0], edges, members, shares)])


class Place(NamedTuple):
    """A chain in a schedule, as a part of the segment at `position` in the chain of `parent`."""

    chain: Chain
    share: float
    parent: Place | None
    position: int


def places_of(top: Chain) -> list[Place]:
    """Every chain of a schedule, each before those beneath it."""
    places = [Place(top, 1.0, None, 0)]
    for place in places:
        for position, segment in enumerate(place.chain.segments):
            if segment.chains:
                for chain, share in zip(segment.chains, segment.shares, strict=True):
                    places.append(Place(chain, place.share * share, place, position))
    return places


def replaced(place: Place, chain: Chain, distilled: Distilled) -> Chain:
    """The whole schedule, with another chain in one place."""
    while parent := place.parent:
        at = place.position
        siblings = [each for each in parent.chain.segments[at].chains if each is not place.chain]
        chain = parent.chain.spliced(at, at + 1, parallel([*siblings, chain], distilled))
        place = parent
    return chain


def without(
    places: list[Place], banned: set[int], distilled: Distilled
) -> tuple[Chain | None, list[Segment]]:
    """The schedule less each chain that needs a banned edge, and the segments that this sets free.

    Nothing is left of it if the top chain needs one.
    """
    made: dict[Chain, Chain | None] = {}
    loose: list[Segment] = []
    for chain, *_ in reversed(places):
        if banned.isdisjoint(chain.edges):
            continue
        nodes, segments, is_whole = chain.nodes[:1], [], True
        for (u, v), segment in zip(pairwise(chain.nodes), chain.segments, strict=True):
            if banned.isdisjoint(segment.edges):
                nodes.append(v)
                segments.append(segment)
            elif left := [rest for each in segment.chains if (rest := made.get(each, each))]:
                part = parallel(left, distilled)
                way = 1 if part.nodes[0] == u else -1
                nodes += part.nodes[::way][1:]
                segments += part.segments[::way]
            else:
                is_whole = False
        made[chain] = Chain(nodes, segments) if is_whole else None
        loose += [segment for segment in segments if segment.chains and not is_whole]
    return made.get(places[0].chain, places[0].chain), loose


def pruned(top: Chain, distilled: Distilled) -> Chain:
    """The schedule without the distillations that do not help."""
    while True:
        wasteful = (
            (place, at, kept)
            for place in reversed(places_of(top))
            for at, segment in enumerate(place.chain.segments)
            if segment.chains and (kept := _if_fewer_do(segment, distilled))
        )
        if not (found := next(wasteful, None)):
            return top
        place, at, kept = found
        top = replaced(place, place.chain.spliced(at, at + 1, parallel(kept, distilled)), distilled)


def _if_fewer_do(segment: Segment, distilled: Distilled) -> list[Chain]:
    """The chains that are left when a distillation that does not help is skipped, if any is."""
    chains = segment.chains
    if len(chains) == 2:
        return [] if segment.weight < chains[0].weight else [chains[0]]
    groups = [(chain.weight, [i]) for i, chain in enumerate(chains)]
    while len(groups) > 1:
        heavier, some = groups.pop()
        if (weight := distilled(heavier, groups[-1][0])) < groups[-1][0]:
            insort(groups, (weight, some + groups.pop()[1]))
    ((_, kept),) = groups
    return [chains[index] for index in kept] if len(kept) < len(chains) else []
