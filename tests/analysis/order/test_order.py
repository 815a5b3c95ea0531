from itertools import permutations
from statistics import fmean

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from oneshot_core import OneshotError, distillation_orders
from oneshot_core.analysis.order.orders import link_edges
from oneshot_core.analysis.order.rules import plan
from tests.support import FIDELITIES, close_to, execute, network_of


def link(*fidelities):
    return network_of(*[("A", "B", f) for f in fidelities])


def table(network, **options):
    rows = distillation_orders(network, **options)
    return {(row.order, row.selection, row.on_failure): row for row in rows}


def bbpssw(a, b):
    chance = a * b + (a + b - 2 * a * b) / 3 + 5 * (1 - a) * (1 - b) / 9
    return chance, (a * b + (1 - a) * (1 - b) / 9) / chance


def arrangements(selection, pool):
    """The equally likely lines in which a rule puts the pairs."""
    if selection == "random":
        return list(permutations(pool))
    line = sorted(pool, reverse=selection != "worst-first")
    if selection != "closest-pair":
        return [line]
    couples = []
    while len(line) > 1:
        i = min(range(len(line) - 1), key=lambda i: round(line[i] - line[i + 1], 12))
        couples += [line.pop(i), line.pop(i)]
    return [couples + line]


def by_brute_force(order, selection, on_failure, fidelities):
    """(P(delivered), E[fidelity; delivered]), over every permutation and every failure."""

    def mean(outcomes):
        return tuple(map(fmean, zip(*outcomes, strict=True)))

    def attempt(a, b, go_on):
        chance, made = bbpssw(a, b)
        lost = go_on([]) if on_failure == "carry-on" else (0, 0)
        return tuple(
            chance * x + (1 - chance) * y for x, y in zip(go_on([made]), lost, strict=True)
        )

    def one_round(line, made):
        if len(line) > 1:
            return attempt(*line[:2], lambda new: one_round(line[2:], made + new))
        left = [*made, *line]
        return start(left if order == "tournament" else sorted(left)[-1:])

    def pump(working, line):
        if not working:
            return start(line) if selection != "random" else pump_from(line)
        if not line:
            return 1, working[0]
        if selection == "closest-pair":
            line = sorted(line, key=lambda f: (round(abs(f - working[0]), 12), -f))
        return attempt(working[0], line[0], lambda new: pump(new, line[1:]))

    def pump_from(line):
        return attempt(*line[:2], lambda new: pump(new, line[2:])) if line[1:] else start(line)

    def start(pool):
        if len(pool) < 2:
            return (1, pool[0]) if pool else (0, 0)
        lines = arrangements(selection, pool)
        return mean(pump_from(x) if order == "sequential" else one_round(x, []) for x in lines)

    return start(fidelities)


def assert_matches_brute_force(fidelities):
    for key, row in table(link(*fidelities)).items():
        chance, weighted = by_brute_force(*key, fidelities)
        assert row.success_probability == close_to(chance), key
        assert row.fidelity == close_to(weighted / chance), key
        assert row.score == close_to(weighted + (1 - chance) / 2), key


@settings(max_examples=30)
@given(st.lists(FIDELITIES, min_size=2, max_size=5))
def test_expectations_match_every_permutation_and_failure(fidelities):
    assert_matches_brute_force(fidelities)


def test_six_edges_match_too():
    assert_matches_brute_force([0.95, 0.7, 0.83, 0.88, 0.61, 0.9])


@settings(max_examples=40)
@given(st.lists(FIDELITIES, min_size=2, max_size=8))
def test_the_schedules_give_the_figures_of_the_stop_rule(fidelities):
    network = link(*fidelities)
    for (_, selection, on_failure), row in table(network).items():
        if selection != "random" and on_failure == "stop":
            chance = 1
            for schedule in row.schedules:
                chance *= execute(network, schedule.to_dict())[2]
            assert row.success_probability == close_to(chance)
            assert row.fidelity == close_to(execute(network, row.schedules[0].to_dict())[1])
            assert sorted(e for s in row.schedules for e in s.edges) == [
                e.id for e in network.edges
            ]


def test_the_three_shapes():
    rows = table(link(0.9, 0.9, 0.9, 0.9, 0.9))
    shapes = {o: repr(r.schedules) for (o, s, _), r in rows.items() if s == "best-first"}
    assert shapes == {
        "parallel": "(distill(e1, e2), distill(e3, e4), e5)",
        "sequential": "(distill(distill(distill(distill(e1, e2), e3), e4), e5),)",
        "tournament": "(distill(distill(distill(e1, e2), distill(e3, e4)), e5),)",
    }


def test_a_random_example_follows_its_seed():
    edges = link_edges(link(0.9, 0.8, 0.85, 0.7, 0.75), None, None, None)
    drawn = [repr(plan("sequential", "random", edges, seed)) for seed in (1, 1, 2)]
    assert drawn[0] == drawn[1] != drawn[2]


def test_on_equal_edges_a_random_pairing_changes_nothing_even_at_the_limit():
    rows = table(link(*[0.85] * 16))
    for order in ("parallel", "sequential", "tournament"):
        fixed, random = (rows[order, rule, "stop"] for rule in ("best-first", "random"))
        assert random.fidelity == close_to(fixed.fidelity)
        assert random.success_probability == close_to(fixed.success_probability)


def test_strongest_keeps_the_best_edges_of_a_link_past_the_limit():
    rows = table(link(*[0.6] * 20, 0.85, 0.83), strongest=2)
    assert rows["parallel", "random", "stop"].fidelity == close_to(bbpssw(0.85, 0.83)[1])


@pytest.mark.parametrize(
    ("network", "arguments", "message"),
    [
        (link(*[0.9] * 17), {}, "at most 16 edges, not the 17"),
        (link(0.9), {}, "has 1 edge.*Add parallel edges"),
        (link(), {}, "no edges"),
        (link(0.9, 0.9), {"source": "A"}, "both ends"),
        (link(0.9, 0.9), {"strongest": 1}, "at least 2"),
        (
            network_of(("A", "B", 0.9), ("B", "C", 0.9), ("C", "B", 0.9)),
            {"source": "A", "target": "B"},
            "Try B–C, which has 2",
        ),
    ],
)
def test_a_link_that_cannot_be_compared_is_explained(network, arguments, message):
    with pytest.raises(OneshotError, match=message):
        distillation_orders(network, **arguments)
