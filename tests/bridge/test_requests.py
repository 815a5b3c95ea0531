import json

import pytest

from oneshot_core import allocate
from oneshot_core.bridge import handle
from tests.support import close_to, network_of, paper_network

TWO = paper_network("two-requests")


def ask(job, network=TWO, **arguments):
    args = {"network": network.to_dict(), **arguments}
    reply = json.loads(handle(json.dumps({"id": 1, "job": job, "args": args, "seconds": 60})))
    return reply.get("error") or reply["value"]


def allocations(method, network=TWO, budget=6):
    return ask("requests.allocations", network, method=method, budget=budget, split=None)


@pytest.mark.parametrize(
    ("method", "turns"), [("interleaved", [0, 1, 0, 1, 0, 1]), ("block", [0, 0, 0, 1, 1])]
)
def test_the_replay_shows_who_takes_which_edges(method, turns):
    steps = allocations(method)["replay"]["steps"]
    assert [step["request"] for step in steps if "turn" in step] == turns
    for request, assignment in enumerate(allocate(TWO, method, budget=6).requests):
        own = [step for step in steps if step.get("request") == request]
        assert sorted(e for s in own for e in s.get("claims", ())) == sorted(
            assignment.schedule.edges
        )
        assert (own[-1]["kind"], own[-1]["fidelity"]) == ("done", close_to(assignment.fidelity))


def test_an_independent_replay_ends_at_the_conflict():
    assert allocations("independent")["replay"]["steps"][-1]["blocked"] == ["e1", "e2", "e3"]


def test_the_replay_explains_an_unserved_request():
    captions = [step["caption"] for step in allocations("block", budget=1)["replay"]["steps"]]
    assert any("cannot serve 2 requests" in caption for caption in captions)


def test_every_plotted_point_replays_to_its_own_fidelities():
    frontier, cloud = ask("requests.frontier", budget=6), ask("requests.compatible")
    assert (cloud["edge_sets"], cloud["schedules"], frontier["partial"]) == (97, 397, False)
    for point in frontier["points"] + frontier["heuristics"] + cloud["points"]:
        steps = ask("requests.replay", program=point["program"])["replay"]["steps"]
        assert [s["fidelity"] for s in steps if s["kind"] == "done"] == close_to(
            point["fidelities"]
        )


def test_a_point_of_other_requests_is_refused():
    assert "do not serve" in ask("requests.replay", program=["#e1", "#e2"])["message"]


def test_too_many_pairs_are_explained():
    crowded = network_of(*[("A", "B", 0.9)] * 9, requests=["AB", "AB"])
    assert "too many" in ask("requests.compatible", crowded)["too_many"]


def test_order_jobs():
    link = {"source": "A1", "target": "B1", "strongest": 3}
    assert ask("order.choices")["links"][0] == {"source": "A1", "target": "B1", "edges": 3}
    rows = ask("order.expectations", **link)["rows"]
    assert {row["order"] for row in rows if row["leads"]} == {"parallel"}
    replays = ask("order.replays", **link, selection="random", seed=3)
    assert [len(each["left"]) for each in replays.values()] == [2, 1, 1]
