import json

from oneshot_core.bridge import _running, handle
from tests.support import close_to, paper_case

HOUSE = paper_case("house")


def ask(**message):
    return json.loads(handle(json.dumps({"id": 1, "seconds": 0} | message)))


def start(strategy, **more):
    return ask(job="solve.result", args={"network": HOUSE["network"], "strategy": strategy} | more)


def test_a_search_streams_in_slices_and_ends_with_its_proof():
    reply = start("exhaustive")
    assert not reply["done"] and reply["value"]["status"] == "best found"
    reply = ask(seconds=60)
    assert reply["done"] and reply["value"]["proven_optimal"]
    assert reply["value"]["fidelity"] == close_to(HOUSE["expected"]["exact"])


def test_a_cancelled_job_is_let_go():
    start("exhaustive")
    assert 1 in _running
    handle(json.dumps({"cancel": [1]}))
    assert 1 not in _running


def test_bad_input_comes_back_with_its_kind():
    error = start("fold", target="A")["error"]
    assert error["kind"] == "RequestError" and "both A" in error["message"]


def test_a_picked_schedule_must_join_the_ends_and_spend_each_edge_once():
    def pick(*program):
        return ask(job="solve.schedule", args={"network": HOUSE["network"], "program": program})

    assert pick("#e2", "#e6", "swap")["value"]["fidelity"] == close_to(HOUSE["expected"]["sp"])
    assert "source to target" in pick("#e2")["error"]["message"]
    assert "missing or spent" in pick("#e2", "#e2", "distill")["error"]["message"]
