"""List the schedules that no other beats in both fidelity and success probability."""

import argparse

from oneshot_core.analysis.tradeoff.front import tradeoff
from oneshot_core.cli.network_options import add_network_options, network_from
from oneshot_core.cli.output import add_json_option, print_json, print_table
from oneshot_core.cli.problem_options import add_end_options, add_time_limit
from oneshot_core.model import wording
from oneshot_core.model.schedule import operations

_MOST_ROWS = 25


def configure(parser: argparse.ArgumentParser) -> None:
    add_network_options(parser)
    add_end_options(parser)
    meaning = "leave out the schedules that succeed less often"
    parser.add_argument("--min-success", type=float, default=0.0, metavar="P", help=meaning)
    add_time_limit(parser)
    add_json_option(parser)


def run(arguments: argparse.Namespace) -> None:
    front = tradeoff(
        network_from(arguments),
        arguments.source,
        arguments.target,
        min_success=arguments.min_success,
        time_limit=arguments.time_limit,
    )
    if arguments.json:
        print_json(front.to_dict())
        return
    shown = front.spread(_MOST_ROWS)
    ends = wording.route(shown[0].network, (shown[0].source, shown[0].target))
    print(f"{ends}: fidelity against success ({front.status})")
    rows = [
        (
            f"{result.fidelity:.6f}",
            f"{result.success_probability:.6g}",
            str(sum(pair.op == "distill" for pair in operations(result.schedule))),
            str(len(result.schedule.edges)),
        )
        for result in shown
    ]
    print_table(("Fidelity", "Success probability", "Distillations", "Edges spent"), rows)
    if len(shown) < len(front):
        print(f"These are {len(shown)} of {len(front)} schedules. --json gives them all.")
