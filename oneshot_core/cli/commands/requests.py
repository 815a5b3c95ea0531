"""Serve several requests that compete for edges.

Runs independent FOLD and interleaved and block allocation. For two requests, --frontier adds
the best that any coordination can do.
"""

import argparse
from typing import Any

from oneshot_core.analysis.requests.allocation import METHODS, Allocation, allocate
from oneshot_core.analysis.requests.compatible import compatible_pairs
from oneshot_core.analysis.requests.frontier import (
    DEFAULT_BUDGET,
    MAX_BUDGET,
    Frontier,
    frontier,
    pose_two,
)
from oneshot_core.cli.network_options import add_network_options, network_from
from oneshot_core.cli.output import add_json_option, print_json, print_table
from oneshot_core.cli.problem_options import add_time_limit
from oneshot_core.errors import LimitError
from oneshot_core.model import wording
from oneshot_core.model.network import Network
from oneshot_core.support.pauses import completed
from oneshot_core.support.running import seconds_of


def configure(parser: argparse.ArgumentParser) -> None:
    add_network_options(parser)
    add = parser.add_argument
    add(
        "--request",
        nargs=2,
        action="append",
        metavar=("S", "T"),
        help="a source and a target; repeat it for each request (default: the file's)",
    )
    add("--method", choices=METHODS, help="run this method alone")
    add("--budget", type=int, metavar="K", help="paths for all requests together (16 for each)")
    add("--split", type=float, nargs="+", metavar="W", help="each request's weight in the budget")
    add("--frontier", action="store_true", help="add the Pareto frontier of two requests")
    add_time_limit(parser)
    add_json_option(parser)


def run(arguments: argparse.Namespace) -> None:
    seconds_of(arguments.time_limit)  # A bad limit is refused even without --frontier.
    network, requests = network_from(arguments), arguments.request
    allocations = [
        allocate(network, method, requests=requests, budget=arguments.budget, split=arguments.split)
        for method in ([arguments.method] if arguments.method else METHODS)
    ]
    data: dict[str, Any] = {"allocations": [allocation.to_dict() for allocation in allocations]}
    points = None
    if arguments.frontier:
        budget = min(arguments.budget or DEFAULT_BUDGET, MAX_BUDGET)
        points = frontier(
            network, requests=requests, time_limit=arguments.time_limit, budget=budget
        )
        data |= {"frontier": points.to_dict(), "compatible": _count(network, requests)}
    if arguments.json:
        print_json(data)
        return
    for allocation in allocations:
        _print_allocation(network, allocation)
    if points is not None:
        _print_frontier(points, data["compatible"])


def _count(network: Network, requests: list[tuple[str, str]] | None) -> dict[str, int] | None:
    try:
        pairs, trees = completed(compatible_pairs(pose_two(network, requests)))
    except LimitError:
        return None
    return {"edge_sets": len(pairs), "schedules": trees}


def _print_allocation(network: Network, allocation: Allocation) -> None:
    print(f"{allocation.method.capitalize()}. {METHODS[allocation.method]}")
    rows = []
    for assignment in allocation.requests:
        figures = ["unserved", "", assignment.unserved or ""]
        if schedule := assignment.schedule:
            chance = schedule.success_probability
            figures = [f"{schedule.fidelity:.6f}", f"{chance:.6g}", ", ".join(schedule.edges)]
        rows.append(
            [
                wording.route(network, (assignment.source, assignment.target)),
                str(assignment.budget),
                *figures,
            ]
        )
    print_table(["Request", "Paths", "Fidelity", "Success", "Edges"], rows)
    if allocation.conflicts:
        print(f"Conflict: more than one request claims {', '.join(allocation.conflicts)}.")
    print()


def _print_frontier(points: Frontier, compatible: dict[str, int] | None) -> None:
    print(f"Frontier. {points.status}")
    if points:
        rows = [
            [f"{x:.6f}" for s in point.schedules for x in (s.fidelity, s.success_probability)]
            for point in points
        ]
        print_table(["Fidelity 1", "Success 1", "Fidelity 2", "Success 2"], rows)
    if compatible is None:
        print("There are too many schedules to count the compatible pairs.")
    else:
        print(
            "Compatible pairs: {edge_sets:,} of edge sets, {schedules:,} of schedules.".format(
                **compatible
            )
        )
