"""Run the paper's experiments and report on its claims.

Writes a CSV table and an SVG figure for each experiment, and report.html, which puts our values
beside the paper's. After an interruption, the same command carries on where it stopped.
"""

import argparse
import csv
import sys
from collections import Counter
from concurrent.futures import BrokenExecutor

from oneshot_core.errors import OneshotError
from oneshot_core.reproduce.claims import VERDICTS
from oneshot_core.reproduce.pool import process_pool
from oneshot_core.reproduce.run import reproduce_paper


def configure(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument
    add("--quick", action="store_true", help="smaller samples: about a tenth of the time")
    add("--out", default="reproduction", metavar="DIR", help="where to write (%(default)s)")
    add("--seed", type=int, default=1, metavar="N", help="the seed of all samples (%(default)s)")
    add("--workers", type=int, metavar="N", help="processes to use (default: one for each core)")
    add("--only", action="append", metavar="NAME", help="just this experiment; may be repeated")


def run(arguments: argparse.Namespace) -> None:
    resume = "What is finished is kept: run the same command to carry on."
    with process_pool(arguments.workers) as pool:
        try:
            report = reproduce_paper(
                arguments.out,
                quick=arguments.quick,
                seed=arguments.seed,
                only=arguments.only,
                executor=pool,
            )
        except KeyboardInterrupt:
            print(f"Interrupted. {resume}", file=sys.stderr)
            raise
        except BrokenExecutor:
            raise OneshotError(f"A worker was killed, perhaps for memory. {resume}") from None
    with report.with_name("claims.csv").open(encoding="utf-8-sig", newline="") as claims:
        counts = Counter(row["verdict"] for row in csv.DictReader(claims))
    print("Claims:", ", ".join(f"{counts[verdict]} {verdict}" for verdict in VERDICTS))
    print(f"Report: {report}")
