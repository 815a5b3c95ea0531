"""Solve one request with every strategy, side by side.

The gain is over the best single path, and the share is of the largest gain in the table.
Each search may run for the time limit.
"""

import argparse

from oneshot_core.analysis.compare.comparison import Comparison, Row
from oneshot_core.cli.output import add_json_option, print_json, print_table
from oneshot_core.cli.problem_options import (
    add_problem_options,
    add_strategies_option,
    problem_from,
)
from oneshot_core.model import wording
from oneshot_core.routing.solving import solve_problem

_HEADER = ("Strategy", "Fidelity", "Gain", "Share", "Success", "Edges", "Operations", "Status")


def configure(parser: argparse.ArgumentParser) -> None:
    add_problem_options(parser)
    add_strategies_option(parser, "all")
    add_json_option(parser)


def run(arguments: argparse.Namespace) -> None:
    problem = problem_from(arguments)
    comparison = Comparison(problem, arguments.strategy)
    rows = comparison.finish(arguments.time_limit)
    reduced = comparison.latest.get("recursive") or solve_problem(problem, "recursive", None)
    rank, reducible = problem.network.circuit_rank, reduced.details["reducible"]
    if arguments.json:
        facts = {"source": problem.source, "target": problem.target, "circuit_rank": rank}
        table = [row.to_dict() | {"schedule": row.result.schedule.to_dict()} for row in rows]
        print_json(facts | {"reducible": reducible, "strategies": table})
        return
    print(f"{problem.name}: circuit rank {rank}, {'reducible' if reducible else 'not reducible'}")
    print_table(_HEADER, [_cells(row) for row in rows])
    print(_about_shares(rows[0]))


def _cells(row: Row) -> list[str]:
    return [
        row.strategy,
        f"{row.fidelity:.6f}",
        f"{row.gain:+.6f}",
        "-" if row.share is None else wording.percent(row.share),
        f"{row.success_probability:.4g}",
        str(row.edges_spent),
        str(row.operations),
        row.status,
    ]


def _about_shares(row: Row) -> str:
    if row.share is None and row.share_proven:
        return "No schedule beats the best single path, so there is no gain to share."
    if row.share is None:
        return "Nothing was found that beats the best single path, but that is not proven."
    if row.share_proven:
        return "Shares are of the proven optimum's gain."
    return "Shares are of the best gain found, without a proof: the true shares may be lower."
