"""Find a schedule for one request."""

import argparse
import math

from oneshot_core.cli.network_options import print_notice
from oneshot_core.cli.output import add_json_option, print_json
from oneshot_core.cli.problem_options import add_problem_options, problem_from
from oneshot_core.explain.replay import trace_of
from oneshot_core.model import wording
from oneshot_core.routing.solving import solve_problem, unused_risk
from oneshot_core.routing.strategies import STRATEGIES

_RARE = 0.1


def configure(parser: argparse.ArgumentParser) -> None:
    add_problem_options(parser)
    names = ", ".join(STRATEGIES)
    parser.add_argument("--strategy", default="fold", metavar="NAME", help=f"{names} (%(default)s)")
    parser.add_argument("--explain", action="store_true", help="print refused detours too")
    add_json_option(parser)


def run(arguments: argparse.Namespace) -> None:
    problem = problem_from(arguments)
    if notice := unused_risk(problem, arguments.strategy):
        print_notice(notice)
    result = solve_problem(problem, arguments.strategy, arguments.time_limit)
    if arguments.json:
        print_json(result.to_dict())
        return
    ends = wording.route(result.network, (result.source, result.target))
    print(f"{ends} by {STRATEGIES[result.strategy].title} ({result.status})")
    print(f"Fidelity             {result.fidelity:.6f}")
    print(f"Success probability  {result.success_probability:.6g}")
    if STRATEGIES[result.strategy].searches and result.fidelity < result.upper_bound < 1:
        # Rounded up, so that it stays true.
        print(f"None can exceed      {math.ceil(result.upper_bound * 1e6) / 1e6:.6f}")
    if result.network.has_hardware:
        print(f"Hardware             {wording.hardware(result.network)}")
    if result.duration:
        print(f"Duration             {wording.seconds(result.duration)}")
    print(f"Edges spent          {', '.join(result.schedule.edges)}")
    if result.success_probability < _RARE and not arguments.min_success:
        chance = wording.percent(result.success_probability)
        print(f"This works only {chance} of the time. For a more reliable one, use --min-success.")
    steps = [step for step in trace_of(result).steps if arguments.explain or "made" in step]
    for position, step in enumerate(steps, 1):
        print(f"{position:3}. {step['caption']}")
