"""Drives the built page as a user would. The benchmarks use it too."""

import base64
import json
import threading
import zlib
from contextlib import contextmanager

from playwright.sync_api import expect

from oneshot_core.cli.server import site_server
from tests.ui.browser import launch_options as launch_options

expect.set_options(timeout=30_000)

LAPTOP = {"width": 1440, "height": 900}
PHONE = {"width": 390, "height": 844}
TABS = ("replay", "compare", "try", "explore")


@contextmanager
def serving(folder):
    """Serve a folder on loopback, and give its address."""
    with site_server(folder, 0) as server:
        threading.Thread(target=server.serve_forever, args=(0.05,), daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()


def link_to(document, **settings):
    """The fragment of a version 1 share link, written without the page's help."""
    nodes = [
        {"x": 200 * (n % 8), "y": 200 * (n // 8) + 120 * (n % 2), **node}
        for n, node in enumerate(document["nodes"])
    ]
    text = json.dumps({"network": document | {"nodes": nodes}, "settings": settings})
    return "#v=1&data=" + base64.urlsafe_b64encode(zlib.compress(text.encode())).decode().strip("=")


class App:
    def __init__(self, page):
        self.page = page
        self.result = page.get_by_test_id("result-fidelity")
        self.caption = page.get_by_test_id("step-caption")
        self.canvas = page.locator("svg.network")
        self.panel = page.get_by_role("tabpanel")
        self.nodes = page.locator("svg.network .nodes > g")
        self.edges = page.locator("svg.network .edges > g")
        self.pairs = page.locator("svg.network .pairs > g")

    def ready(self):
        """Wait until Python has started."""
        expect(self.canvas).to_be_visible()
        expect(self.page.locator(".boot")).to_have_count(0, timeout=120_000)
        return self

    def settled(self):
        """Wait until every job has ended or paused."""
        expect(self.page.locator(".app")).to_have_attribute(
            "data-working", "false", timeout=120_000
        )
        return self

    def fidelity(self):
        """The result for the present document, in full."""
        self.page.wait_for_selector("[data-testid=result-fidelity][data-value]", state="attached")
        return float(self.result.get_attribute("data-value"))

    def button(self, name):
        return self.page.get_by_role("button", name=name, exact=True)

    def menu(self, menu, item):
        self.button(menu).click()
        expect(self.page.get_by_role("menu")).to_be_visible()
        for fold in self.page.locator(".menu-fold").all():
            fold.click()
        self.page.locator("[role=menuitem]:not(.menu-fold)").filter(has_text=item).first.click()

    def open_from(self, source):
        """Press Open, then a shelf or an action: "Recent", "Real networks", "Pasted text"."""
        self.button("Open").click()
        self.page.get_by_role("navigation").get_by_role("button", name=source).click()

    def open_example(self, title):
        self.open_from("Examples")
        self.page.locator(".card strong").filter(has_text=title).first.click()

    def open_network(self, document, **settings):
        """Open a native document, by a link."""
        self.page.evaluate("hash => { location.hash = hash }", link_to(document, **settings))
        self.page.wait_for_function("!location.hash")

    def show(self, view):
        """Click through to a view by its id: "try", "edges", "noise/risk", "compare/sweep"."""
        panel, _, part = view.partition("/")
        tab = panel if panel in TABS else "explore"
        self.page.locator(f"#tab-{tab}").click()
        if tab == "explore" and self.button("All topics").count():
            self.button("All topics").click()
        if part or panel != tab:
            self.panel.locator(f'[data-view="{view}"]:not([open] > *)').click()

    def tool(self, name):
        self.page.get_by_role("toolbar", name="Drawing tools").get_by_text(name).click()

    def shape(self, key):
        """A node, edge or made pair of the canvas: "node:A", "edge:e1", "pair:4"."""
        return self.page.locator(f'[data-pick="{key}"]')

    def label(self, key):
        return self.page.locator(f'[data-label="{key}"]')

    def at(self, key):
        """The middle of a node, or a point on an edge or pair that is clear of its label."""
        return self.shape(key).evaluate(
            """shape => {
                const path = shape.querySelector("path");
                const disc = shape.querySelector(".disc");
                const point = path ? path.getPointAtLength(path.getTotalLength() * 0.32)
                    : {x: disc.cx.baseVal.value, y: disc.cy.baseVal.value};
                const {x, y} = new DOMPoint(point.x, point.y).matrixTransform(shape.getScreenCTM());
                return [x, y];
            }"""
        )

    def click(self, key):
        self.page.mouse.click(*self.at(key))

    def drag(self, start, end):
        self.page.mouse.move(*start)
        self.page.mouse.down()
        self.page.mouse.move(*end, steps=4)
        self.page.mouse.up()
