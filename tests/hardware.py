"""An account of the hardware model that shares no code with the product, and hardware to try."""

import math
from dataclasses import dataclass, fields
from functools import cached_property
from itertools import product

from hypothesis import strategies as st

from oneshot_core import Hardware, Network
from oneshot_core.model.operations import Distillation, Swap
from oneshot_core.model.physics import Assumptions, Physics
from tests.support import close_to, networks

KINDS = ("gates", "nodes", "decay", "dejmps", "everything")

# A state lists the chances of the errors I, X, Z, Y: bit 0 of the index is X, and bit 1 is Z.
ERRORS = range(4)


@dataclass(frozen=True)
class Made:
    ends: frozenset
    state: tuple
    chance: float = 1.0
    ready: float = 0.0

    @property
    def fidelity(self):
        return self.state[0]


class Model:
    """docs/model.md, word for word, on one network's document."""

    def __init__(self, network):
        document = network.to_dict()
        shared = {"gate_error": 0, "readout_error": 0, "swap_success": 1, "gate_time": 0}
        shared |= {"coherence_time": None, "protocol": "bbpssw"} | document.get("hardware", {})
        self.twirls = shared["protocol"] == "bbpssw"
        self.at = {node["id"]: shared | node.get("hardware", {}) for node in document["nodes"]}
        self.edges = {
            e["id"]: Made(frozenset((e["source"], e["target"])), _werner(e["fidelity"]))
            for e in document["edges"]
        }
        self._fibres = [(e["source"], e["target"], e.get("km", 0)) for e in document["edges"]]

    @cached_property
    def km(self):
        km = {(a, b): 0 if a == b else math.inf for a, b in product(self.at, repeat=2)}
        for a, b, length in self._fibres:
            km[a, b] = km[b, a] = min(km[a, b], length)
        for via, a, b in product(self.at, repeat=3):
            km[a, b] = min(km[a, b], km[a, via] + km[via, b])
        return km

    def signal(self, a, b):
        return self.km[a, b] / 200_000 if any(km for *_, km in self._fibres) else 0

    def wait(self, state, ends, seconds):
        times = [self.at[end]["coherence_time"] or math.inf for end in ends]
        return _mixed(state, 1 - math.exp(-sum(seconds / time for time in times)))

    def operate(self, first, second):
        start = max(first.ready, second.ready)
        a, b = (self.wait(each.state, each.ends, start - each.ready) for each in (first, second))
        operation = self._distill if first.ends == second.ends else self._swap
        ends, state, chance, lasts = operation(first.ends, a, second.ends, b)
        state = self.wait(_werner(state[0]) if self.twirls else state, ends, lasts)
        return Made(ends, state, first.chance * second.chance * chance, start + lasts)

    def _swap(self, one, a, other, b):
        (relay,), ends = one & other, one ^ other
        node = self.at[relay]
        r = node["readout_error"]
        state = _mixed(_composed(a, b), node["gate_error"])
        state = _composed(_composed(state, (1 - r, r, 0, 0)), (1 - r, 0, r, 0))
        lasts = node["gate_time"] + max(self.signal(relay, end) for end in ends)
        return ends, state, node["swap_success"], lasts

    def _distill(self, ends, a, _, b):
        u, v = (self.at[end] for end in ends)
        kept, measured = (
            (s[0], s[1], s[3], s[2]) for s in ((a, b) if a[0] >= b[0] - 1e-14 else (b, a))
        )
        clean = (1 - u["gate_error"]) * (1 - v["gate_error"])
        ru, rv = u["readout_error"], v["readout_error"]
        d = ru + rv - 2 * ru * rv
        out = [(1 - clean) / 8] * 4
        for i, j in product(ERRORS, ERRORS):
            out[i ^ (j & 2)] += clean * kept[i] * measured[j] * (d if (i ^ j) & 1 else 1 - d)
        lasts = max(u["gate_time"], v["gate_time"]) + self.signal(*ends)
        return ends, tuple(each / sum(out) for each in out), sum(out), lasts

    def execute(self, tree):
        """Carry out a schedule's JSON. It fails if an edge is spent twice."""
        unspent = dict(self.edges)

        def run(node):
            if "edge" in node:
                return unspent.pop(node["edge"])
            first, second = map(run, node["inputs"])
            assert len(first.ends & second.ends) == {"swap": 1, "distill": 2}[node["op"]]
            return self.operate(first, second)

        return run(tree)

    def everything(self, source, target):
        """What every schedule between two nodes makes. For up to about six edges."""
        return [pair for found in self.by_edge_set(source, target).values() for pair in found]

    def by_edge_set(self, source, target):
        """The same, for each bit set of spent edges."""
        made = {1 << n: [edge] for n, edge in enumerate(self.edges.values())}
        for whole in range(1, 2 ** len(self.edges)):
            part, found = whole, made.setdefault(whole, [])
            while (part := (part - 1) & whole) > whole ^ part:
                two = product(made[part], made[whole ^ part])
                found += [self.operate(a, b) for a, b in two if a.ends & b.ends]
        return {
            spent: [p for p in found if p.ends == {source, target}] for spent, found in made.items()
        }


