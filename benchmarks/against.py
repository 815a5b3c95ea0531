"""This tree's figures beside those of another commit, each from its own benchmarks."""

import json
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from benchmarks.figures import Figure

ROOT = Path(__file__).parent.parent
# All that a commit must offer is `measure`, with a name and a value for each figure.
_MEASURE = """import json, sys
from importlib import import_module
results, sys.stdout = sys.stdout, sys.stderr
print(json.dumps([f[:2] for f in import_module(sys.argv.pop()).measure()]), file=results)"""


def benchmarks_of(tree: Path) -> list[str]:
    files = sorted((tree / "benchmarks").glob("*.py"))
    return [f.stem for f in files if re.search(r"^def measure\(", f.read_text("utf-8"), re.M)]


def checked_out(revision: str) -> Path:
    """A copy of a commit in .cache, with its own packages from npm and its page built."""
    find = ["git", "rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{commit}}"]
    commit = subprocess.run(find, cwd=ROOT, capture_output=True, text=True).stdout.strip()
    if not commit:
        sys.exit(f"There is no commit called {revision} here.")
    tree = ROOT / ".cache" / "commits" / commit[:12]
    if not (tree / "dist" / "service-worker.js").exists():
        tree.mkdir(parents=True, exist_ok=True)
        archive = tree.with_suffix(".zip")
        subprocess.run(["git", "archive", "--output", archive, commit], cwd=ROOT, check=True)
        shutil.unpack_archive(archive, tree)
        archive.unlink()
        environment = os.environ | {"ONESHOT_BUILD_PYTHON": sys.executable}
        subprocess.run(["node", "scripts/build.js"], cwd=tree, env=environment, check=True)
    return tree


def compared(name: str, other: Path, label: str, rounds: int) -> Iterator[Figure]:
    """Run one benchmark in the two trees by turns. Each figure is the median of its rounds."""
    runs: dict[Path, list[dict[str, str]]] = {ROOT: [], other: []}
    trees = [tree for tree in runs if name in benchmarks_of(tree)]
    for turn in range(rounds):
        for tree in trees[:: -1 if turn % 2 else 1]:
            command = [sys.executable, "-c", _MEASURE, f"benchmarks.{name}"]
            runs[tree].append(dict(json.loads(subprocess.check_output(command, cwd=tree))))
    return side_by_side(medians(runs[ROOT]), medians(runs[other]), label)


def medians(runs: list[dict[str, str]]) -> dict[str, str]:
    names = dict.fromkeys(name for run in runs for name in run)
    values = {n: sorted((run[n] for run in runs if n in run), key=_number) for n in names}
    return {name: each[len(each) // 2] for name, each in values.items()}


def side_by_side(ours: dict[str, str], theirs: dict[str, str], label: str) -> Iterator[Figure]:
    for name, value in ours.items():
        yield Figure(name, value)
        if name in theirs:
            now, then = _number(value), _number(theirs[name])
            change = f"   [now {now / then - 1:+.0%}]" if then else ""
            yield Figure(f"    at {label}", theirs[name] + change)
    for name, value in theirs.items():
        if name not in ours:
            yield Figure(f"Only at {label}: {name}", value)


def _number(value: str) -> float:
    first = re.search(r"-?\d[\d,]*(\.\d+)?", value)
    return float(first[0].replace(",", "")) if first else 0.0
