"""What the searches are held against: every (ends, edge set) with its best fidelity, unpruned."""

from collections import defaultdict
from itertools import product

from hypothesis import strategies as st

from oneshot_core import Hardware
from oneshot_core.model.physics import IDEAL
from oneshot_core.routing.exact.kernel import Piece, kernel, whole_of
from oneshot_core.routing.problem import pose
from oneshot_core.support.pauses import completed
from tests.support import network_of

# Distilling pays only between pairs that are alike, so each network keeps to one band.
BANDS = [(0.9, 0.99), (0.9, 0.92), (0.8, 0.9), (0.65, 0.75), (0.995, 0.9999), (0.25, 1)]
AWKWARD = [0.25, 0.4, 0.5, 0.500001, 1.0]


@st.composite
def meshes(draw, fewest=5, most=8, noisy=True):
    """Networks with many cycles. Some have equal or awkward fidelities, bridges or cut vertices.

    With `noisy`, half of them have the same gate and readout errors at every node.
    """
    random = draw(st.randoms(use_true_random=True))
    nodes = list("ABCDEF"[: random.randint(2, 6)])
    random.shuffle(nodes)
    ends = [(node, random.choice(nodes[:i])) for i, node in enumerate(nodes) if i]
    for _ in range(random.randint(fewest, most) - len(ends)):
        ends.append(random.choice(ends) if random.random() < 0.2 else random.sample(nodes, 2))
    band = random.choice(BANDS)
    pool = [random.uniform(*band) for _ in range(random.choice([1, 2, 50, 50]))]
    awkward = random.choice([0, 0, 0.25])
    network = network_of(
        *[(a, b, random.choice(AWKWARD if random.random() < awkward else pool)) for a, b in ends]
    )
    if not noisy or random.random() < 0.5:
        return network
    scale = random.choice([0.02, 0.1, 0.1, 0.3]) * (1 - band[0])
    gate, readout = (random.choice([0, 1, 1]) * random.uniform(0, scale) for _ in range(2))
    return network.with_hardware(Hardware(gate_error=gate, readout_error=readout))


def enumerate_all(edges, kind="best", physics=IDEAL):
    """{edge set: {ends: fidelity}} over the schedules of a strategy's kind, from (a, b, f)."""
    made = defaultdict(dict)
    rules = {"swap": physics.swap_at("A"), "distill": physics.distill_between(("A", "B"))}
    for index, (a, b, fidelity) in enumerate(edges):
        made[1 << index][frozenset((a, b)), frozenset()] = fidelity
    barred = {"pts": ("distill", "swap"), "stp": ("swap", "distill")}.get(kind)
    for whole in range(1, 2 ** len(edges)):
        part = whole
        while (part := (part - 1) & whole) > whole ^ part:
            for (one, f1), (other, f2) in product(made[part].items(), made[whole ^ part].items()):
                op = {2: "distill", 1: "swap"}.get(len(one[0] & other[0]))
                beneath = one[1] | other[1]
                if op and not any((op, each) == barred for each in beneath):
                    key = (one[0] ^ other[0] or one[0], beneath | {op} if barred else beneath)
                    fidelity = rules[op].fidelity(f1, f2)
                    made[whole][key] = max(fidelity, made[whole].get(key, 0))
    return {
        spent: {ends: f for (ends, _), f in sorted(found.items(), key=lambda item: item[1])}
        for spent, found in made.items()
    }


def optimum(piece, kind="best"):
    edges = [(*pair.ends, pair.fidelity) for pair in piece.pairs]
    made = enumerate_all(edges, kind, piece.pairs[0].physics)
    return max(found.get(frozenset(piece[:2]), 0) for found in made.values())


def whole(network):
    return completed(whole_of(pose(network)))


def largest_piece(network) -> Piece:
    return max(completed(kernel(whole(network))), key=lambda piece: len(piece.pairs))
