"""Vary one parameter of the hardware, and find where distilling stops paying.

Each strategy is solved afresh at each value. The last column is the best schedule for ideal
hardware, run on the real one.
"""

import argparse

from oneshot_core.analysis.hardware.sweep import DEFAULT_STRATEGIES, PARAMETERS, HardwareSweepRun
from oneshot_core.cli.output import add_json_option, print_json, print_table
from oneshot_core.cli.problem_options import (
    add_problem_options,
    add_strategies_option,
    problem_from,
)
from oneshot_core.support.running import finish


def configure(parser: argparse.ArgumentParser) -> None:
    add_problem_options(parser, has_floor=False)
    parser.set_defaults(time_limit=0.5)
    meaning = "what to vary; error is gate and readout error together (%(default)s)"
    parser.add_argument("--parameter", choices=PARAMETERS, default="error", help=meaning)
    parser.add_argument("--values", type=float, nargs="+", metavar="X", help="the values to try")
    add_strategies_option(parser, ", ".join(DEFAULT_STRATEGIES))
    add_json_option(parser)


def run(arguments: argparse.Namespace) -> None:
    strategies = arguments.strategy or DEFAULT_STRATEGIES
    running = HardwareSweepRun(
        problem_from(arguments),
        arguments.parameter,
        arguments.values,
        strategies,
        arguments.time_limit,
    )
    finish(running.run())
    sweep, parameter = running.result(), running.parameter
    if arguments.json:
        print_json(sweep.to_dict())
        return
    is_chance = sweep.parameter == "swap_success"
    lines = sweep.success_probabilities if is_chance else sweep.fidelities
    print("Success probability" if is_chance else "Fidelity")
    rows = zip(sweep.values, *lines.values(), strict=True)
    print_table(
        [parameter.title, *lines],
        [[parameter.text(value), *(f"{each:.6f}" for each in row)] for value, *row in rows],
    )
    print(sweep.verdict)
