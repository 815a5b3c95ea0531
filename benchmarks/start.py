"""A first visit over a link of 10 Mbit/s, against stock PyScript from the same host."""

from collections.abc import Iterator
from statistics import median
from typing import NamedTuple

from playwright.sync_api import Browser, sync_playwright

from benchmarks.figures import Figure, report
from tests.support import ROOT, paper_network
from tests.ui.browser import launch_options
from tests.ui.driver import LAPTOP, link_to
from tests.ui.host import Host, hosting

_BITS_PER_SECOND = 10e6
_LATENCY = 0.02
_ROUNDS = 5

# The frame in which a result is shown and its replay can be stepped.
_NOTE_ANSWER = """const watch = () => {
    const step = document.querySelector("[data-testid=step-forward]");
    if (document.querySelector("[data-testid=result-fidelity][data-value]") && !step.disabled)
        window.answeredAt = performance.now();
    else requestAnimationFrame(watch);
};
watch();"""
_MEMORY = "import pyodide_js; answer = pyodide_js._module.HEAPU8.length"


class _Visit(NamedTuple):
    seconds: float
    megabytes: float
    memory: float


def _visit(browser: Browser, host: Host, path: str) -> _Visit:
    """In a fresh profile, until the first answer."""
    host.sent.clear()
    with browser.new_context(viewport=LAPTOP, service_workers="block") as context:
        page = context.new_page()
        if path.startswith("dist/"):
            page.add_init_script(_NOTE_ANSWER)
        page.goto(host.address + path)
        answered = page.wait_for_function("window.answeredAt", timeout=120_000, polling=200)
        memory = 0
        if "#" in path:
            memory = page.workers[0].evaluate("python._module.HEAPU8.length")
        elif "stock" in path:
            memory = page.evaluate("code => python.run(code)", _MEMORY)
        sent = sum(size for _, size in host.sent)
        return _Visit(answered.json_value() / 1000, sent / 1e6, memory / 1e6)


def measure() -> Iterator[Figure]:
    # No answer is shipped for this one.
    edited = paper_network("house").to_dict()
    edited["edges"][0]["fidelity"] = 0.912
    paths = ("benchmarks/stock/", f"dist/{link_to(edited)}", "dist/")
    with sync_playwright() as playwright, hosting(ROOT, _BITS_PER_SECOND, _LATENCY) as host:
        browser = playwright.chromium.launch(**launch_options(timed=True))
        # The host compresses each file in the first round.
        _, *rounds = ([_visit(browser, host, p) for p in paths] for _ in range(1 + _ROUNDS))
    stock, live, replay = (
        _Visit(*map(median, zip(*visits, strict=True))) for visits in zip(*rounds, strict=True)
    )
    for name, own, theirs, unit in (
        ("First replay", replay.seconds, stock.seconds, "s"),
        ("First live answer", live.seconds, stock.seconds, "s"),
        ("Download to the first live answer", live.megabytes, stock.megabytes, "MB"),
        ("The worker's WebAssembly memory", live.memory, stock.memory, "MB"),
    ):
        value = f"{own / theirs:.2f}× ({own:.2f} {unit} against {theirs:.2f} {unit})"
        yield Figure(f"{name}, against stock PyScript", value)


if __name__ == "__main__":
    report(measure())
