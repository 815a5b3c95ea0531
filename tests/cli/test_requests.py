import json

import pytest

from oneshot_core.cli import main
from tests.support import close_to, paper_case

CASE = paper_case("two-requests")


@pytest.fixture
def run(tmp_path, capsys):
    path = tmp_path / "two.json"
    path.write_text(json.dumps(CASE["network"]))

    def run(line):
        command, *flags = line.split()
        return main([command, str(path), *flags]), *capsys.readouterr()

    return run


def test_json_holds_the_papers_figures(run):
    data, expected = json.loads(run("requests --frontier --budget 6 --json")[1]), CASE["expected"]
    assert [a["conflicts"] for a in data["allocations"]] == [["e1", "e2", "e3"], [], []]
    points = [point["fidelities"] for point in data["frontier"]["points"]]
    assert points == [close_to(point) for point in expected["frontier"]]
    assert data["compatible"] == {"edge_sets": 97, "schedules": 397}


def test_text_names_conflicts_and_the_frontier(run):
    out = run("requests --frontier")[1]
    assert "more than one request claims e1, e2, e3" in out
    assert "Frontier. Complete" in out and "97 of edge sets, 397 of schedules" in out


def test_requests_from_flags_with_too_small_a_budget(run):
    flags = "--request A1 B1 --request A1 A2 --request R1 R2 --budget 2 --method block"
    status, out, _ = run(f"requests {flags}")
    assert status == 0 and "Interleaved" not in out
    assert "unserved" in out and "A budget of 2 paths cannot serve 3 requests" in out


def test_order_takes_the_fullest_link(run):
    data = json.loads(run("order --json")[1])
    assert (data["edges"], len(data["results"])) == (["e1", "e2", "e3"], 24)
    assert "Link A1–B1, 2 edges: 0.87, 0.87" in run("order --strongest 2")[1]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("requests --split 1 2 3", "one weight a request"),
        ("requests --request A1 A2 --frontier", "two requests, not 1"),
        ("order --source A1 --target R1", "Try A1–B1"),
    ],
)
def test_bad_input_gets_one_message(run, line, message):
    status, out, err = run(line)
    assert (status, out) == (2, "") and message in err
