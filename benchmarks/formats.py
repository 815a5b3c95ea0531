"""How reading grows with a file's size, and what the worst files cost."""

import json
import multiprocessing
import sys
import tempfile
import time
import tracemalloc
import warnings
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from pathlib import Path

import networkx

from benchmarks.figures import Figure, fastest, report
from oneshot_core import OneshotError, generate, load, save
from oneshot_core.io.reading.limits import MAX_BYTES


def _filled(unit: str, before: str = "", after: str = "") -> Callable[[], str]:
    """A file just under the size limit."""
    return lambda: before + unit * ((MAX_BYTES - 200) // len(unit)) + after


WORST: dict[str, Callable[[], str]] = {
    "JSON, empty lists": _filled("[],", '{"edges":[', "[]]}"),
    "JSON, empty strings": _filled('""', "{"),
    "JSON, deep": _filled("["),
    "JSON, escapes": _filled('\\"', '{"'),
    "GML, attributes": _filled("a 1 ", "graph [ ", "]"),
    "GML, entities": _filled("&#65;" + "x" * 16, 'graph [ a "', '" ]'),
    "GML, comments": _filled("#\n", "graph [ "),
    "GraphML, elements": _filled("<a/>", "<graphml>"),
    "GraphML, references": _filled("&#65;", "<graphml>", "</graphml>"),
    "table, edges": _filled("A,B\n"),
    "table, empty rows": _filled("\n", "A,B\n"),
    "table, comments": _filled("#" + " x" * 20 + "\n", "A B\n"),
    "table, short comments": _filled("#\n", "A B\n"),
    "table, only comments": _filled("#\n"),
    "table, one row": _filled('"",', "from,to\nA,B\n"),
    "table, open quotes": _filled('"a ', "A B\n"),
    "table, wide": _filled("A,B" + ",1" * 900 + "\n", "from,to" + ",x" * 900 + "\n"),
    "table, dicts": _filled("A B {" + "'a': 1, " * 130 + "}\n"),
    "table, many keys": lambda: "".join(
        f"{n % 5000} x{n % 3} {{" + "".join(f"'k{n}_{k}': 1, " for k in range(24)) + "}\n"
        for n in range(20_000)
    ),
    "JSON, full and not drawn": lambda: json.dumps(
        {
            "edges": [
                {"source": n % 5000, "target": n * n % 4999, "fidelity": 0.9}
                | dict.fromkeys(map(str, range(42)), "x" * 9)
                for n in range(20_000)
            ]
        }
    ),
    "matrix, sparse": lambda: "".join(
        " ".join("0.9" if abs(i - j) == 1 else "0e0" for j in range(990)) + "\n" for i in range(990)
    ),
    "brackets, rows": _filled("[1],", "[", "]"),
    "brackets, open quotes": _filled(" \\'", "[[", "]]"),
    "adjacency, lone nodes": _filled("A\n", "#\n# GMT \nA B\n"),
    "YAML, values": lambda: "stacks:\n" + "- a\n" * 999_000,
    "table, one word": _filled("a"),
    "table, digits": _filled("A,B," + "1" * 59 + ("," + "1" * 58 + "x") * 17 + "\n"),
    "a star, not drawn": lambda: "".join(f"hub {n} 0.9\n" * 4 for n in range(4_999)),
    "dense, not drawn": lambda: "".join(f"{n % 5000} {n * n % 4999} 0.9\n" for n in range(20_000)),
    "islands, not drawn": lambda: "".join(f"{n // 4}a {n // 4}b{n % 4} 0.9\n" for n in range(4000)),
}


def _quiet_load(path: Path) -> None:
    with warnings.catch_warnings(action="ignore"), suppress(OneshotError):
        load(path)


def _cost(path: Path) -> tuple[float, float]:
    """Processor seconds and peak megabytes, in a process of its own."""
    started = time.process_time()
    _quiet_load(path)
    seconds = time.process_time() - started
    if sys.platform == "win32":
        return seconds, float("nan")
    import resource

    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return seconds, peak / (2**20 if sys.platform == "darwin" else 2**10)


def _peak_bytes(path: Path) -> int:
    tracemalloc.start()
    _quiet_load(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def _growth(folder: Path) -> Iterator[Figure]:
    networks = [generate("grid", rows=n, columns=n, pairs_per_link=2) for n in (35, 70)]
    oracles: dict[str, Callable[[Path], object]] = {
        "gml": networkx.read_gml,
        "graphml": networkx.read_graphml,
    }
    for name in ("json", "graphml", "gml", "csv", "squidasm"):
        paths = [folder / f"{size}.{name}" for size in ("small", "large")]
        for network, path in zip(networks, paths, strict=True):
            with warnings.catch_warnings(action="ignore"):
                save(network, path, format=name)
        small, large = (fastest(partial(_quiet_load, path), 2) for path in paths)
        memory = _peak_bytes(paths[1]) / _peak_bytes(paths[0])
        value = f"{large / small:.1f}× the time ({large:.2f} s), {memory:.1f}× the memory"
        yield Figure(f"Open {name}, 4× the size (19,320 edges)", value)
        if name in oracles:
            theirs = fastest(partial(oracles[name], paths[1]), 1)
            yield Figure(f"Open {name}, against networkx", f"{large / theirs:.2f}× its time")


def _worst(folder: Path) -> Iterator[Figure]:
    costs = {}
    for name, text in WORST.items():
        (folder / "worst").write_text(text())
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            costs[name] = pool.apply(_cost, (folder / "worst",))
    for index, (what, unit) in enumerate([("Slowest", "s"), ("Largest", "MB")]):
        cost, name = max((cost[index], name) for name, cost in costs.items())
        yield Figure(f"{what} of the files at the limits", f"{cost:.3g} {unit} ({name})")


def measure() -> Iterator[Figure]:
    """The files at the limits go first: a child's peak memory starts from its parent's."""
    with tempfile.TemporaryDirectory() as folder:
        yield from _worst(Path(folder))
        yield from _growth(Path(folder))


if __name__ == "__main__":
    report(measure())
