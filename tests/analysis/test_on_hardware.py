"""No analysis falls back to perfect hardware. Each is held against the independent model."""

import statistics
from itertools import permutations

import pytest
from hypothesis import given, settings

import oneshot_core as oneshot
from oneshot_core import Hardware, OneshotError
from oneshot_core.analysis.noise.draws import batches
from oneshot_core.analysis.noise.risk import risk_routes
from oneshot_core.analysis.noise.uncertainty import with_sigma
from oneshot_core.analysis.schedules.catalog import Catalog
from oneshot_core.bridge.jobs.schedules import listing
from oneshot_core.model.network import with_fidelities
from oneshot_core.routing.problem import pose
from tests.hardware import Model, assert_reexecutes, noisy_networks
from tests.support import close_to, network_of

SMALL = noisy_networks(max_edges=5)
FEW = settings(max_examples=30)


@FEW
@given(SMALL)
def test_the_list_of_schedules_and_the_table_of_all_pairs(network):
    model, catalog = Model(network), Catalog(pose(network))
    list(catalog.take())
    expected = sorted(made.fidelity for made in model.everything("A", "B"))
    listed = sorted(kind.fidelity for kind in catalog.kinds for _ in range(kind.count))
    assert listed == close_to(expected)
    for kind in catalog.kinds:
        made = model.execute(catalog.tree(kind).to_dict())
        assert (kind.fidelity, kind.success) == close_to((made.fidelity, made.chance))
    assert list(listing(network))[-1]["rows"][0]["fidelity"] == close_to(expected[-1])
    for (a, b), result in oneshot.all_pairs(network).items():
        assert_reexecutes(network, result)
        assert result.fidelity == close_to(max(made.fidelity for made in model.everything(a, b)))


@FEW
@given(SMALL)
def test_uncertainty_runs_each_draw_on_the_hardware(network):
    result, noisy = oneshot.solve(network, strategy="exhaustive"), with_sigma(network, 0.04)
    (batch,) = batches(noisy, (edge.id for edge in network.edges), 6, 1)
    runs = [
        Model(with_fidelities(network, drawn)).execute(result.schedule.to_dict())
        for drawn in zip(*batch.values(), strict=True)
    ]
    spread = oneshot.delivered(noisy, result, draws=6, seed=1)
    fidelities = [run.fidelity for run in runs]
    assert list(spread.samples) == close_to(fidelities)
    assert spread.weighted_mean == close_to(statistics.fmean(fidelities, [r.chance for r in runs]))
    route = risk_routes(pose(noisy))[0]
    alone = [e if e.id in route["edges"] else None for e in network.edges]
    path = pose(network).router({n for n, e in enumerate(alone) if not e}).shortest("A", "B")
    assert route["mean"] == close_to(pose(network).swapped(path).fidelity)


@pytest.mark.parametrize("protocol", ["bbpssw", "dejmps"])
def test_arrays_and_lists_agree_on_hardware(protocol, monkeypatch):
    hardware = Hardware(readout_error=0.01, gate_time=1e-3, coherence_time=1, protocol=protocol)
    network = network_of(("A", "B", 0.8), ("A", "C", 0.9), ("C", "B", 0.9)).with_hardware(hardware)
    result = oneshot.solve(network)
    lists = oneshot.delivered(network, result, sigma=0.05, draws=200)
    monkeypatch.setattr("oneshot_core.analysis.noise.draws.NUMPY_ABOVE", 0)
    arrays = oneshot.delivered(network, result, sigma=0.05, draws=200)
    assert result.schedule.op == "distill" and list(arrays.samples) == close_to(list(lists.samples))
    assert arrays.weighted_mean == close_to(lists.weighted_mean)
    assert arrays.success_probability == close_to(lists.success_probability)


def test_the_pairs_that_are_delivered_average_the_promised_fidelity():
    link = network_of(("A", "B", 0.85), ("A", "B", 0.83))
    spread = oneshot.delivered(link, oneshot.solve(link), sigma=0.1, draws=200_000)
    assert spread.mean == close_to(0.869, 6e-4)
    assert spread.weighted_mean == close_to(spread.promised, 6e-4)


@FEW
@given(SMALL)
def test_two_requests_share_the_real_hardware(network):
    model, requests = Model(network), [("A", "B"), ("B", "A")]
    sets = model.by_edge_set("A", "B")
    best = {spent: max(made.fidelity for made in found) for spent, found in sets.items() if found}
    both = [(best[a], best[b]) for a, b in permutations(best, 2) if not a & b]
    points = oneshot.frontier(network, requests=requests, time_limit=None)
    assert not points.partial
    for a, b in both:
        assert any(x >= a - 1e-9 and y >= b - 1e-9 for x, y in (p.fidelities for p in points))
    allocation = oneshot.allocate(network, "interleaved", requests=requests)
    served = [each.schedule for each in allocation.requests if each.schedule]
    for schedule in served + [each for point in points for each in point.schedules]:
        assert schedule.fidelity == close_to(model.execute(schedule.to_dict()).fidelity)


@pytest.mark.parametrize(
    "hardware",
    [Hardware(gate_error=0.01), Hardware(readout_error=0.02), Hardware(protocol="dejmps")],
)
def test_a_random_pumping_order_averages_over_every_order(hardware):
    link = network_of(*[("A", "B", f) for f in (0.8, 0.83, 0.86, 0.9)]).with_hardware(hardware)
    model, runs = Model(link), []
    for first, *others in permutations(model.edges.values()):
        for other in others:
            first = model.operate(first, other)
        runs.append(first)
    rows = {(r.order, r.selection, r.on_failure): r for r in oneshot.distillation_orders(link)}
    row, chances = rows["sequential", "random", "stop"], [run.chance for run in runs]
    assert row.success_probability == close_to(statistics.fmean(chances))
    assert row.fidelity == close_to(statistics.fmean([run.fidelity for run in runs], chances))
    fixed = rows["tournament", "best-first", "stop"]
    assert fixed.fidelity == close_to(model.execute(fixed.schedules[0].to_dict()).fidelity)


def test_distillation_orders_say_why_they_cannot_run():
    link = network_of(*[("A", "B", 0.85)] * 8)
    with pytest.raises(OneshotError, match="not compared where pairs decay"):
        oneshot.distillation_orders(link.with_hardware(Hardware(gate_time=1, coherence_time=9)))
    with pytest.raises(OneshotError, match="readout errors or DEJMPS take at most 7"):
        oneshot.distillation_orders(link.with_hardware(Hardware(readout_error=0.01)))
