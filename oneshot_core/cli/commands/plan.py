"""Plan what to do after each success and each failure."""

import argparse

from oneshot_core.analysis.recovery.naming import PlanStep
from oneshot_core.analysis.recovery.picture import plan_dot
from oneshot_core.analysis.recovery.planning import plan
from oneshot_core.analysis.recovery.script import Script
from oneshot_core.analysis.recovery.tree import survey
from oneshot_core.cli.network_options import add_network_options, network_from
from oneshot_core.cli.output import add_json_option, print_json, print_table
from oneshot_core.cli.problem_options import add_end_options, add_time_limit
from oneshot_core.errors import OptionError
from oneshot_core.model import wording
from oneshot_core.support.pauses import completed

_MOST_ROWS = 60


def configure(parser: argparse.ArgumentParser) -> None:
    add_network_options(parser)
    add_end_options(parser)
    meaning = "aim at the chance of a pair this good (default: at the expected fidelity)"
    parser.add_argument("--min-fidelity", type=float, metavar="F", help=meaning)
    add_time_limit(parser)
    add_json_option(parser)
    parser.add_argument("--dot", action="store_true", help="print the decision tree for Graphviz")


def run(arguments: argparse.Namespace) -> None:
    if arguments.json and arguments.dot:
        raise OptionError("Choose one of --json and --dot.")
    found = plan(
        network_from(arguments),
        arguments.source,
        arguments.target,
        min_fidelity=arguments.min_fidelity,
        time_limit=arguments.time_limit,
    )
    if arguments.json:
        print_json(found.to_dict())
        return
    tree = completed(survey(Script(found.network, found.steps))).decisions
    if arguments.dot:
        print(plan_dot(tree), end="")
        return
    print(f"{wording.route(found.network, (found.source, found.target))}: a plan ({found.status})")
    if found.min_fidelity is None:
        print(f"Expected fidelity     {found.value:.6f}, where no pair scores 0.5")
    else:
        print(f"Minimum fidelity      {found.min_fidelity:g}")
    print(f"Delivery probability  {found.delivery_probability:.6g}")
    if found.fidelity is not None:
        print(f"Mean when delivered   {found.fidelity:.6f}")
    rows = [
        (str(index), f"{each['reached']:.4g}", each["title"], *_columns(step))
        for index, (step, each) in enumerate(zip(found.steps[:_MOST_ROWS], tree, strict=False))
    ]
    print_table(("Step", "Reached", "Do", "Pairs", "Then", "If it fails"), rows)
    if len(rows) < len(tree):
        print(f"These are {len(rows)} of {len(tree):,} steps. --json gives them all.")


def _columns(step: PlanStep) -> tuple[str, str, str]:
    if "deliver" in step:
        return step["deliver"] or "", "", ""
    pairs = f"{' + '.join(step['inputs'])} → {step['output']}"
    return pairs, str(step["success"]), "" if step["failure"] is None else str(step["failure"])
