"""Processor time against the size of a network, and against its circuit rank."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from statistics import median

from matplotlib.figure import Figure

from oneshot_core.model.network import Network
from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import Claim, Range, Row, at_most
from oneshot_core.reproduce.ensembles import IN_BAND, random_network
from oneshot_core.reproduce.experiment import Experiment, Trial
from oneshot_core.reproduce.measuring import (
    POLYNOMIAL,
    complete,
    groups,
    search_for,
    seconds_of,
    where,
)
from oneshot_core.routing.solving import search

_SIZES = (4, 6, 8, 12, 16, 32, 64, 128, 256, 512)
_RANKS = range(9)
_SEARCHES = ("best", "exhaustive")
_OUR_CODE = (
    "Times belong to an implementation. Our exhaustive search indexes its list and skips useless "
    "edges, where the paper's compares every two entries."
)


def _measure(trial: Trial) -> Iterator[Row]:
    sweeps = {
        "nodes": [random_network(trial.random, nodes, nodes // 2) for nodes in _SIZES],
        "rank": [random_network(trial.random, 6, rank) for rank in _RANKS],
    }
    for sweep, networks in sweeps.items():
        for strategy in (*POLYNOMIAL, *_SEARCHES):
            seconds: float | None = 0.0
            for network in networks:
                # A search that has run out of time is not tried on the larger networks.
                if seconds is not None:
                    seconds = _time(network, strategy, trial.sizes["seconds"])
                yield {
                    "sweep": sweep,
                    "nodes": len(network.nodes),
                    "rank": network.circuit_rank,
                    "strategy": strategy,
                    "seconds": seconds,
                }


def _time(network: Network, strategy: str, limit: float) -> float | None:
    """None if a search does not finish. The untimed run pays for the imports."""
    if strategy not in _SEARCHES:
        complete(network, strategy)
        return seconds_of(partial(complete, network, strategy))
    next(search(network, strategy=strategy))
    proofs = []
    seconds = seconds_of(lambda: proofs.append(search_for(network, strategy, limit).proven_optimal))
    return seconds if all(proofs) else None


def _median(rows: Sequence[Row]) -> float:
    return float(median(math.inf if row["seconds"] is None else row["seconds"] for row in rows))


def _at_rank(rows: Sequence[Row], strategy: str, rank: int) -> float:
    return _median(where(rows, sweep="rank", strategy=strategy, rank=rank))


def _widest_ratio(rows: Sequence[Row]) -> float:
    points = [each for x in ("nodes", "rank") for each in groups(where(rows, sweep=x), x).values()]
    times = ([_median(where(point, strategy=name)) for name in POLYNOMIAL] for point in points)
    return max(max(each) / min(each) for each in times)


def _growth_per_cycle(rows: Sequence[Row]) -> float:
    return math.pow(_at_rank(rows, "exhaustive", 5) / _at_rank(rows, "exhaustive", 0), 1 / 5)


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    by_size, by_rank = figure.subplots(1, 2, sharey=True)
    for axes, x in ((by_size, "nodes"), (by_rank, "rank")):
        for name in (*POLYNOMIAL, *_SEARCHES):
            plot.curve(axes, where(rows, sweep=x, strategy=name), x, _median, **plot.marked(name))
    by_size.set(xscale="log", yscale="log", xlabel="Nodes", ylabel="Median processor time (s)")
    by_rank.set(xlabel="Circuit rank, on 6 nodes")
    plot.legend_beside(by_rank, reverse=True)


EXPERIMENT = Experiment(
    title="Running time against size and rank",
    setup="Medians over {trials} connected random networks (a random tree plus random edges, none "
    f"parallel, {IN_BAND}): of 4 to 512 nodes with a rank of half that, and of 6 nodes with ranks "
    "0 to 8. A search's curve stops where it needs over {seconds} s of processor time.",
    full={"trials": 15, "seconds": 2},
    quick={"trials": 3, "seconds": 1},
    sampled=True,
    measure=_measure,
    draw=_draw,
    claims=[
        Claim(
            "Largest ratio between two polynomial strategies' times",
            "at most 3.2",
            _widest_ratio,
            at_most(3.2),
            ".1f",
            "Times belong to an implementation. A fixed cost for each run would level them, and "
            "the paper reports 30 ms for one shortest path.",
        ),
        Claim(
            "Growth of the exhaustive search's time for each cycle, rank 0 to 5",
            "about tenfold",
            _growth_per_cycle,
            Range(10**0.5, 10**1.5),
            ".1f",
            _OUR_CODE,
        ),
        Claim(
            "The exhaustive search's time over FOLD's, at rank 5",
            "four orders of magnitude",
            lambda rows: _at_rank(rows, "exhaustive", 5) / _at_rank(rows, "fold", 5),
            Range(10**3.5, 10**4.5),
            ",.0f",
            _OUR_CODE,
        ),
    ],
)
