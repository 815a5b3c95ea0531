"""The built page in Chromium: its start, the wait after an edit, frames, and Pyodide's speed."""

import json
import time
from collections.abc import Iterator
from pathlib import Path
from statistics import median, quantiles
from typing import Any

from playwright.sync_api import Browser, Page, sync_playwright

from benchmarks.figures import Figure, report
from benchmarks.maps import backbone
from tests.support import paper_network
from tests.ui.driver import LAPTOP, App, launch_options, serving

_ROOT = Path(__file__).parent.parent

_NOTE_FIRST_ANSWER = """new MutationObserver(() => {
    if (document.querySelector("[data-testid=result-fidelity][data-value]"))
        window.answeredAt ??= performance.now();
}).observe(document, {subtree: true, childList: true, attributes: true})"""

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


def _started(browser: Browser, url: str) -> tuple[Page, float, int]:
    """A page in a fresh profile, the milliseconds to its first answer, and the bytes it took."""
    context = browser.new_context(viewport=LAPTOP, service_workers="block")
    sizes: list[int] = []
    context.on("response", lambda r: sizes.append(int(r.headers.get("content-length", 0))))
    page = context.new_page()
    if "/dist/" in url:
        page.add_init_script(_NOTE_FIRST_ANSWER)
    page.goto(url)
    answered = page.wait_for_function("window.answeredAt", timeout=120_000, polling=200)
    return page, answered.json_value(), sum(sizes)


def _start(browser: Browser, ours: str, stock: str) -> Iterator[Figure]:
    times: dict[str, list[float]] = {ours: [], stock: []}
    size = {}
    for url in [ours, stock] * 5:
        page, milliseconds, size[url] = _started(browser, url)
        times[url].append(milliseconds)
        page.context.close()
    own, theirs = median(times[ours]) / 1000, median(times[stock]) / 1000
    ratio = f"{own / theirs:.2f}× ({own:.1f} s against {theirs:.1f} s)"
    yield Figure("First answer against a stock PyScript start, cold", ratio, "0.75×")
    megabytes = f"({size[ours] / 1e6:.1f} MB against {size[stock] / 1e6:.1f} MB)"
    yield Figure("Bytes transferred, uncompressed", f"{size[ours] / size[stock]:.2f}× {megabytes}")


def _interaction(app: App) -> Iterator[Figure]:
    app.open_network(backbone(32, 50).to_dict())
    app.fidelity()
    app.click("edge:e20")
    waits = [app.page.evaluate(_EDIT, 0.8 + 0.005 * n) for n in range(30)]
    summary = f"{median(waits):.0f} ms (9 in 10 under {quantiles(waits, n=10)[-1]:.0f} ms)"
    yield Figure("From an edit to its result on screen, 50 edges", summary, "100 ms")

    app.open_network(backbone(754, 899).to_dict())
    app.fidelity()
    idle = median(app.page.evaluate(_FRAMES, ["idle", 30]))
    for action in ("pan", "zoom", "replay, always animating", "a step in every frame"):
        frames = app.page.evaluate(_FRAMES, [action, 600 if "replay" in action else 60])
        mean = sum(frames) / len(frames)
        value = f"{mean / idle:.1f}× an idle frame ({mean:.0f} ms)"
        yield Figure(f"Mean frame on 754 nodes: {action}", value)


def _schedules_panel(app: App) -> Figure:
    started = time.perf_counter()
    app.show("schedules")
    app.page.wait_for_function("/6,862[^]*best first/.test(document.body.innerText)")
    wait = f"{time.perf_counter() - started:.2f} s"
    return Figure("The Schedules panel fills in on house, from the click", wait, "about 1 s")


def _pyodide_against_cpython(stock: Page) -> Figure:
    networks = [paper_network("house").to_dict(), backbone(500, 900).to_dict()]
    workload = _WORKLOAD.format(networks=json.dumps(networks))
    core = next(_ROOT.glob("dist/core-*/core.zip")).read_bytes().hex()
    install = (
        f"import sys; open('c.zip', 'wb').write(bytes.fromhex('{core}')); sys.path += ['c.zip']"
    )
    in_browser = stock.evaluate("code => python.run(code)", install + workload)
    native: dict[str, Any] = {}
    exec(workload, native)
    return Figure("Pyodide's time against CPython's", f"{in_browser / native['answer']:.1f}×")


def measure() -> Iterator[Figure]:
    with sync_playwright() as playwright, serving(_ROOT) as address:
        browser = playwright.chromium.launch(**launch_options())
        ours, stock = f"{address}dist/", f"{address}benchmarks/stock/"
        yield from _start(browser, ours, stock)
        yield _schedules_panel(App(_started(browser, ours)[0]))
        yield from _interaction(App(_started(browser, ours)[0]))
        yield _pyodide_against_cpython(_started(browser, stock)[0])


if __name__ == "__main__":
    report(measure())
