import math
import random
import statistics
import subprocess
import sys
from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

from oneshot_core import OneshotError, delivered, solve
from oneshot_core.analysis.noise.draws import batches
from oneshot_core.analysis.noise.region_exits import region_exits
from oneshot_core.analysis.noise.uncertainty import spreads, with_sigma
from oneshot_core.model.network import with_fidelities
from oneshot_core.model.noise import chain_moments, fit_gamma, largest_sigma
from oneshot_core.support.running import finish
from tests.support import ROOT, close_to, execute, network_of, paper_network

HOUSE = paper_network("house")


def drawn(network, draws, seed=1, arrays=False):
    ids = [edge.id for edge in network.edges]
    parts = list(batches(network, ids, draws, seed, arrays=arrays))
    return np.array([np.concatenate([part[edge] for part in parts]) for edge in ids])


def one_edge(fidelity, sigma):
    return with_sigma(network_of(("A", "B", fidelity)), sigma)


@pytest.mark.parametrize(
    ("fidelity", "sigma"),
    [(0.9, 1e-9), (0.9, 0.03), (0.6, 0.2), (0.3, 0.05), (0.99, 0.08), (0.99, 0.5)],
)
def test_draws_are_physical_and_have_the_moments_of_the_fit(fidelity, sigma):
    (values,) = drawn(one_edge(fidelity, sigma), 400_000, arrays=True)
    sd = min(sigma, largest_sigma(fidelity))
    assert values.min() >= 0.25 and values.max() <= 1
    assert values.mean() == close_to(fidelity, 4 * sd / math.sqrt(len(values)))
    assert values.std() == pytest.approx(sd, rel=0.025)


@pytest.mark.parametrize("sigma", [0.01, 0.12])
def test_draws_have_the_distribution_of_the_standard_librarys_gamma(sigma):
    generator, gamma = random.Random(5), fit_gamma(0.9, sigma)
    theirs = np.sort([generator.gammavariate(*gamma) for _ in range(40_000)])
    (ours,) = drawn(one_edge(0.9, sigma), 40_000, arrays=True)
    ranks = np.searchsorted(theirs, np.sort(-np.log((4 * ours - 1) / 3)))
    # Kolmogorov–Smirnov at the 0.1% level.
    assert np.abs(ranks - np.arange(40_000)).max() / 40_000 < 1.95 * math.sqrt(2 / 40_000)


def test_numpy_gives_the_same_draws():
    network = with_sigma(network_of(("A", "B", 0.8), ("A", "B", 0.99), ("A", "B", 1)), 0.1)
    assert np.abs(drawn(network, 9000) - drawn(network, 9000, arrays=True)).max() < 1e-10


def test_the_figures_are_the_same_without_numpy(monkeypatch):
    result = solve(HOUSE)
    fast = delivered(HOUSE, result, sigma=0.04, draws=10_001)
    monkeypatch.setitem(sys.modules, "numpy", None)
    plain = delivered(HOUSE, result, sigma=0.04, draws=10_001)
    for figure in ("mean", "sd", "percentile_5"):
        assert getattr(fast, figure) == close_to(getattr(plain, figure), 1e-12)


