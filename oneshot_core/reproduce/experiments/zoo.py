"""Every strategy on the maps of the Topology Zoo."""

import math
from collections.abc import Iterator, Sequence
from statistics import fmean, median

from matplotlib.figure import Figure

from oneshot_core.reproduce import plotting as plot
from oneshot_core.reproduce.claims import ALMOST_NONE, Claim, Row, about, about_share, at_least
from oneshot_core.reproduce.ensembles import IN_BAND, ZOO_MAPS, zoo_requests
from oneshot_core.reproduce.experiment import Experiment, Table, Trial
from oneshot_core.reproduce.measuring import (
    POLYNOMIAL,
    ROUNDING,
    column,
    complete,
    gain,
    mean,
    search_for,
    share_of_optimal_gain,
    where,
)

_ALL = (*POLYNOMIAL, "best")
_RANKS = {"1–2": 2, "3–4": 4, "5–6": 6, "7–10": 10, "11–20": 20, "21+": 10**9}
_SAMPLE = "The paper omits its fidelity band and how many edges it lays on a link."


def _measure(trial: Trial) -> Iterator[Row]:
    for network in zoo_requests(trial.number, trial.random, trial.sizes["pairs"]):
        results = {name: complete(network, name) for name in POLYNOMIAL}
        fidelities = {name: result.fidelity for name, result in results.items()}
        best = search_for(network, "best", trial.sizes["seconds"])
        yield {
            "map": network.name,
            "source": best.source,
            "target": best.target,
            "edges": len(network.edges),
            "rank": network.circuit_rank,
            "reducible": results["recursive"].details["reducible"],
            "purifiable": max(fidelities.values()) > fidelities["sp"] + ROUNDING,
            **fidelities,
            "best": best.fidelity,
            "proven": best.proven_optimal,
        }


def _purifiable(rows: Sequence[Row]) -> list[Row]:
    return where(rows, purifiable=True)


def _gain_ratio(rows: Sequence[Row], strategy: str, *others: str) -> float:
    return gain(rows, strategy) / max(gain(rows, other) for other in others)


def _with_a_gain(rows: Sequence[Row]) -> list[Row]:
    """Of the proven pairs, there may be none on a very slow machine."""
    return [row for row in rows if row["best"] > row["sp"] + ROUNDING]


def _is_optimal(rows: Sequence[Row], strategy: str) -> float:
    return fmean(row[strategy] > row["best"] - ROUNDING for row in rows)


def _tabulate(rows: Sequence[Row]) -> Table:
    proven = where(rows, proven=True)
    open_to_gain = _with_a_gain(proven)
    return Table(
        f"Beyond the paper: the optimum is proven for {len(proven):,} of {len(rows):,} pairs, and "
        f"beats the shortest path in {len(open_to_gain):,} of those",
        [
            "Strategy",
            "Mean fidelity, purifiable pairs",
            "Share of the proven optimal gain",
            "Optimal where a gain is proven",
            "Share of the best gain found, all pairs",
        ],
        [
            [
                plot.marked(name)["label"],
                f"{mean(_purifiable(rows), name):.4f}",
                f"{share_of_optimal_gain(proven, name):.1%}" if open_to_gain else "none",
                f"{_is_optimal(open_to_gain, name):.1%}" if open_to_gain else "none",
                f"{share_of_optimal_gain(rows, name):.1%}" if _with_a_gain(rows) else "none",
            ]
            for name in _ALL
        ],
    )


