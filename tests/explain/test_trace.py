import pytest

from oneshot_core import Hardware, solve
from oneshot_core.explain import trace
from oneshot_core.explain.replay import trace_of
from oneshot_core.model.physics import IDEAL
from oneshot_core.model.schedule import distill, leaf, post_order
from tests.support import network_of, paper_network


def test_performing_a_growing_schedule_goes_through_each_pair_once(monkeypatch):
    visited = []

    def watched(*arguments, **options):
        pairs = list(post_order(*arguments, **options))
        visited.extend(pairs)
        return pairs

    monkeypatch.setattr(trace, "post_order", watched)
    network = network_of(*[("A", "B", 0.9)] * 20)
    told, schedule = trace.Trace(network), leaf(network.edges[0], IDEAL)
    for edge in network.edges[1:]:
        schedule = distill(schedule, leaf(edge, IDEAL))
        told.perform(schedule)
    assert len(told.steps) == 19
    assert len(visited) == 20 + 19


@pytest.mark.parametrize("strategy", ["sp", "lpr", "twopath", "recursive", "fold", "best"])
def test_no_caption_rounds_a_pair_to_perfect(strategy):
    link = network_of(("A", "B", 0.9999), ("A", "B", 0.9999))
    text = " ".join(solve(link, strategy=strategy).explain())
    assert "0.9999" in text and "1.00" not in text


def test_candidates_over_parallel_edges_have_distinct_names():
    steps = trace_of(solve(paper_network("house"))).steps
    names = [step["title"].partition(": ")[2] for step in steps if step["kind"] == "candidate"]
    assert len(names) == len(set(names)) == 8


def test_the_steps_that_change_nothing_are_folded_and_no_others():
    replay = trace_of(solve(paper_network("house"))).to_dict()
    (fold,) = replay["folds"]
    folded = replay["steps"][fold["first"] : fold["last"] + 1]
    assert len(folded) == 17 and {step["kind"] for step in folded} == {"candidate", "refuse"}
    assert fold["title"] == "6 candidates change nothing"


def test_a_caption_splits_the_cost_between_errors_and_waiting():
    hardware = Hardware(gate_error=0.03, gate_time=0.01, coherence_time=1)
    chain = network_of(("A", "C", 1), ("C", "B", 1)).with_hardware(hardware)
    # The gate leaves ¼ + ¾·0.97, and 10 ms at two ends keep exp(−0.02) of that p.
    assert (
        solve(chain)
        .explain()[2]
        .partition("0.963. ")[2]
        .startswith("Ideal hardware would give 1.000: gate and readout errors cost 0.02")
    )
    assert "10 ms in memory costs 0.014" in solve(chain).explain()[2]
