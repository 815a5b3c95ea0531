"""Every sub-schedule of a piece that may matter, from the smallest up."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from oneshot_core.model.werner import ROUNDING, TIE, werner_weight
from oneshot_core.routing.exact.kernel import Piece
from oneshot_core.routing.labels.budget import Budget
from oneshot_core.routing.labels.dominance import undominated
from oneshot_core.routing.labels.front import Front, risk_of
from oneshot_core.routing.labels.rules import Rules
from oneshot_core.routing.labels.stock import (
    CHANCE,
    FIDELITY,
    FIRST,
    OP,
    SOURCE,
    SPENT,
    STATE,
    TARGET,
    CountIndex,
    Ends,
    Label,
    Stock,
)
from oneshot_core.support.pauses import OutOfRoomError, Work

# A settled label, its size, and the xor of its two ends.
_Entry = tuple[Label, int, int]

_GOAL = SOURCE, TARGET
_STEPS_PER_PAUSE = 1000
_MOST_BYTES = 120e6
_RUN = 100


class Table:
    """Offers `front` the schedules of a piece. When `fill` ends, no other could add to it.

    With a `width`, it keeps only so many labels of the same ends and edges, and proves nothing.
    A segment is a label that is a pair of the piece or ends in a distillation.
    """

    def __init__(
        self,
        piece: Piece,
        rules: Rules,
        front: Front,
        width: int | None = None,
        budget: Budget | None = None,
    ):
        self._stock = stock = Stock(piece)
        self._rules, self._front, self._width = rules, front, width
        # Labels wait here, by size, ends and what they spend, until all smaller ones are settled.
        self._waiting: dict[int, dict[Ends, dict[int, list[Label]]]] = defaultdict(dict)
        # For each node, the settled labels by their other end, and those that may extend a chain.
        self._settled: list[dict[int, CountIndex]] = [{} for _ in stock.names]
        self._onward = [CountIndex(stock) for _ in stock.names]
        self._is_plain = rules.physics.assumes.fidelity_suffices
        self._room = int(_MOST_BYTES / ((400 if self._is_plain else 600) + 2 * len(stock.kinds)))
        self._budget = budget
        self._allowances: dict[Ends, float] = {}
        self._size, self._steps = len(piece.pairs), 0

    def fill(self) -> Work[None]:
        """Raises OutOfRoomError if the labels do not fit in memory."""
        for ends, label in self._stock.labels():
            self._offer(ends, 1, label)
        for size in range(1, self._size + 1):
            self._allowances.clear()
            for ends, groups in self._waiting.pop(size, {}).items():
                while groups:
                    yield from self._settle(ends, size, groups.popitem()[1])
                    if self._is_due():
                        yield None

    def _settle(self, ends: Ends, size: int, labels: list[Label]) -> Work[None]:
        """Keep what is needed of labels that spend the same, and join it to all that is settled."""
        stock, rules, (u, v) = self._stock, self._rules, ends
        self._room += len(labels)
        self._steps += 4
        spent, free = (
            stock.counts(labels[0][SPENT]),
            stock.counts(stock.everything - labels[0][SPENT]),
        )
        near = stock.reach(u, free)
        far = near if near >> v & 1 else stock.reach(v, free)
        # The rest of a schedule must lead on to the source and to the target.
        if not (near >> SOURCE & far >> TARGET | near >> TARGET & far >> SOURCE) & 1:
            return
        on_top = near != far
        if rules.chained and u != SOURCE and (on_top or rules.last):
            labels = list(filter(_is_segment, labels))
        if not labels:
            return
        if (index := self._settled[u].get(v)) is None:
            index = self._settled[u][v] = self._settled[v][u] = CountIndex(stock)
            self._room -= len(stock.kinds) // 4
        smaller = [entry[0] for entry in index.within(spent)]
        names, kept = (stock.names[u], stock.names[v]), 0
        for label in undominated(rules, labels, smaller, names, on_top):
            self._steps += 1 + (len(smaller) + kept) // 16
            if label:
                entry = label, size, u ^ v
                self._room -= 1
                self._steps += 8
                index.add(entry, spent)
                if not rules.chained or _is_segment(label):
                    self._onward[u].add(entry, spent)
                    self._onward[v].add(entry, spent)
                yield from self._join(ends, entry, free)
                if (kept := kept + 1) == self._width:
                    return
            if self._is_due():
                yield None

    def _join(self, ends: Ends, entry: _Entry, free: bytes) -> Work[None]:
        for start, relay, partners in self._partners(ends, entry[0], free):
            for first in range(0, len(partners), _RUN):
                run = partners[first : first + _RUN]
                if relay is None:
                    self._distill(ends, entry, run)
                else:
                    self._swap(start, relay, entry, run)
                self._steps += len(run) * (1 if self._is_plain else 4)
                if self._is_due():
                    yield None

    def _partners(
        self, ends: Ends, label: Label, free: bytes
    ) -> Iterator[tuple[int, int | None, Sequence[_Entry]]]:
        """(the label's outer end, the relay, partners), with no relay for a distillation."""
        rules, (u, v) = self._rules, ends
        if not (label[OP] == rules.last == "swap" or (rules.last == "distill" and ends != _GOAL)):
            yield u, None, self._settled[u][v].within(free)
        if label[OP] == rules.last == "distill":
            return
        for start, relay in ((u, v), (v, u)):
            partners = self._onward[relay].within(free)
            if not rules.chained:
                yield start, relay, [each for each in partners if each[2] ^ relay != start]
                continue
            # A chain is made in one way only: by adding the segment at its higher-numbered end.
            yield start, relay, [each for each in partners if each[2] ^ relay > start]
            for end, index in self._settled[relay].items() if _is_segment(label) else ():
                if end < start:
                    yield start, relay, index.within(free)

    def _swap(self, start: int, relay: int, entry: _Entry, partners: Sequence[_Entry]) -> None:
        names, physics, (first, size, _) = self._stock.names, self._rules.physics, entry
        rule, state = physics.swap_at(names[relay]), None
        barred = "distill" if self._rules.last == "distill" else None
        for second, more, both in partners:
            if second[OP] == barred:
                continue
            end = both ^ relay
            if self._is_plain:
                fidelity, success = rule.fidelity(first[FIDELITY], second[FIDELITY]), rule.success
            else:
                nodes = names[start], names[relay], names[end]
                state, success = physics.swap(first[STATE], second[STATE], *nodes)
                fidelity = state.fidelity
            chance, spent = first[CHANCE] * second[CHANCE] * success, first[SPENT] + second[SPENT]
            made = fidelity, chance, spent, state, "swap", first, second
            self._offer((start, end) if start < end else (end, start), size + more, made)

    def _distill(self, ends: Ends, entry: _Entry, partners: Sequence[_Entry]) -> None:
        rules, (label, size, _) = self._rules, entry
        names = self._stock.names[ends[0]], self._stock.names[ends[1]]
        rule, state = rules.physics.distill_between(names), None
        for other, more, _ in partners:
            if other[OP] == rules.last == "swap":
                continue
            # Of two inputs of one fidelity the first is kept, and under DEJMPS they may differ.
            is_tie = not rules.physics.twirls and abs(label[FIDELITY] - other[FIDELITY]) <= TIE
            for first, second in ((label, other), (other, label))[: 1 + is_tie]:
                f1, f2 = first[FIDELITY], second[FIDELITY]
                if not self._is_plain:
                    state, success = rules.physics.distill(first[STATE], second[STATE], names)
                fidelity = state.fidelity if state else rule.fidelity(f1, f2)
                if rules.ordered and not f1 < fidelity - ROUNDING > f2:
                    continue
                chance = (
                    first[CHANCE] * second[CHANCE] * (success if state else rule.success(f1, f2))
                )
                made = (
                    fidelity,
                    chance,
                    first[SPENT] + second[SPENT],
                    state,
                    "distill",
                    first,
                    second,
                )
                self._offer(ends, size + more, made)

    def _offer(self, ends: Ends, size: int, label: Label) -> None:
        rules, stock, spent = self._rules, self._stock, label[SPENT]
        if label[CHANCE] < rules.floor:
            return
        if ends == _GOAL and not self._front.covers(label[FIDELITY], label[CHANCE]):
            self._front.offer(stock.schedule(label))
            self._steps += 3 * size
        if self._budget and not self._affords(self._budget, ends, label):
            return
        free = stock.everything - spent
        for ports in stock.needed(ends):
            if not free & ports:
                return
        if (groups := self._waiting[size].get(ends)) is None:
            groups = self._waiting[size][ends] = {}
        if (group := groups.get(spent)) is None:
            groups[spent] = [label]
        elif (
            rules.ordered
            and (last := group[-1])[FIDELITY] >= label[FIDELITY]
            and (
                last[OP] == label[OP]
                and (last[CHANCE] >= label[CHANCE] or not rules.weighs_success)
            )
        ):
            return
        else:
            group.append(label)
        self._room -= 1

    def _affords(self, budget: Budget, ends: Ends, label: Label) -> bool:
        if (allowance := self._allowances.get(ends)) is None:
            u, v = (self._stock.names[end] for end in ends)
            allowance = self._allowances[ends] = budget.left_for(u, v)
        # Only the source's chains are needed on top. Any other has a partner of half its weight.
        share = 1 if ends[0] == SOURCE or _is_segment(label) else 1.5
        return (
            share * werner_weight(label[FIDELITY]) + budget.price * risk_of(label[CHANCE])
            < allowance
        )

    def _is_due(self) -> bool:
        if self._steps < _STEPS_PER_PAUSE:
            return False
        if self._room < 0 and not self._width:
            raise OutOfRoomError
        self._steps = 0
        return True


def _is_segment(label: Label) -> bool:
    return label[OP] != "swap" or label[FIRST] is None
