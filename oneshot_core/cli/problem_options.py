"""The arguments that pose a request."""

import argparse

from oneshot_core.cli.network_options import add_network_options, network_from
from oneshot_core.model.schedule import SWAP_ORDERS
from oneshot_core.model.werner import WEIGHTS
from oneshot_core.routing.problem import DEFAULT_K_MAX, Problem, pose
from oneshot_core.routing.strategies import STRATEGIES
from oneshot_core.support.running import DEFAULT_TIME_LIMIT


def add_problem_options(parser: argparse.ArgumentParser, *, has_floor: bool = True) -> None:
    """The network, the two ends, and the options of the strategies."""
    add_network_options(parser)
    add_end_options(parser)
    add = parser.add_argument
    add("--k-max", type=int, default=DEFAULT_K_MAX, metavar="K", help="FOLD's paths (%(default)s)")
    add("--weight", choices=WEIGHTS, default="werner", help="the path weight (%(default)s)")
    add("--swap-order", choices=SWAP_ORDERS, default="auto", help="the shape of a chain of swaps")
    add("--risk", type=float, default=0.0, metavar="λ", help="how much to avoid uncertain edges")
    parser.set_defaults(min_success=0.0)
    if has_floor:
        add("--min-success", type=float, metavar="P", help="the least chance of success, up to 1")
    add_time_limit(parser)


def add_end_options(parser: argparse.ArgumentParser) -> None:
    """`--source` and `--target`."""
    meaning = "a node id or label (default: the file's first request)"
    parser.add_argument("--source", metavar="S", help=meaning)
    parser.add_argument("--target", metavar="T", help=meaning)


def add_strategies_option(parser: argparse.ArgumentParser, default: str) -> None:
    """`--strategy`, for commands that run several."""
    meaning = f"only this one; may be repeated: {', '.join(STRATEGIES)} (default: {default})"
    parser.add_argument("--strategy", action="append", metavar="NAME", help=meaning)


def add_time_limit(parser: argparse.ArgumentParser) -> None:
    """`--time-limit`."""
    parser.add_argument(
        "--time-limit",
        type=float,
        default=DEFAULT_TIME_LIMIT,
        metavar="SECONDS",
        help="how long a search may run (%(default)s)",
    )


def problem_from(arguments: argparse.Namespace) -> Problem:
    """Pose the request that the arguments describe."""
    return pose(
        network_from(arguments),
        arguments.source,
        arguments.target,
        k_max=arguments.k_max,
        weight=arguments.weight,
        swap_order=arguments.swap_order,
        risk=arguments.risk,
        min_success=arguments.min_success,
    )