def test_an_ordinary_run_does_not_import_numpy():
    code = (
        "import sys, oneshot_core as o; from tests.support import paper_network as p;"
        "n = p('house'); o.delivered(n, o.solve(n), sigma=0.03, draws=100);"
        "sys.exit('numpy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT).returncode == 0


def test_edges_are_independent():
    first, second = drawn(with_sigma(network_of(*[("A", "B", 0.9)] * 2), 0.03), 40_000, arrays=True)
    assert abs(np.corrcoef(first, second)[0, 1]) < 0.02


def test_a_chain_follows_the_closed_form():
    chain = network_of(("A", "P", 0.95), ("P", "Q", 0.8), ("Q", "R", 0.99), ("R", "B", 1))
    chain = replace(chain, edges=(replace(chain.edges[0], sigma=0.01), *chain.edges[1:]), sigma=0.1)
    spread = delivered(chain, solve(chain), draws=300_000)
    mean, sd = chain_moments(chain, chain.edges)
    assert mean == close_to(spread.promised)
    assert spread.mean == close_to(mean, 4 * spread.standard_error)
    assert spread.sd == pytest.approx(sd, rel=0.01)
    assert list(spread.capped) == ["e3", "e4"]


def test_every_schedule_is_run_unchanged_on_the_same_draws():
    network = with_sigma(HOUSE, 0.05)
    worlds = [with_fidelities(network, column) for column in drawn(network, 30).T.tolist()]
    results = [solve(network, strategy=name) for name in ("sp", "fold")]
    together = spreads(network, [result.schedule for result in results], 30, 1)
    for result, spread in zip(results, together, strict=True):
        expected = [execute(world, result.schedule.to_dict())[1] for world in worlds]
        assert list(spread.samples) == close_to(expected, 1e-12)
        assert spread == delivered(network, result, draws=30)
        assert spread.mean == close_to(statistics.fmean(expected))
        assert spread.standard_error == close_to(statistics.stdev(expected) / math.sqrt(30))
        assert spread.percentile_5 == close_to(np.percentile(expected, 5))


def test_the_mean_chance_of_success_is_the_chance_on_the_means():
    network = with_sigma(HOUSE, 0.08)
    result = solve(network)
    columns = drawn(network, 200_000, arrays=True)
    edges = [replace(e, fidelity=column) for e, column in zip(network.edges, columns, strict=True)]
    _, _, chances = execute(SimpleNamespace(edges=edges), result.schedule.to_dict())
    assert delivered(network, result, draws=2).success_probability == close_to(chances.mean(), 1e-3)


def test_a_seed_fixes_the_draws_whatever_their_number_or_the_order_of_the_edges():
    result = solve(HOUSE)
    short = delivered(HOUSE, result, sigma=0.03, draws=50, seed=7).samples
    reordered = replace(HOUSE, edges=HOUSE.edges[::-1])
    assert delivered(reordered, result, sigma=0.03, draws=900, seed=7).samples[:50] == short
    assert delivered(HOUSE, result, sigma=0.03, draws=50, seed=8).samples != short


@pytest.mark.parametrize("draws", [7, 20_000])
def test_without_uncertainty_the_promise_is_kept_exactly(draws):
    result = solve(HOUSE)
    spread = delivered(with_sigma(HOUSE, 0.1), result, sigma=0, draws=draws)
    assert (spread.mean, spread.percentile_5, spread.sd) == (result.fidelity, result.fidelity, 0)


def test_region_exits_are_the_draws_in_which_the_better_edge_alone_would_do():
    network = with_sigma(network_of(("A", "B", 0.85), ("A", "B", 0.83)), 0.05)
    result = solve(network)
    (merge,) = finish(region_exits(network, result.schedule, 2000, 1))
    harmed = np.array(delivered(network, result).samples) <= drawn(network, 2000).max(axis=0)
    assert 0.2 < merge.share == harmed.mean()
    assert [not inside for _, _, inside in merge.cloud] == harmed[:400].tolist()


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"sigma": -0.1}, "sigma must be between"),
        ({"sigma": math.nan}, "finite"),
        ({"draws": 1}, "number of draws"),
        ({"draws": 10**9}, "number of draws"),
        ({"seed": "x"}, "seed"),
    ],
)
def test_bad_options_are_named(options, cause):
    with pytest.raises(OneshotError, match=cause):
        delivered(HOUSE, solve(HOUSE), **options)


def test_a_schedule_from_another_network_is_refused():
    with pytest.raises(OneshotError, match="missing or spent"):
        delivered(one_edge(0.9, 0.01), solve(HOUSE))
    with pytest.raises(OneshotError, match="result of solve"):
        delivered(HOUSE, "fold")
