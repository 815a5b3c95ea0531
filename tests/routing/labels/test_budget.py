from dataclasses import replace
from random import Random

from oneshot_core.model.operations import Distillation
from oneshot_core.model.schedule import post_order
from oneshot_core.model.werner import werner_weight
from oneshot_core.routing.exact.kernel import whole_of
from oneshot_core.routing.heuristics import sp
from oneshot_core.routing.labels.budget import Budget, price_of_risk
from oneshot_core.routing.labels.front import Front, risk_of
from oneshot_core.routing.labels.rules import rules_for
from oneshot_core.routing.problem import pose
from oneshot_core.support.pauses import completed
from tests.routing.labels.reference import every_pair, proved, random_network, same_points


def test_at_its_price_no_distillation_that_helps_lowers_the_cost():
    random, ratios = Random(1), []
    for _ in range(2000):
        rule = random.choice([Distillation(), Distillation(1 - random.random() / 50, 0.01)])
        first = 1 - random.random() ** 2 / 2
        second = first - (1 - first) * random.random() ** 2
        if second > 0.5 and rule.helps(first, second):
            risk = risk_of(rule.success(first, second))
            made = werner_weight(rule.fidelity(first, second)) + price_of_risk(risk) * risk
            ratios.append(made / (werner_weight(first) + werner_weight(second)))
    assert len(ratios) > 500 and 1 <= min(ratios) < 1.02


def is_lean(schedule):
    distillations = [pair for pair in post_order(schedule) if pair.op == "distill"]
    return all(pair.fidelity > each.fidelity for pair in distillations for each in pair.inputs)


def test_every_part_of_a_schedule_that_would_add_to_the_front_is_afforded():
    afforded = refused = 0
    for seed in range(40):
        random = Random(seed)
        problem = pose(random_network(random, random.choice(["perfect", "gates", "nodes"])))
        path = next(sp.run(problem)).schedule
        problem = replace(problem, min_success=path.success_probability * random.uniform(0.5, 1))
        rules = rules_for(problem)
        front = Front(rules.floor)
        front.offer(path)
        budget = Budget(rules, front)
        completed(budget.survey(completed(whole_of(problem))))
        for pair in (pair for found in every_pair(problem).values() for pair in found):
            refused += not budget.affords(pair)
            wins = pair.fidelity > path.fidelity and problem.is_reliable(pair)
            if {*pair.ends} == {"A", "B"} and wins and is_lean(pair):
                assert all(map(budget.affords, post_order(pair)))
                afforded += 1
    assert afforded > 20 and refused > 1000


def test_larger_fronts_are_the_same_without_the_budget():
    for seed in range(12):
        random = Random(seed)
        network = random_network(random, "perfect", edges=10)
        problem = pose(network, min_success=random.uniform(0.5, 0.9))
        rules = rules_for(problem, wants_front=True)
        assert same_points(proved(problem, rules), proved(problem, rules._replace(bounded=False)))
