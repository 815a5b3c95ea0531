import base64
import io
import zipfile

from oneshot_core import Hardware, solve, tradeoff
from oneshot_core.bridge.jobs import advice, export, schedules
from oneshot_core.model.program import to_program
from tests.support import close_to, network_of, paper_network

HOUSE = paper_network("house")


def last(answers):
    *_, answer = (each for each in answers if each is not None)
    return answer() if callable(answer) else answer


def test_a_glance_respects_the_floor_and_the_surest_ignores_it():
    found = last(advice.glance(HOUSE, "best", min_success=0.75))
    assert found["fidelity"] == close_to(solve(HOUSE, strategy="best", min_success=0.75).fidelity)
    assert found["proven_optimal"] and found["success_probability"] >= 0.75
    optics = HOUSE.with_hardware(Hardware(swap_success=0.5))
    assert advice.surest(optics, min_success=0.9)["success_probability"] == 0.5


def test_the_difference_names_edges_and_distillations_or_the_order():
    fold, best = (to_program(solve(HOUSE, strategy=name).schedule) for name in ("fold", "best"))
    assert advice.difference(HOUSE, fold, best) == (
        "The better schedule also spends B–D (0.83). It adds a distillation at B–D. "
        "That gives 0.809 in place of 0.802."
    )
    link = network_of(*[("A", "B", f) for f in (0.9, 0.85, 0.8)])
    orders = [
        ["#e1", "#e2", "distill", "#e3", "distill"],
        ["#e3", "#e2", "distill", "#e1", "distill"],
    ]
    assert "the same edges in another order. That" in advice.difference(link, *orders)
    assert "leaves out A–B (0.85) and A–B (0.8). It drops distillations at A–B." in (
        advice.difference(link, orders[0], ["#e1"])
    )


def test_exhaustive_is_within_reach_only_with_few_trees():
    def enumerable(edges, **options):
        return last(advice.enumerable(network_of(*[("A", "B", 0.9)] * edges), **options))

    assert [enumerable(edges) for edges in (8, 10, 40)] == [True, False, False]
    assert [enumerable(edges, min_success=0.5) for edges in (6, 8)] == [True, False]


def test_the_front_is_the_librarys():
    front = last(schedules.trade_off(HOUSE))
    assert not front["partial"] and front["size"] == 6
    assert [point["fidelity"] for point in front["points"]] == [r.fidelity for r in tradeoff(HOUSE)]


def test_an_archive_holds_each_text():
    packed = base64.b64decode(export.zipped({"1-é.json": "{}", "2.txt": "α"}))
    with zipfile.ZipFile(io.BytesIO(packed)) as opened:
        assert [opened.read(name).decode() for name in ("1-é.json", "2.txt")] == ["{}", "α"]
