"""Write a schedule as a circuit for Stim or in OpenQASM 3."""

import argparse
import sys

from oneshot_core.cli.problem_options import add_problem_options, problem_from
from oneshot_core.io.circuits.writing import WRITERS, circuit
from oneshot_core.io.files import encoded
from oneshot_core.routing.solving import solve_problem
from oneshot_core.routing.strategies import STRATEGIES
from oneshot_core.support.checks import checked_seed


def configure(parser: argparse.ArgumentParser) -> None:
    add_problem_options(parser)
    add, names = parser.add_argument, ", ".join(STRATEGIES)
    add("--strategy", default="fold", metavar="NAME", help=f"{names} (%(default)s)")
    add("--format", choices=WRITERS, default="stim", help="the language (%(default)s)")
    add("--seed", type=int, default=0, metavar="N", help="picks the twirls (%(default)s)")


def run(arguments: argparse.Namespace) -> None:
    seed = checked_seed(arguments.seed)
    result = solve_problem(problem_from(arguments), arguments.strategy, arguments.time_limit)
    sys.stdout.buffer.write(encoded(circuit(result.network, result, arguments.format, seed)))
