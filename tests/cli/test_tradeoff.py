import json

import oneshot_core as oneshot
from oneshot_core.cli import main
from tests.support import ROOT

HOUSE = str(ROOT / "static/examples/house.json")


def test_json_is_the_front_as_a_dict(capsys):
    assert main(["tradeoff", HOUSE, "--min-success", "0.6", "--time-limit", "inf", "--json"]) == 0
    expected = oneshot.tradeoff(oneshot.load(HOUSE), min_success=0.6, time_limit=None)
    assert json.loads(capsys.readouterr().out) == expected.to_dict()


def test_text_has_a_row_for_each_point_on_the_given_hardware(capsys):
    assert main(["tradeoff", HOUSE, "--swap-success", "0.5", "--time-limit", "inf"]) == 0
    title, _, *rows = capsys.readouterr().out.splitlines()
    network = oneshot.load(HOUSE).with_hardware(oneshot.Hardware(swap_success=0.5))
    expected = [f"{result.fidelity:.6f}" for result in oneshot.tradeoff(network, time_limit=None)]
    assert "(complete)" in title and [row.split()[0] for row in rows] == expected


def test_a_floor_that_nothing_meets_is_one_message(capsys):
    assert main(["tradeoff", HOUSE, "--swap-success", "0.5", "--min-success", "0.9"]) == 2
    assert "The most reliable one succeeds" in capsys.readouterr().err
