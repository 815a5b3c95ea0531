"""Plans by the definition alone, on the tests' own account of the hardware."""

from collections import defaultdict
from dataclasses import replace
from functools import cache
from itertools import islice, permutations

from oneshot_core import Hardware
from tests.hardware import Made, Model
from tests.support import close_to, network_of


def chain(hops, pairs, fidelity, **hardware):
    """From A to B. `fidelity` is a number, or a function that gives each edge's."""
    nodes = ["A", *(f"n{i}" for i in range(1, hops)), "B"]
    draw = fidelity if callable(fidelity) else lambda: fidelity
    edges = [(nodes[i], nodes[i + 1], draw()) for i in range(hops) for _ in range(pairs)]
    return network_of(*edges).with_hardware(Hardware(**hardware))


def aged(model, pair, now):
    if now == pair.ready:
        return replace(pair, chance=1.0)
    return Made(pair.ends, model.wait(pair.state, pair.ends, now - pair.ready), 1.0, now)


def score(fidelity, floor):
    if floor is None:
        return 0.5 if fidelity is None else fidelity
    return float(fidelity is not None and fidelity >= floor - 1e-12)


def best_value(network, floor):
    """Every operation on every two live pairs, at every moment. For up to about five edges."""
    model = Model(network)
    edges = list(model.edges.values())

    @cache
    def value(live, now):
        pairs = {name: aged(model, pair, now) for name, pair in live}
        ends = [pair.fidelity for pair in pairs.values() if pair.ends == {"A", "B"}]
        options = [score(fidelity, floor) for fidelity in (None, *ends)]
        for a, b in permutations(pairs, 2):
            if pairs[a].ends & pairs[b].ends:
                made = model.operate(pairs[a], pairs[b])
                rest = frozenset(each for each in live if each[0] not in (a, b))
                success = value(rest | {(min(a, b), made)}, made.ready)
                options.append(made.chance * success + (1 - made.chance) * value(rest, made.ready))
        return max(options)

    return value(frozenset(enumerate(edges)), 0.0)


class Interpreter:
    """Follows `plan.to_dict()`, and fails at any step that is not allowed."""

    def __init__(self, network, plan):
        self.model, self.plan, self.steps = Model(network), plan, plan["steps"]
        self.ends_of = {}

    def outcomes(self, place, live, seen, now):
        """(chance, place, live pairs, ids given, time) after a step, or else what it delivers."""
        step = self.steps[place]
        if "deliver" in step:
            if step["deliver"] is None:
                return None
            pair = live[step["deliver"]]
            assert pair.ends == {self.plan["source"], self.plan["target"]}
            return aged(self.model, pair, now).fidelity
        rest = dict(live)
        first, second = (aged(self.model, rest.pop(name), now) for name in step["inputs"])
        assert len(first.ends & second.ends) == {"swap": 1, "distill": 2}[step["op"]]
        made, name = self.model.operate(first, second), step["output"]
        assert name not in seen and name not in self.model.edges
        assert self.ends_of.setdefault(name, made.ends) == made.ends
        ways = [(made.chance, step["success"], rest | {name: made}, seen | {name}, made.ready)]
        if step["failure"] is None:
            assert made.chance == 1
        else:
            ways.append((1 - made.chance, step["failure"], rest, seen, made.ready))
        return ways

    def distribution(self):
        """The chance of each delivered fidelity, and of None, over every way."""
        found, pending = defaultdict(float), [(1.0, 0, self.model.edges, frozenset(), 0.0)]
        while pending:
            chance, *where = pending.pop()
            if isinstance(ways := self.outcomes(*where), list):
                pending += [(chance * odds, *there) for odds, *there in ways]
            else:
                found[ways] += chance
        return found

    def sample(self, dice):
        where = (0, self.model.edges, frozenset(), 0.0)
        while isinstance(ways := self.outcomes(*where), list):
            _, *where = ways[0 if dice.random() < ways[0][0] else -1]
        return ways


def assert_exact(network, plan):
    """Every way through a plan is allowed, and together they give the figures that it states."""
    found = Interpreter(network, plan.to_dict()).distribution()
    delivered = {fidelity: chance for fidelity, chance in found.items() if fidelity is not None}
    assert plan.value == close_to(sum(p * score(f, plan.min_fidelity) for f, p in found.items()))
    assert plan.delivery_probability == close_to(sum(delivered.values()))
    mean = sum(fidelity * chance for fidelity, chance in delivered.items())
    assert (plan.fidelity or 0) * plan.delivery_probability == close_to(mean)


def reaching(plans, value):
    """The first plan of at least this value. The search gets pauses, not seconds, to find it."""
    for found in islice(plans, 3000):
        if found.value >= value - 1e-12:
            return found
    raise AssertionError(f"{found} is short of {value}.")
