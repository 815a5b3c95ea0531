import json

import pytest

from oneshot_core import Hardware, OneshotError, evaluate, generate, hardware_sweep, solve
from oneshot_core.analysis.compare.sweep import Sweep
from oneshot_core.analysis.hardware.sweep import PARAMETERS, HardwareSweepRun
from oneshot_core.cli import main
from oneshot_core.model.network import physics_of
from oneshot_core.routing.problem import pose
from oneshot_core.support.running import finish
from tests.hardware import Model
from tests.support import ROOT, close_to, network_of

TRIANGLE = network_of(("A", "B", 0.8), ("A", "B", 0.79), ("A", "C", 0.9), ("C", "B", 0.88))
SLOW = TRIANGLE.with_hardware(Hardware(gate_time=0.001, coherence_time=1), {"C": {"gate_error": 0}})


def at(network, parameter, value):
    changes = dict.fromkeys(PARAMETERS[parameter].fields, value)
    return network.with_hardware(network.hardware.overridden(changes))


def gain(network):
    best = max(made.fidelity for made in Model(network).everything("A", "B"))
    return best - solve(network, strategy="sp").fidelity


@pytest.mark.parametrize("parameter", sorted(set(PARAMETERS) - {"swap_success"}))
def test_distilling_pays_just_before_the_break_even_and_not_just_after(parameter):
    sweep = hardware_sweep(SLOW, parameter=parameter, time_limit=None)
    kind, harsh = (1.01, 0.99) if parameter == "coherence_time" else (0.99, 1.01)
    assert sweep.proven and "No distillation pays once" in sweep.verdict
    assert gain(at(SLOW, parameter, sweep.break_even * kind)) > 1e-9
    assert gain(at(SLOW, parameter, sweep.break_even * harsh)) < 1e-12


def test_each_line_is_what_solving_or_evaluating_gives():
    sweep = hardware_sweep(TRIANGLE, values=[0.03, 0, 0.01], strategies=["fold"], time_limit=None)
    ideal = solve(TRIANGLE, strategy="best")
    assert sweep.values == (0, 0.01, 0.03)
    for index, value in enumerate(sweep.values):
        noisy = at(TRIANGLE, "error", value)
        expected = {name: solve(noisy, strategy=name) for name in ("fold", "best")}
        expected["ideal_optimum"] = evaluate(noisy, ideal)
        for name, result in expected.items():
            assert sweep.fidelities[name][index] == close_to(result.fidelity)
            assert sweep.success_probabilities[name][index] == close_to(result.success_probability)
    assert sweep.fidelities["ideal_optimum"][-1] < sweep.fidelities["best"][-1]


def test_a_sweep_without_a_break_even_says_why():
    always = hardware_sweep(TRIANGLE, parameter="swap_success", time_limit=None)
    never = hardware_sweep(network_of(("A", "B", 0.9)), time_limit=None)
    assert (always.break_even, never.break_even) == (None, None)
    assert always.verdict == "Distilling pays at every swap success from 100% to 10%."
    assert never.verdict == "No distillation pays at any gate and readout error from 0% to 4%."


@pytest.mark.parametrize("parameter", ["error", "gate_error", "readout_error"])
def test_the_default_range_closes_the_window(parameter):
    harshest = at(TRIANGLE, parameter, PARAMETERS[parameter].values[-1])
    assert physics_of(harshest).distill_between(("A", "B")).window() is None


def test_a_value_out_of_range_is_named():
    with pytest.raises(OneshotError, match=r"readout_error must be between 0 and 0\.5"):
        hardware_sweep(TRIANGLE, values=[0.1, 0.7])


def test_the_command_prints_the_sweep(capsys):
    command = ["sweep", str(ROOT / "static/examples/one-link.json"), "--values", "0", "0.04"]
    assert main([*command, "--json"]) == 0
    data = json.loads(capsys.readouterr().out)
    assert data["values"] == [0, 0.04] and 0 < data["break_even"] < 0.04
    assert main(command) == 0
    assert "ideal_optimum" in capsys.readouterr().out


def test_best_is_not_below_the_ideal_schedule_even_when_it_has_no_time():
    grid = generate("grid", rows=3, columns=3).with_hardware(Hardware(protocol="dejmps"))
    run = HardwareSweepRun(pose(grid), "error", [0, 0.001], ["best"], time_limit=None)
    run.sweep = Sweep(pose(grid), run.values, run._network_at, ["best"], time_limit=0)
    finish(run.run())
    lines = run.result().fidelities
    assert lines["ideal_optimum"][0] > solve(grid).fidelity
    assert all(a >= b for a, b in zip(lines["best"], lines["ideal_optimum"], strict=True))
