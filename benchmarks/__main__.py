"""Run the named benchmarks, or all of them."""

import argparse
import platform
from importlib import import_module

from benchmarks.against import ROOT, benchmarks_of, checked_out, compared
from benchmarks.figures import report

known = benchmarks_of(ROOT)
parser = argparse.ArgumentParser(prog="npm run bench --", description=__doc__)
parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(known))
parser.add_argument("--against", metavar="COMMIT", help="run this commit's benchmarks too")
parser.add_argument("--rounds", type=int, default=1, help="with --against: take a median")
options = parser.parse_args()
if unknown := set(options.names) - set(known):
    parser.error(f"Unknown benchmark {', '.join(unknown)}. Choose from: {', '.join(known)}.")
if options.rounds < 1 or (options.rounds > 1 and not options.against):
    parser.error("--rounds must be at least 1, and needs --against.")

other = checked_out(options.against) if options.against else None
print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}")
for name in options.names or known:
    print(f"\n== {name}", flush=True)
    if other:
        report(compared(name, other, options.against, options.rounds))
    else:
        report(import_module(f"benchmarks.{name}").measure())
