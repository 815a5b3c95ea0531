"""Every sentence of a lesson must hold on the network as the learner has left it."""

import json
import random
import re

import pytest

from oneshot_core import Network, allocate, delivered, plan, solve
from oneshot_core.bridge.jobs import lesson, noise
from oneshot_core.support.running import finish
from tests.hardware import Model
from tests.support import ROOT


def read(path):
    return json.loads(path.read_text(encoding="utf-8"))


LESSONS = [read(path) for path in sorted((ROOT / "static/lessons").glob("*.json"))]
STEPS = {
    f"{each['id']} {n}": (each, step) for each in LESSONS for n, step in enumerate(each["steps"], 1)
}


def branches(prose, claims=()):
    """Each sentence, with the claims that decide whether it is said and what they must be."""
    if isinstance(prose, str):
        yield prose, claims
    elif isinstance(prose, list):
        for part in prose:
            yield from branches(part, claims)
    else:
        yield from branches(prose["say"], (*claims, (prose["if"], True)))
        yield from branches(prose.get("else", []), (*claims, (prose["if"], False)))


def sentences(step):
    return list(branches([step["text"], step["task"], step["outcome"]]))


def document_of(name):
    own, step = STEPS[name]
    if sketch := own.get("networks", {}).get(step["network"]):
        nodes, keys = list(sketch["nodes"]), ("source", "target", "fidelity", "km")
        document = {
            "nodes": [{"id": node} for node in nodes],
            "edges": [dict(zip(keys, edge, strict=False)) for edge in sketch["edges"]],
            "requests": [{"source": nodes[0], "target": nodes[-1]}],
        }
    else:
        document = read(ROOT / f"static/examples/{step['network']}.json")
    hardware = step.get("hardware", {}) | step.get("solution", {}).get("hardware", {})
    return document | ({"version": 2, "hardware": hardware} if hardware else {})


def said(name, network, **options):
    """The step's words, or nothing where it says that its example no longer holds."""
    step = STEPS[name][1]
    needs = [(step["needs"], True)] if "needs" in step else []
    parts = [(text, [*needs, *claims]) for text, claims in sentences(step)]
    numbers = [number for text, _ in parts for number in re.findall(r"\{(.+?)\}", text)]
    claims = [claim for _, each in parts for claim, _ in each]
    facts = finish(lesson.facts(network, numbers, claims, [], 500, 3, **options))
    text = " ".join(t for t, each in parts if all(facts["claims"][c] == want for c, want in each))
    return re.sub(r"\{(.+?)\}", lambda number: facts["numbers"].get(number[1], "?"), text)


def test_no_lesson_writes_a_number_of_its_own_or_an_unknown_term():
    glossary = read(ROOT / "static/glossary.json")
    for text, _ in (each for _, step in STEPS.values() for each in sentences(step)):
        assert not re.search(r"\d", re.sub(r"\{.+?\}", "", text))
        assert set(re.findall(r"\]\((\w+)\)", text)) <= set(glossary)


def f(network, strategy, **options):
    return round(solve(network, strategy=strategy, time_limit=None, **options).fidelity, 3)


def joined(network):
    """The first two edges, and what the tests' own model makes of them."""
    model = Model(network)
    pairs = list(model.edges.values())[:2]
    return *(round(pair.fidelity, 3) for pair in pairs), round(model.operate(*pairs).fidelity, 3)


def granted(network, method):
    return [round(each, 3) for each in allocate(network, method, budget=16).fidelities]


def both_lose(network):
    shared, alone = granted(network, "interleaved"), granted(network, "independent")
    return shared[0] < alone[0] and shared[1] < alone[1]


