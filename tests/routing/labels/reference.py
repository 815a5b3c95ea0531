"""Every schedule, with no rule at all, and networks on which the rules have work to do."""

from collections import deque
from itertools import islice, product

from oneshot_core import Network
from oneshot_core.model.schedule import distill, leaf, swap
from oneshot_core.routing.exact.kernel import whole_of
from oneshot_core.routing.heuristics import sp
from oneshot_core.routing.labels.front import Front
from oneshot_core.routing.labels.proof import prove
from oneshot_core.support.pauses import completed
from tests.hardware import on_random_hardware
from tests.support import cases, network_of

_BARRED = {"best": None, "pts": ("swap", "distill"), "stp": ("distill", "swap")}


def every_pair(problem, kind="best"):
    """For each set of edges, as bits, all that can be made of exactly those."""
    edges = problem.network.edges
    made = {1 << n: [leaf(edge, problem.physics)] for n, edge in enumerate(edges)}
    for whole in range(1, 2 ** len(edges)):
        part, found = whole, made.setdefault(whole, [])
        while (part := (part - 1) & whole) > whole ^ part:
            for a, b in product(made[part], made[whole ^ part]):
                op = [None, "swap", "distill"][len({*a.ends} & {*b.ends})]
                if op and _BARRED[kind] not in ((a.op, op), (b.op, op)):
                    found.append(swap(a, b) if op == "swap" else distill(a, b))
                    if op == "distill" and abs(a.fidelity - b.fidelity) < 1e-13:
                        found.append(distill(b, a))
    return made


def true_front(problem, kind="best"):
    """(fidelity, success probability), best fidelity first."""
    ends = {problem.source, problem.target}
    pairs = [pair for found in every_pair(problem, kind).values() for pair in found]
    return points_of(pair for pair in pairs if {*pair.ends} == ends and problem.is_reliable(pair))


def points_of(schedules):
    """The front of any schedules. Points that differ by rounding count as one."""
    front = []
    for f, chance in sorted(((s.fidelity, s.success_probability) for s in schedules), reverse=True):
        if not front or chance > front[-1][1] + 1e-11:
            while front and front[-1][0] < f + 1e-11:
                front.pop()
            front.append((f, chance))
    return front


def same_points(ours, theirs):
    return len(ours) == len(theirs) and all(
        abs(a - c) + abs(b - d) < 1e-9 for (a, b), (c, d) in zip(ours, theirs, strict=True)
    )


def random_network(random, hardware, edges=6):
    """A connected multigraph with the request A–B, on `hardware`: one of KINDS, or "perfect"."""
    nodes = list("ABCDEF"[: random.randint(2, min(6, edges - 1))])
    random.shuffle(nodes)
    ends = [(node, random.choice(nodes[:i])) for i, node in enumerate(nodes) if i]
    while len(ends) < edges - (len(nodes) == 2):
        ends.append(random.choice(ends) if random.random() < 0.3 else random.sample(nodes, 2))
    low, high = random.choice([(0.78, 0.86), (0.85, 0.95), (0.9, 0.99), (0.85, 0.85)])
    odd = random.choice([[], [], [], [1.0, 0.5, 0.25, 0.55]])
    fidelities = [random.choice([random.uniform(low, high)] * 8 + odd) for _ in ends]
    network = network_of(*[(a, b, f) for (a, b), f in zip(ends, fidelities, strict=True)])
    return network if hardware == "perfect" else on_random_hardware(network, hardware, random)


def proved(problem, rules):
    """The front that the complete search makes from the shortest path, with no other help."""
    front = Front(rules.floor)
    front.offer(next(sp.run(problem)).schedule)
    completed(prove(problem, completed(whole_of(problem)), rules, front))
    return points_of(front.schedules)


def after(states, pauses):
    """What an anytime search has after so many pauses, or at its end."""
    return deque(islice(states, pauses), maxlen=1)[0]


def zoo_map(name, pairs=1):
    """A shared Zoo case with lengths on its edges, and so many pairs on each link."""
    document = next(case["network"] for case in cases("zoo") if case["name"] == name)
    edges = [
        {**edge, "id": f"{edge['id']}.{n}", "km": 20 + 7 * (index % 9)}
        for index, edge in enumerate(document["edges"])
        for n in range(pairs)
    ]
    return Network.from_dict({**document, "edges": edges})
