"""Runs with dice, and the decision tree, as the page gets them."""

import json
from random import Random

import pytest

from oneshot_core import Network, OneshotError, solve
from oneshot_core.analysis.recovery import tree
from oneshot_core.analysis.recovery.planning import plans
from oneshot_core.analysis.recovery.script import Script
from oneshot_core.bridge.jobs import recovery
from oneshot_core.model.program import to_program
from oneshot_core.routing.problem import pose
from oneshot_core.support.pauses import completed
from tests.analysis.recovery.reference import Interpreter, chain, reaching
from tests.support import close_to

DECAY = {"coherence_time": 1, "gate_time": 1e-3, "swap_success": 0.9, "protocol": "dejmps"}


def last(answers):
    return [answer for answer in answers if answer][-1]


def planned(network, floor):
    return json.loads(json.dumps(last(recovery.plan(network, floor))))


def test_a_forced_failure_loses_both_pairs_and_the_plan_tries_again():
    network = chain(1, 4, 0.85)
    steps = planned(network, 0.88)["plan"]["steps"]
    run = recovery.run(network, 0.88, 1, [False, True], steps)
    _, failed, retried, done = run["replay"]["steps"]
    assert [run["replay"]["pairs"][n]["edge"] for n in failed["lost"]] == ["e1", "e2"]
    assert (failed["kind"], retried["kind"]) == ("fail", "distill")
    assert "18% of the time" in failed["caption"] and "another way" in failed["caption"]
    assert done["result"] == retried["made"] and run["fidelity"] == close_to(0.884146, 1e-6)
    assert [(r["step"], r["succeeded"], r["forced"]) for r in run["rolls"]] == [
        (1, False, True),
        (2, True, True),
    ]
    lost = recovery.run(network, 0.88, 1, [False, False], steps)
    assert lost["fidelity"] is None and "no pair" in lost["replay"]["steps"][-1]["caption"]


def test_under_decay_a_run_ages_every_pair_as_the_plan_assumed():
    network = chain(2, 3, 0.9, **DECAY)
    found = planned(network, 0.82)
    exact = Interpreter(network, found["plan"]).distribution()
    for seed in range(20):
        run = recovery.run(network, 0.82, seed, [], found["plan"]["steps"])
        if run["fidelity"] is not None:
            shown = run["replay"]["pairs"][run["replay"]["steps"][-1]["result"]]
            assert shown["fidelity"] == close_to(run["fidelity"])
            assert any(f == close_to(run["fidelity"]) for f in exact if f)
            assert shown["ready"] == close_to(1e-3 * (len(run["way"]) - 1))
    assert found["tree"][0]["delivers"] == close_to(1 - exact[None])


def test_a_schedule_keeps_its_own_timing_and_ends_at_its_first_failure():
    network = chain(2, 2, 0.9, **DECAY)
    result = solve(network, strategy="lpr")
    program = to_program(result.schedule)
    whole = recovery.run(network, None, 0, [True] * 3, program=program)
    assert whole["fidelity"] == close_to(result.fidelity)
    cut = recovery.run(network, None, 0, [True, True, False], program=program)
    assert [step["kind"] for step in cut["replay"]["steps"][-2:]] == ["fail", "done"]
    many = last(recovery.runs(network, 0.5, 0, 1000, program=program))
    assert many["value"] == many["bars"][1]["chance"] == close_to(result.success_probability)
    assert many["sampled"] == close_to(many["value"], 0.05)
    with pytest.raises(OneshotError, match="needs a plan"):
        recovery.run(network, None, 0, [])


@pytest.mark.parametrize("floor", [None, 0.72])
def test_the_histogram_fills_towards_the_exact_chances(floor):
    network = chain(2, 4, 0.85)
    found = planned(network, floor)["plan"]
    many = last(recovery.runs(network, floor, 3, 1000, found["steps"]))
    exact = Interpreter(network, found).distribution()
    assert many["value"] == close_to(found["value"]) and not many["approximate"]
    assert sum(bar["count"] for bar in many["bars"]) == many["runs"] == 1000
    for bar in many["bars"][1:]:
        inside = [p for f, p in exact.items() if f and bar["low"] - 1e-9 <= f <= bar["high"] + 1e-9]
        assert bar["chance"] == close_to(sum(inside))
        assert bar["count"] / 1000 == close_to(bar["chance"], 0.05)


def test_the_best_fixed_schedule_is_the_most_reliable_that_meets_the_floor():
    network = chain(3, 4, 0.85)
    sp = to_program(solve(network, strategy="sp").schedule)
    fixed = last(recovery.fixed(network, 0.7033, sp))
    assert (fixed["given"], fixed["best"]) == close_to((0, 0.82**3))
    assert fixed["program"].count("distill") == 3 and fixed["proven_optimal"]


def test_pooling_ways_changes_no_figure_of_the_tree(monkeypatch):
    dice = Random(2)
    network = chain(7, 4, lambda: dice.uniform(0.93, 0.96))
    found = reaching(plans(pose(network), 0.77), 0.9)
    monkeypatch.setattr(tree, "_MOST_WAYS_IN_ALL", 0)
    many = last(recovery.runs(network, 0.77, 0, 10, found.steps))
    assert many["approximate"] and many["value"] == close_to(found.value)
    decisions = completed(tree.survey(Script(network, found.steps))).decisions
    ends = [each for each in decisions if each["op"] == "deliver"]
    mean = sum(each["reached"] * each["fidelity"] for each in ends) / found.value
    assert mean == close_to(found.fidelity)


def test_the_exports_hold_the_plan_and_keep_names_as_text():
    document = chain(1, 4, 0.85).to_dict()
    document["nodes"][0]["label"] = 'x"];\n9 -> 9 \\N &lt;'
    found = planned(Network.from_dict(document), 0.88)
    assert json.loads(recovery.export(found, "json")["text"]) == found["plan"]
    lines = recovery.export(found, "dot")["text"].splitlines()
    assert '  0 [label="Distill x\\"]; 9 -> 9 \\\\N &amp;lt;–B\\nF = 0.8841"' in lines[3]
    assert sum(" -> " in line and "Distill" not in line for line in lines) == 4