CLAIMS = [
    ("swap 1", "worse than both", lambda n: joined(n)[2] < min(joined(n)[:2])),
    ("swap 2", "Each edge here has", lambda n: len({e.fidelity for e in n.edges}) == 1),
    ("distill 1", "better than both", lambda n: joined(n)[2] > max(joined(n)[:2])),
    ("distill 2", "is worse than", lambda n: joined(n)[2] < max(joined(n)[:2])),
    ("order 1", "use all 5 edges", lambda n: len(solve(n).schedule.edges) == 5),
    ("order 2", "in place of", lambda n: f(n, "best") > f(n, "fold")),
    ("fixed-orders 1", "purifying first wins", lambda n: f(n, "pts") > f(n, "stp")),
    ("fixed-orders 1", "orders tie", lambda n: f(n, "pts") == f(n, "stp")),
    ("fixed-orders 2", "swapping first wins", lambda n: f(n, "stp") > f(n, "pts")),
    (
        "fixed-orders 3",
        "both before and after",
        lambda n: f(n, "best") > max(f(n, "pts"), f(n, "stp")),
    ),
    ("fold 4", "stops rising", lambda n: f(n, "fold") > f(n, "sp")),
    ("misses 1", "which FOLD misses", lambda n: f(n, "best") > f(n, "fold")),
    ("misses 2", "is possible", lambda n: f(n, "best") > f(n, "recursive")),
    ("misses 3", "together they lose", lambda n: f(n, "best") > f(n, "recursive")),
    ("noise 4", "still gains", lambda n: f(n, "best") > f(n, "sp")),
    ("waiting 3", "costs all", lambda n: f(n.with_hardware(None), "best") > max(joined(n)[:2])),
    (
        "recovery 2",
        "goes on with",
        lambda n: sum("op" in s for s in plan(n, min_fidelity=0.88).steps) > 1,
    ),
    ("requests 1", "less than promised", both_lose),
]


@pytest.mark.parametrize(
    ("name", "words", "holds"), CLAIMS, ids=[f"{a}: {b}" for a, b, _ in CLAIMS]
)
def test_a_claim_is_made_only_where_it_holds(name, words, holds):
    dice, seen = random.Random(name), set()
    for edits in range(200):
        document = json.loads(json.dumps(document_of(name)))
        for edge in dice.sample(document["edges"], min(edits, len(document["edges"]))):
            edge["fidelity"] = dice.choice([0.6, 0.7, 0.85, 0.9, 1, round(dice.uniform(0.7, 1), 2)])
        network = Network.from_dict(document)
        seen.add(is_said := words in said(name, network))
        assert holds(network) or not is_said
        if edits >= 5 and len(seen) == 2:
            break
    assert len(seen) == 2


def test_figures_that_read_alike_are_not_ranked():
    document = document_of("fixed-orders 1")
    edges = [{"source": "A", "target": "B", "fidelity": each} for each in (0.7301, 0.7304)]
    network = Network.from_dict(document | {"edges": edges})
    claims = [f"made #e1 {sign} made #e2" for sign in ("<", "=", ">", "<=", ">=")]
    facts = finish(lesson.facts(network, [], [*claims, "made #e9 < 1"], [], 500, 1))
    assert list(facts["claims"].values()) == [False, True, False, True, False, False]


@pytest.mark.parametrize("risk", [0, 1])
def test_the_risk_lesson_gives_the_figures_of_the_panel(risk):
    network = Network.from_dict(document_of("uncertainty 2"))
    route = noise.routes(network, risk=3)[risk]
    words = said("uncertainty 2", network, risk=risk)
    assert f"{route['mean']:.3f}, give or take {route['sd']:.3f}" in words


def test_the_lesson_on_uncertainty_uses_the_draws_of_the_panel():
    network = Network.from_dict(document_of("uncertainty 1") | {"graph": {"sigma": 0.08}})
    ours, usual = (
        delivered(network, solve(network), **how) for how in ({"draws": 500, "seed": 3}, {})
    )
    assert f"{ours.mean:.3f}, give or take {ours.sd:.3f}" in said("uncertainty 1", network)
    assert f"{usual.mean:.3f}, give or take {usual.sd:.3f}" not in said("uncertainty 1", network)
