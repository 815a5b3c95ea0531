"""Count the schedules of a request, and list the best.

Schedules that spend the same edges and have the same figures share a row. Where there are too
many to count or list within the time limit, this prints what is known.
"""

import argparse
from typing import Any

from oneshot_core.analysis.schedules.all_pairs import all_pairs
from oneshot_core.analysis.schedules.survey import Survey
from oneshot_core.cli.network_options import add_network_options, network_from
from oneshot_core.cli.output import add_json_option, print_json, print_table
from oneshot_core.cli.problem_options import add_end_options, add_time_limit
from oneshot_core.errors import OptionError
from oneshot_core.model import wording
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.problem import pose
from oneshot_core.support.checks import whole_number
from oneshot_core.support.running import within


def configure(parser: argparse.ArgumentParser) -> None:
    add_network_options(parser)
    add_end_options(parser)
    add = parser.add_argument
    add("--top", type=int, default=5, metavar="N", help="how many rows to list (%(default)s)")
    add("--all-pairs", action="store_true", help="print the best schedule for every two nodes")
    add_time_limit(parser)
    add_json_option(parser)


def run(arguments: argparse.Namespace) -> None:
    network = network_from(arguments)
    if not arguments.all_pairs:
        _print_best(network, arguments)
    elif arguments.source is None and arguments.target is None:
        _print_all_pairs(network, arguments)
    else:
        raise OptionError("--all-pairs covers every two nodes: leave out --source and --target.")


def _print_best(network: Network, arguments: argparse.Namespace) -> None:
    top = whole_number("--top", arguments.top, 0)
    problem = pose(network, arguments.source, arguments.target)
    survey = Survey(problem)
    for _ in within(survey.run(), arguments.time_limit):
        if not top and survey.tally.exact:
            break
    catalog, tally = survey.catalog, survey.tally
    best = [(catalog.tree(kind), kind.count) for kind in catalog.kinds[:top]] if catalog else []
    if arguments.json:
        ends = {"source": problem.source, "target": problem.target}
        listed = [_described(schedule, count) for schedule, count in best]
        known = {"count": tally.schedules if tally.exact else None, "at_least": tally.schedules}
        print_json(ends | known | {"best": listed if catalog or not top else None})
        return
    print(f"Schedules for {problem.name}: {tally}")
    if best:
        rows = [[*_figures(schedule), f"{count:,}", repr(schedule)] for schedule, count in best]
        print_table(("Fidelity", "Success", "Alike", "Schedule"), rows)
    elif top:
        limit = "in memory" if survey.stage == "memory" else f"in {arguments.time_limit:g} s"
        print(f"That is too many to list {limit}. For the best one: oneshot solve --strategy best")


def _print_all_pairs(network: Network, arguments: argparse.Namespace) -> None:
    table = all_pairs(network, time_limit=arguments.time_limit)
    if arguments.json:
        print_json({"pairs": [result.to_dict() for result in table.values()]})
        return
    rows = [
        [
            wording.route(network, ends),
            *_figures(result.schedule),
            f"{result.details['schedules']:,}",
            repr(result.schedule),
        ]
        for ends, result in table.items()
    ]
    print_table(("Pair", "Fidelity", "Success", "Schedules", "Optimal schedule"), rows)


def _described(schedule: Pair, alike: int) -> dict[str, Any]:
    return {
        "fidelity": schedule.fidelity,
        "success_probability": schedule.success_probability,
        "alike": alike,
        "schedule": schedule.to_dict(),
    }


def _figures(schedule: Pair) -> list[str]:
    return [f"{schedule.fidelity:.6f}", f"{schedule.success_probability:.4g}"]