def _draw(figure: Figure, rows: Sequence[Row]) -> None:
    figure.set_size_inches(8, 6.4)
    (boxes, gains), (ranks, optimal) = figure.subplots(2, 2)
    kept = _purifiable(rows)
    labels, colours = (column(map(plot.marked, _ALL), key) for key in ("label", "color"))
    boxes.boxplot(
        [column(kept, name) for name in _ALL],
        whis=(5, 95),
        showfliers=False,
        showmeans=True,
        medianprops={"color": plot.BLACK},
        meanprops={"marker": "D", "mfc": plot.BLUE, "mec": plot.BLUE},
    )
    boxes.set(title="Purifiable pairs (5–95%, ◆ mean)", ylabel="Fidelity", xticklabels=labels)
    gains.bar_label(gains.bar(labels, [gain(kept, n) for n in _ALL], color=colours), fmt="%.4f")
    gains.set(title="Purifiable pairs", ylabel="Mean gain over the shortest path")
    proven = _with_a_gain(where(rows, proven=True))
    shares = [share_of_optimal_gain(proven, name) if proven else math.nan for name in _ALL]
    optimal.bar_label(optimal.bar(labels, shares, color=colours), fmt="{:.0%}")
    optimal.set(title="Pairs with a proven optimum")
    plot.percent_axis(optimal, "Share of the optimal gain")
    for axes in (boxes, gains, optimal):
        axes.set_xticks(axes.get_xticks(), labels, rotation=25, ha="right")
    bins: dict[str, list[Row]] = {label: [] for label in _RANKS}
    for row in kept:
        bins[next(label for label, top in _RANKS.items() if row["rank"] <= top)].append(row)
    rates = {label: mean(each, "reducible") for label, each in bins.items() if each}
    bars = ranks.bar(list(rates), list(rates.values()), color=plot.PURPLE)
    ranks.bar_label(bars, fmt="{:.0%}", padding=2, bbox={"fc": "white", "ec": "none", "pad": 0.5})
    ranks.axhline(mean(kept, "reducible"), color=plot.BLACK, linestyle="--", label="all ranks")
    ranks.set(title="Purifiable pairs", xlabel="Circuit rank")
    plot.percent_axis(ranks, "Share that is reducible")
    ranks.legend()


EXPERIMENT = Experiment(
    title="The Topology Zoo",
    setup="The {trials} maps of topohub (the paper has 261), with one edge on each link and "
    f"{IN_BAND}. Random pairs on each map: {{pairs}}. FOLD has k_max 16, and every strategy routes "
    "on −log p. A pair is purifiable if a polynomial strategy beats the shortest path. The exact "
    "search gets {seconds} s of processor time for each pair.",
    full={"trials": ZOO_MAPS, "pairs": 8, "seconds": 1},
    quick={"pairs": 1, "seconds": 0.25},
    sampled=True,
    measure=_measure,
    draw=_draw,
    tabulate=_tabulate,
    claims=[
        Claim(
            "Median links of a map",
            "34",
            lambda rows: median(column(rows, "edges")),
            about(34),
            ".0f",
            "topohub has 203 of the maps.",
        ),
        Claim(
            "Share of pairs that are purifiable",
            "a quarter",
            lambda rows: mean(rows, "purifiable"),
            about_share(0.25),
            ".1%",
            _SAMPLE,
        ),
        Claim(
            "FOLD's gain over that of the best reference",
            "FOLD leads",
            lambda rows: _gain_ratio(rows, "fold", "lpr", "twopath", "recursive"),
            at_least(1),
            ".2f",
            _SAMPLE,
        ),
        Claim(
            "FOLD's gain over the reduction's",
            "about 2",
            lambda rows: _gain_ratio(rows, "fold", "recursive"),
            about(2),
            ".2f",
            _SAMPLE,
        ),
        Claim(
            "The reduction's gain over that of the other references",
            "it is the strongest",
            lambda rows: _gain_ratio(rows, "recursive", "lpr", "twopath"),
            at_least(1),
            ".2f",
            _SAMPLE,
        ),
        Claim(
            "Share of purifiable pairs that are reducible",
            "a fifth",
            lambda rows: mean(_purifiable(rows), "reducible"),
            about_share(0.2),
            ".1%",
            _SAMPLE,
        ),
        Claim(
            "The same past circuit rank 10",
            "almost none",
            lambda rows: mean((r for r in _purifiable(rows) if r["rank"] > 10), "reducible"),
            ALMOST_NONE,
            ".1%",
            "Our reduction also drops dead ends.",
        ),
    ],
)
