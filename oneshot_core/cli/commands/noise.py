"""Show what each strategy delivers when the fidelities are uncertain.

Every strategy commits to a schedule on the mean fidelities, and all are then run on the same
seeded draws. The sd of an edge is its own sigma in the file, or else --sigma, or else the file's.
"""

import argparse
from dataclasses import replace
from typing import Any

from oneshot_core.analysis.noise.study import study
from oneshot_core.analysis.noise.uncertainty import with_sigma
from oneshot_core.cli.output import add_json_option, print_json, print_table
from oneshot_core.cli.problem_options import (
    add_problem_options,
    add_strategies_option,
    problem_from,
)
from oneshot_core.errors import OptionError
from oneshot_core.model import wording
from oneshot_core.model.network import Network


def configure(parser: argparse.ArgumentParser) -> None:
    add_problem_options(parser)
    add = parser.add_argument
    add("--sigma", type=float, metavar="σ", help="the sd of each edge's fidelity, such as 0.03")
    add("--draws", type=int, default=2000, metavar="N", help="networks to draw (%(default)s)")
    add("--seed", type=int, default=1, metavar="N", help="the seed of the draws (%(default)s)")
    add_strategies_option(parser, "all but exhaustive")
    add("--curves", action="store_true", help="add delivered fidelity against σ and against k_max")
    add(
        "--hindsight",
        type=int,
        nargs="?",
        const=200,
        metavar="N",
        help="add the cost of not knowing, solving each of the first N draws again (%(const)s)",
    )
    add_json_option(parser)


def run(arguments: argparse.Namespace) -> None:
    problem = problem_from(arguments)
    network = with_sigma(problem.network, arguments.sigma)
    if network.sigma is None and all(edge.sigma is None for edge in network.edges):
        raise OptionError("The file gives no uncertainty: add one, such as --sigma 0.03.")
    data = study(
        replace(problem, network=network),
        arguments.strategy,
        draws=arguments.draws,
        seed=arguments.seed,
        time_limit=arguments.time_limit,
        curves=arguments.curves,
        solves=arguments.hindsight,
    )
    if arguments.json:
        print_json(data)
    else:
        _print(network, data)


def _print(network: Network, data: dict[str, Any]) -> None:
    ends = wording.route(network, (data["source"], data["target"]))
    own = sum(edge.sigma is not None for edge in network.edges)
    overrides = f" (overridden on {wording.counted(own, 'edge')})" if own else ""
    print(f"{ends}, σ = {data['sigma']:g}{overrides}, {data['draws']:,} draws, seed {data['seed']}")
    if capped := data["capped"]:
        caps = ", ".join(f"{edge} to {cap:.4f}" for edge, cap in list(capped.items())[:12])
        more = f" and {len(capped) - 12:,} more (see --json)" if len(capped) > 12 else ""
        print(f"σ is more than some edges' means allow, so it is capped: {caps}{more}.")
    rows = data["strategies"]
    _section(
        "Fidelity promised on the means, and delivered (Weighted: by each draw's success)",
        [
            "Strategy",
            "Promised",
            "Mean ± s.e.",
            "Weighted",
            "sd",
            "5th percentile",
            "Success",
            "Status",
        ],
        [
            [
                row["strategy"],
                f"{row['promised']:.4f}",
                f"{row['mean']:.4f} ± {row['standard_error']:.4f}",
                f"{row['weighted_mean']:.4f}",
                f"{row['sd']:.4f}",
                f"{row['percentile_5']:.4f}",
                wording.percent(row["success_probability"]),
                row["status"],
            ]
            for row in rows
        ],
    )
    _section(
        "The best single path as the risk weight λ grows",
        ["From λ", "Route", "Mean ± sd"],
        [
            [
                f"{route['from_risk']:.3f}",
                wording.route(network, route["nodes"]),
                f"{route['mean']:.4f} ± {route['sd']:.4f}",
            ]
            for route in data["risk_routes"]
        ],
    )
    if "hindsight" in rows[0]:
        _print_hindsight([row["hindsight"] for row in rows])
    if "against_sigma" in data:
        _print_curves("Mean delivered against σ", "strategy", data["against_sigma"])
        _print_curves("FOLD's mean delivered against k_max", "k_max", data["against_k_max"])


def _print_hindsight(costs: list[dict[str, Any]]) -> None:
    _section(
        f"The cost of not knowing, against a router that sees each of {costs[0]['draws']:,} draws",
        ["Strategy", "Committed", "Informed", "Gap ± s.e.", "Still best", "Searches cut short"],
        [
            [
                cost["strategy"],
                f"{cost['committed']:.4f}",
                f"{cost['informed']:.4f}",
                f"{cost['gap']:.4f} ± {cost['standard_error']:.4f}",
                wording.percent(cost["still_best"]),
                str(cost["unproven"]),
            ]
            for cost in costs
        ],
    )


def _print_curves(title: str, key: str, points: list[dict[str, Any]]) -> None:
    rows: dict[str, list[str]] = {}
    for point in points:
        mark = "*" if point["capped_edges"] else ""
        rows.setdefault(str(point[key]), []).append(f"{point['mean']:.4f}{mark}")
    sigmas = dict.fromkeys(f"σ={point['sigma']:g}" for point in points)
    _section(title, [key, *sigmas], [[name, *cells] for name, cells in rows.items()])
    if any(point["capped_edges"] for point in points):
        print("* σ is capped on some of the edges spent.")


def _section(title: str, header: list[str], rows: list[list[str]]) -> None:
    print(f"\n{title}")
    print_table(header, rows)
