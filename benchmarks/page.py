"""The built page in Chromium: the wait after an edit, frames, and Pyodide's speed."""

import json
import time
from collections.abc import Iterator
from statistics import mean, median, quantiles
from typing import Any

from playwright.sync_api import sync_playwright

from benchmarks.figures import Figure, report
from benchmarks.maps import backbone
from tests.support import ROOT, paper_network
from tests.ui.browser import launch_options
from tests.ui.driver import LAPTOP, App, serving

# From the slider's event to the frame after the one that shows the new result.
_EDIT = """async value => {
    const slider = document.querySelector(".selection-bar [type=range]");
    const frame = () => new Promise(requestAnimationFrame);
    const started = performance.now();
    slider.value = value;
    slider.dispatchEvent(new Event("input", {bubbles: true}));
    do await frame(); while (!document.querySelector("[data-testid=result-fidelity][data-value]"));
    await new Promise(resolve => setTimeout(resolve));
    return performance.now() - started;
}"""

_FRAMES = """async ([action, frames]) => {
    const svg = document.querySelector("svg.network");
    const surface = document.querySelector(".surface");
    const mouse = (type, n) => surface.dispatchEvent(new MouseEvent(
        type, {clientX: 300 + 3 * n, clientY: 300 + n, button: 1, view: window, bubbles: true}));
    const step = () => document.querySelector("[data-testid=step-forward]").click();
    const act = {
        idle() {},
        pan: n => mouse(n ? "mousemove" : "mousedown", n),
        zoom: n => surface.dispatchEvent(new WheelEvent(
            "wheel", {deltaY: n < 40 ? -20 : 20, clientX: 450, clientY: 400, bubbles: true})),
        "a step in every frame": step,
        "replay, always animating": n => n % 40 || step(),
    }[action];
    const state = () => JSON.stringify(svg.querySelector(".nodes").getBoundingClientRect())
        + document.querySelector("[data-testid=step-count]").textContent;
    const [times, before] = [[], state()];
    for (let n = 0, last = await new Promise(requestAnimationFrame); n < frames; n++) {
        act(n);
        const now = await new Promise(requestAnimationFrame);
        times.push(now - last);
        last = now;
    }
    mouse("mouseup", frames);
    if (action !== "idle" && state() === before) throw new Error(`${action} did nothing`);
    return times;
}"""

_WORKLOAD = """
import json, time
import oneshot_core as oneshot
house, large = (oneshot.Network.from_dict(each) for each in json.loads({networks!r}))
def seconds():
    started = time.perf_counter()
    oneshot.solve(house, strategy="exhaustive", time_limit=None)
    for _ in range(10):
        oneshot.solve(house, strategy="best", time_limit=None)
        oneshot.solve(large)
    return time.perf_counter() - started
answer = min(seconds() for _ in range(5))
"""


def _interaction(app: App) -> Iterator[Figure]:
    app.open_network(backbone(32, 50).to_dict())
    app.settled().fidelity()
    idle = median(app.page.evaluate(_FRAMES, ["idle", 30]))
    app.click("edge:e20")
    waits = [app.page.evaluate(_EDIT, 0.8 + 0.005 * n) for n in range(30)]
    spread = f"{median(waits):.0f} ms; 9 in 10 under {quantiles(waits, n=10)[-1]:.0f} ms"
    value = f"{median(waits) / idle:.1f}× an idle frame ({spread})"
    yield Figure("From an edit to its result, in frames, 50 edges", value)

    app.open_network(backbone(754, 899).to_dict())
    app.settled().fidelity()
    idle = median(app.page.evaluate(_FRAMES, ["idle", 30]))
    for action in ("pan", "zoom", "replay, always animating", "a step in every frame"):
        frame = mean(app.page.evaluate(_FRAMES, [action, 600 if "replay" in action else 60]))
        value = f"{frame / idle:.1f}× an idle frame ({frame:.0f} ms)"
        yield Figure(f"Mean frame on 754 nodes: {action}", value)


def _schedules_panel(app: App) -> Figure:
    started = time.perf_counter()
    app.show("schedules")
    app.page.wait_for_function("/6,862[^]*best first/.test(document.body.innerText)")
    wait = f"{time.perf_counter() - started:.2f} s"
    return Figure("The Schedules panel fills in on house, from the click", wait)


def _pyodide_against_cpython(app: App) -> Figure:
    networks = [paper_network("house").to_dict(), backbone(500, 900).to_dict()]
    workload = _WORKLOAD.format(networks=json.dumps(networks))
    run = "code => python.runPython(code, {globals: python.toPy({})})"
    in_browser = app.page.workers[0].evaluate(run, f"{workload}answer")
    native: dict[str, Any] = {}
    exec(workload, native)
    return Figure("Pyodide's time against CPython's", f"{in_browser / native['answer']:.1f}×")


def measure() -> Iterator[Figure]:
    with sync_playwright() as playwright, serving(ROOT / "dist") as address:
        browser = playwright.chromium.launch(**launch_options(timed=True))

        def started() -> App:
            for context in browser.contexts:
                context.close()
            page = browser.new_page(viewport=LAPTOP, service_workers="block")
            page.goto(address)
            return App(page).ready().settled()

        yield _schedules_panel(started())
        yield _pyodide_against_cpython(app := started())
        yield from _interaction(app)


if __name__ == "__main__":
    report(measure())
