"""`python -m benchmarks [NAME …]` runs the named benchmarks, or all of them."""

import pkgutil
import platform
import sys
from importlib import import_module

import benchmarks
from benchmarks.figures import report

_HELPERS = {"__main__", "figures", "maps", "stock"}

known = [m.name for m in pkgutil.iter_modules(benchmarks.__path__) if m.name not in _HELPERS]
if unknown := set(sys.argv[1:]) - set(known):
    sys.exit(f"Unknown benchmark {', '.join(unknown)}. Choose from: {', '.join(known)}.")
print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}")
for name in sys.argv[1:] or known:
    print(f"\n== {name}")
    report(import_module(f"benchmarks.{name}").measure())