def _werner(fidelity):
    return (fidelity, *[(1 - fidelity) / 3] * 3)


def _mixed(state, chance):
    return tuple((1 - chance) * each + chance / 4 for each in state)


def _composed(a, b):
    return tuple(sum(a[i] * b[i ^ error] for i in ERRORS) for error in ERRORS)


def assert_reexecutes(network, result):
    """The result's schedule joins its ends and gives, on this hardware, the figures reported."""
    made = Model(network).execute(result.to_dict()["schedule"])
    assert made.ends == {result.source, result.target}
    assert result.fidelity == close_to(made.fidelity, 1e-12)
    assert result.success_probability == close_to(made.chance, 1e-12)
    assert result.duration == close_to(made.ready, 1e-12)


def on_random_hardware(network, kind, random):
    """The network on hardware of one of `KINDS`."""

    def errors():
        scale = random.choice([0.002, 0.02])
        values = {name: random.uniform(0, scale) for name in ("gate_error", "readout_error")}
        return values | {"swap_success": random.choice([1, 1, 0.9, 0.5])}

    def times():
        return {"coherence_time": random.uniform(0.02, 1), "gate_time": random.uniform(0, 1e-3)}

    decays, uneven = kind in ("decay", "everything"), kind in ("nodes", "everything")
    document = network.to_dict()
    for edge in document["edges"] if decays else ():
        edge["km"] = random.choice([0, random.uniform(1, 100)])
    dejmps = kind == "dejmps" or (kind == "everything" and random.random() < 0.5)
    shared = errors() | (times() if decays else {}) | ({"protocol": "dejmps"} if dejmps else {})
    own = {
        node.id: errors() | (times() if decays else {})
        for node in network.nodes
        if uneven and random.random() < 0.6
    }
    return Network.from_dict(document).with_hardware(Hardware(**shared), own)


@st.composite
def noisy_networks(draw, kinds=KINDS, max_nodes=4, max_edges=6):
    """Small networks with the request A–B, on which distilling often pays."""
    network = draw(networks(max_nodes, max_edges, st.floats(0.78, 0.88) | st.just(0.85)))
    random = draw(st.randoms(use_true_random=True))
    return on_random_hardware(network, draw(st.sampled_from(kinds)), random)


def with_physics(network, physics):
    """The network, with operations that no hardware gives."""

    class Strange(Network):
        _physics = physics

    return Strange(*(getattr(network, each.name) for each in fields(network)))


class StrangePhysics(Physics):
    """Any two formulas on fidelities. `broken` names the assumptions that they do not keep."""

    def __init__(self, broken, swap=None, distill=None):
        super().__init__()
        self.is_perfect = False
        self.assumes = Assumptions(*(name not in broken for name in Assumptions._fields))
        self._swap, self._distillation = Swap(), Distillation()
        self._swap.fidelity = swap or self._swap.fidelity
        self._distillation.fidelity = distill or self._distillation.fidelity


def _dip(f1, f2):
    return Distillation().fidelity(f1, f2) + 0.2 * abs(f1 - f2) * (1 - max(f1, f2)) * 4


STRANGE = {
    "stronger than perfect": StrangePhysics(
        {"at_most_perfect"}, distill=lambda a, b: 1 - 0.9 * math.sqrt((1 - a) * (1 - b)) ** 1.2
    ),
    "not monotone": StrangePhysics(
        {"monotone_inputs", "at_most_perfect", "timed_weights"}, distill=_dip
    ),
    "not associative": StrangePhysics(
        {"associative_swaps", "additive_weights", "timed_weights", "at_most_perfect"},
        swap=lambda a, b: min(a, b) * 0.6 + a * b * 0.37,
    ),
}
