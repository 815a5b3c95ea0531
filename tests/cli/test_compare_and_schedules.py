import json

import pytest

from oneshot_core.cli import main
from tests.support import close_to, execute, network_of, paper_case, paper_network


@pytest.fixture
def oneshot(tmp_path, capsys):
    def run(command, network, *flags, status=0):
        file = tmp_path / "network.json"
        file.write_text(json.dumps(network.to_dict()))
        assert main([command, str(file), *flags]) == status
        out, err = capsys.readouterr()
        return json.loads(out) if "--json" in flags else out + err

    return run


def test_compare(oneshot):
    house = paper_network("house")
    text = oneshot("compare", house)
    assert "circuit rank 4, not reducible" in text and "proven optimum's gain" in text
    assert "without a proof" in oneshot("compare", house, "--strategy", "fold")
    assert "no gain to share" in oneshot("compare", network_of(("A", "B", 0.9)))
    data = oneshot("compare", house, "--strategy", "fold", "--strategy", "sp", "--json")
    fold, sp = data["strategies"]
    assert execute(house, fold["schedule"])[1] == close_to(sp["fidelity"] + fold["gain"])


def test_schedules(oneshot):
    fan = paper_network("fan")
    assert oneshot("schedules", fan, "--top", "0") == "Schedules for A–B: 2,885\n"
    assert "0.864023" in oneshot("schedules", fan)
    data = oneshot("schedules", fan, "--top", "10000", "--json")
    assert data["count"] == sum(row["alike"] for row in data["best"]) == 2885
    best = execute(fan, data["best"][0]["schedule"])[1]
    assert best == close_to(paper_case("fan")["expected"]["exact"])


def test_too_many_schedules_gives_what_is_known(oneshot):
    wide = network_of(*[("A", "B", 0.9)] * 40)
    assert "at least" in oneshot("schedules", wide, "--time-limit", "0")
    data = oneshot("schedules", wide, "--time-limit", "0", "--json")
    assert (data["count"], data["best"]) == (None, None) and data["at_least"] > 10**30


def test_all_pairs(oneshot):
    house = paper_network("house")
    assert len(oneshot("schedules", house, "--all-pairs").splitlines()) == 1 + 10
    assert len(oneshot("schedules", house, "--all-pairs", "--json")["pairs"]) == 10
    assert "leave out" in oneshot("schedules", house, "--all-pairs", "--source", "A", status=2)
