from collections import deque

from hypothesis import given, settings

from oneshot_core.analysis.schedules import catalog, counting, distribution
from oneshot_core.analysis.schedules.survey import Survey
from oneshot_core.routing.enumeration.algorithm2 import grow
from oneshot_core.routing.problem import pose
from tests.support import close_to, network_of, networks, paper_network


def surveyed(network):
    survey = Survey(pose(network))
    deque(survey.run(), 0)
    return survey


def shape(pair):
    return pair.edge or frozenset(map(shape, pair.inputs))


@settings(max_examples=60)
@given(networks(max_edges=5))
def test_every_tree_has_exactly_one_rank_in_one_kind(network):
    taken = surveyed(network).catalog
    trees = [(kind, taken.tree(kind, rank)) for kind in taken.kinds for rank in range(kind.count)]
    literal = [step.made.pair for step in grow(network) if step.made.ends == {"A", "B"}]
    assert len(trees) == len(literal)
    assert {shape(tree) for _, tree in trees} == set(map(shape, literal))
    for kind, tree in trees:
        assert tree.fidelity == close_to(kind.fidelity, 1e-11)
        assert tree.success_probability == close_to(kind.success, 1e-11)


@settings(max_examples=60)
@given(networks(max_edges=6))
def test_a_bin_lists_what_it_counts_and_the_front_is_undominated(network):
    survey = surveyed(network)
    kinds = survey.catalog.kinds
    bins = distribution.histogram(kinds)
    assert sum(each.schedules for each in bins) == survey.tally.schedules
    for low, high, count in bins:
        assert sum(kind.count for kind in distribution.between(kinds, (low, high), (0, 1))) == count

    def covers(a, b):
        return a.fidelity >= b.fidelity - 2e-12 and a.success >= b.success - 2e-12

    front = distribution.pareto_front(kinds)
    assert all(any(covers(point, kind) for point in front) for kind in kinds)
    assert not any(
        a.fidelity >= b.fidelity and a.success >= b.success
        for a in front
        for b in front
        if a is not b
    )


def test_standing_counts_ties_apart():
    kinds = surveyed(network_of(*[("A", "B", 0.85)] * 3)).catalog.kinds
    assert distribution.standing(kinds, kinds[3].fidelity) == (3, 3, 3)


def test_a_survey_keeps_what_it_knows_at_each_limit(monkeypatch):
    house = paper_network("house")
    survey = Survey(pose(house))
    next(survey.run())
    assert (survey.stage, survey.tally.exact) == ("counting", False)
    deque(survey.run(), 0)
    assert survey.stage == "done"
    monkeypatch.setattr(catalog, "MEMORY_BOUND", 10_000)
    survey = surveyed(house)
    assert (survey.stage, str(survey.tally), survey.catalog) == ("memory", "6,862", None)
    monkeypatch.setattr(counting, "MEMORY_BOUND", 10_000)
    survey = surveyed(house)
    assert survey.stage == "memory" and str(survey.tally).startswith("at least")
