"""Every experiment, on the smallest sample that exercises it."""

import csv
import pkgutil
import time
from random import Random
from xml.etree import ElementTree

import pytest

from oneshot_core import generate
from oneshot_core.reproduce import claims, experiments
from oneshot_core.reproduce.ensembles import random_network
from oneshot_core.reproduce.experiment import NAMES, Trial, experiment_named
from oneshot_core.reproduce.measuring import search_for
from oneshot_core.reproduce.report import write_report

TINY = {"pairs": 3, "seconds": 0.01, "draws": 50, "solves": 2, "steps": 20}
TRIALS = {"three-routes": 10, "triangle": 8, "five-edges": 30, "orderings": 20, "optimal-gain": 20}
TRIALS |= {"zoo": 4, "weights": 4}

# These follow from the formulas, so they hold on any sample.
MUST_HOLD = {
    "three-routes": [0, 1],
    "triangle": [0, 1],
    "region": [0, 1, 2],
    "threshold": [0],
    "two-requests": [1, 2, 3, 5],
    "distillation-order": [3],
}


def test_the_table_lists_every_module():
    modules = {found.name for found in pkgutil.iter_modules(experiments.__path__)}
    assert modules == {name.replace("-", "_") for name in NAMES}


@pytest.mark.parametrize("name", NAMES)
def test_an_experiment_gives_a_table_a_figure_and_verdicts(name, tmp_path, monkeypatch):
    monkeypatch.setattr(claims, "_RESAMPLES", 3)
    monkeypatch.setattr("oneshot_core.reproduce.measuring._SHORTEST_TIMING", 1e-9)
    experiment, sizes = experiment_named(name), TINY | {"trials": TRIALS.get(name, 1)}
    rows = [
        {"trial": number, **row}
        for number in range(sizes["trials"])
        for row in experiment.measure(Trial(number, Random(number), sizes))
    ]
    report = write_report(tmp_path, {name: rows}, quick=True, seed=1).read_text(encoding="utf-8")
    with (tmp_path / f"{name}.csv").open(encoding="utf-8") as table:
        assert len(list(csv.DictReader(table))) == len(rows) > 0
    assert "".join(ElementTree.parse(tmp_path / f"{name}.svg").getroot().itertext()).strip()
    with (tmp_path / "claims.csv").open(encoding="utf-8-sig") as table:
        findings = list(csv.DictReader(table))
    assert len(findings) == len(experiment.claims)
    assert all(f"<b>{finding['ours']}</b>" in report for finding in findings)
    assert all(findings[index]["verdict"] == "reproduced" for index in MUST_HOLD.get(name, ()))


@pytest.mark.parametrize(("nodes", "rank"), [(2, 0), (6, 10), (40, 7)])
def test_a_random_network_is_simple_and_connected_with_the_rank_asked_for(nodes, rank):
    network = random_network(Random(1), nodes, rank)
    links = {frozenset((edge.source, edge.target)) for edge in network.edges}
    assert (len(network.nodes), network.circuit_rank, len(links)) == (nodes, rank, nodes - 1 + rank)


def test_a_search_is_limited_by_processor_time_and_not_by_the_clock(monkeypatch):
    network = generate("ladder", rungs=3)
    monkeypatch.setattr(time, "thread_time", lambda: 0.0)
    assert search_for(network, "exhaustive", 1e-9).proven_optimal
    monkeypatch.setattr(time, "thread_time", iter(range(99)).__next__)
    assert not search_for(network, "exhaustive", 0.5).proven_optimal


@pytest.mark.parametrize(("proven", "shares"), [(True, ["25.0%", "0.0%"]), (False, ["none"] * 2)])
def test_only_proven_pairs_count_towards_the_share_of_the_optimum(proven, shares):
    row = dict.fromkeys(("sp", "lpr", "twopath", "recursive"), 0.8) | {"purifiable": True}
    rows = [
        row | {"fold": 0.81, "best": 0.84, "proven": proven},
        row | {"fold": 0.84, "best": 0.84, "proven": False},
    ]
    fold = experiment_named("zoo").tabulate(rows).rows[4]
    assert fold == ["FOLD", "0.8250", *shares, "62.5%"]
