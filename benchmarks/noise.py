"""Drawing uncertain fidelities: with and without numpy, at ten times the size, and in the page."""

import sys
import time
import tracemalloc
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from importlib import import_module
from unittest.mock import patch

from playwright.sync_api import sync_playwright

from benchmarks.figures import Figure, fastest, report
from oneshot_core import Network, generate, solve
from oneshot_core.analysis.noise.study import COMPARED
from oneshot_core.analysis.noise.uncertainty import spreads


def measure() -> Iterator[Figure]:
    # Three edges on each of ten links, so that the strategies spend nearly all thirty.
    network = replace(generate("ladder", rungs=4, pairs_per_link=3), sigma=0.03)
    schedules = [solve(network, strategy=name, time_limit=0.5).schedule for name in COMPARED]
    draw = partial(spreads, network, schedules, seed=1)
    with patch.dict(sys.modules, numpy=None):
        plain = fastest(partial(draw, 50_000), 1)
    ratio = plain / fastest(partial(draw, 50_000), 3)
    yield Figure("50,000 draws, 30 edges: numpy against plain Python", f"{ratio:.0f}×")
    times = [fastest(partial(draw, draws), 2) for draws in (50_000, 500_000)]
    yield Figure("Ten times the draws: time", f"{times[1] / times[0]:.1f}×")
    tracemalloc.start()
    draw(500_000)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    yield Figure(
        "Memory for each draw and strategy", f"{peak / 500_000 / len(schedules):.0f} bytes"
    )
    seconds = _seconds_in_page(network)
    yield Figure("2,000 draws, 30 edges, all strategies, in the page", f"{seconds:.2f} s")


def _seconds_in_page(network: Network) -> float:
    """From a move of the σ slider to the filled table, solving included: the best of five."""
    # The tests' driver has no type annotations.
    driver, root = import_module("tests.ui.driver"), import_module("tests.support").ROOT
    with driver.serving(root / "dist") as address, sync_playwright() as playwright:
        page = playwright.chromium.launch(**driver.launch_options(timed=True)).new_page()
        page.goto(address + driver.link_to(network.to_dict(), panel="noise"))
        filled = partial(page.wait_for_function, "document.querySelector('[data-mean]')")
        filled(timeout=120_000)
        times = []
        for sigma in range(41, 46):
            started = time.perf_counter()
            page.get_by_test_id("noise-sigma").fill(str(sigma / 1000))
            filled()
            times.append(time.perf_counter() - started)
    return min(times)


if __name__ == "__main__":
    report(measure())
