import json

from oneshot_core import Network
from oneshot_core.bridge import handle
from oneshot_core.model.program import run_program
from tests.support import close_to, network_of, paper_case

HOUSE = paper_case("house")


def ask(job, network=HOUSE["network"], seconds=60, **args):
    message = {"id": 1, "job": job, "seconds": seconds, "args": {"network": network, **args}}
    reply = json.loads(handle(json.dumps(message)))
    return reply.get("error") or reply["value"]


def test_a_cancelled_job_leaves_its_survey_to_the_next():
    network = paper_case("fan")["network"]
    assert ask("schedules.overview", network, seconds=0) is None
    handle(json.dumps({"cancel": [1]}))
    assert ask("schedules.listing", network)["count"] == "2,885"


def test_alike_schedules_are_different_trees_with_one_fidelity():
    row = ask("schedules.listing", start=4, length=1)["rows"][0]
    programs = [ask("schedules.order", key=row["key"], order=n) for n in range(row["orders"])]
    assert programs[0] == row["program"] != programs[1]
    for program in programs:
        (made,) = run_program(Network.from_dict(HOUSE["network"]), program)
        assert made.fidelity == close_to(row["fidelity"])


def test_standings():
    fidelities = [HOUSE["expected"]["exact"], HOUSE["expected"]["fold"], 0.25]
    assert ask("schedules.standings", fidelities=fidelities) == [
        {"beats": 6861 / 6862, "better": "0"},
        {"beats": 6859 / 6862, "better": "2"},
        {"beats": 0, "better": "6,862"},
    ]


def test_a_missing_path_is_reported_by_label():
    network = network_of(("A", "C", 0.9)).to_dict()
    network["nodes"][0]["label"] = "Alice"
    assert "No path joins Alice to B" in ask("schedules.overview", network)["message"]


def test_watching_explains_skips_and_refuses_large_networks():
    run = ask(
        "schedules.watch", network_of(*[(a, b, 0.9) for a, b in ("AC", "CD", "DB")]).to_dict()
    )
    assert run["complete"] and [entry["place"] for entry in run["entries"]][4:] == [5, None, None]
    assert "1 had no node in common" in run["entries"][4]["caption"]
    assert "2 would spend an edge twice" in run["entries"][5]["caption"]
    wide = network_of(*[("A", "B", 0.9)] * 13).to_dict()
    assert "up to 12 edges" in ask("schedules.watch", wide)["message"]
