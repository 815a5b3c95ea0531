"""The main job by keyboard alone, by touch alone and in Firefox; and axe on every panel."""

import shutil
import subprocess
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from queue import Queue
from urllib.parse import unquote

import pytest
from playwright.sync_api import expect

from oneshot_core import solve
from tests.support import ROOT, close_to, network_of, paper_network
from tests.ui.driver import PHONE, TABS

DRAWN = solve(network_of(("A", "B", 0.85), ("A", "B", 0.83)))


def test_by_keyboard_alone(app):
    keyboard = app.page.keyboard

    def tab_to(target, key="Tab"):
        for _ in range(80):
            if target.evaluate("element => element === document.activeElement"):
                return
            keyboard.press(key)
        pytest.fail(f"{key} never reaches {target}")

    tab_to(app.button("New"))
    for key in ("Enter", "n", "Enter", "Enter", "Enter", "e"):
        keyboard.press(key)
    expect(app.nodes).to_have_count(3)
    for _ in range(2):
        for node in "AC":
            tab_to(
                app.shape(f"node:{node}"),
                "Shift+Tab" if app.edges.count() and node == "A" else "Tab",
            )
            keyboard.press("Enter")
    keyboard.press("v")
    keyboard.press("t")
    for edge, text in [("e2", "0.83"), ("e1", "0.85")]:
        tab_to(app.shape(f"edge:{edge}"), "Shift+Tab")
        keyboard.type(f"\n{text}\n")
    assert app.fidelity() == close_to(DRAWN.fidelity)

    tab_to(app.shape("node:B"))
    before = app.at("node:B")
    keyboard.press("Shift+ArrowUp")
    assert app.at("node:B")[1] < before[1]
    keyboard.press("Delete")
    expect(app.nodes).to_have_count(2)
    for _ in range(4):
        keyboard.press("ArrowRight")
    expect(app.caption).to_contain_text("Distill the two A–C pairs")
    expect(app.caption).to_have_attribute("aria-live", "polite")


def test_by_touch_alone_on_a_phone(visit):
    app = visit(viewport=PHONE, has_touch=True, is_mobile=True).ready()
    touch = app.page.context.new_cdp_session(app.page)

    def swipe(*fingers):
        for n, kind in enumerate(["touchStart", "touchMove", "touchMove", "touchMove"]):
            points = [
                {"x": a[0] + (b[0] - a[0]) * n / 3, "y": a[1] + (b[1] - a[1]) * n / 3, "id": finger}
                for finger, (a, b) in enumerate(fingers)
            ]
            touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
            app.page.evaluate("new Promise(requestAnimationFrame)")
        touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    app.button("New").tap()
    for spot in [(70, 350), (320, 350)]:
        app.page.touchscreen.tap(*spot)
    app.button("Edge").tap()
    swipe((app.at("node:A"), app.at("node:B")))
    app.page.get_by_role("textbox", name="Fidelity", exact=True).tap()
    app.page.get_by_role("textbox", name="Fidelity", exact=True).fill("0,85")
    for node in "AB":
        app.page.touchscreen.tap(*app.at(f"node:{node}"))
    app.button("Move").tap()
    app.label("edge:e2").tap()
    app.page.keyboard.insert_text("83%")
    app.page.touchscreen.tap(200, 480)
    assert app.fidelity() == close_to(DRAWN.fidelity)

    swipe(((120, 470), (160, 470)), ((280, 470), (240, 470)))
    assert app.at("node:B")[0] - app.at("node:A")[0] < 200
    for _ in range(4):
        app.page.get_by_test_id("step-forward").tap()
    expect(app.caption).to_have_text(DRAWN.explain()[4])
    app.button("Open the panel").tap()
    expect(app.page.get_by_test_id("region-reading")).to_be_visible()
    assert app.page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]

    app.page.evaluate("location.hash = 'lesson=fixed-orders'")
    expect(app.page.get_by_label("Strategy", exact=True)).to_be_in_viewport()
    app.page.evaluate("location.hash = 'lesson=requests'")
    expect(app.panel).to_be_in_viewport()
    expect(app.canvas).to_be_in_viewport()
    app.page.evaluate("location.hash = 'lesson=swap'")
    lesson = app.page.get_by_role("region", name="Lesson")
    expect(lesson).to_contain_text("Swap at R")
    app.button("Show me").tap()
    expect(lesson).to_have_attribute("data-task", "done")

    relay = network_of(("A", "R", 0.9), ("R", "B", 0.9)).to_dict()
    app.open_network(relay, panel="try", step=1, **{"try.moves": ["#e1", "#e2"]})
    app.button("Close the panel").tap()
    app.button("See how you did").tap()
    expect(app.page.get_by_test_id("verdict")).to_contain_text("That is the optimum")
    expect(app.panel).to_be_visible()


def test_axe_finds_nothing_serious_in_any_panel_or_dialog(app):
    app.page.add_script_tag(path=ROOT / "node_modules/axe-core/axe.min.js")
    app.page.emulate_media(reduced_motion="reduce")
    found = []

    def audit(where, part="body"):
        expect(app.settled().page.locator(".stale, .job-status progress")).to_have_count(0)
        for theme in ("light", "dark"):
            app.page.emulate_media(color_scheme=theme)
            options = {"resultTypes": ["violations"]}
            report = app.page.evaluate(
                "([part, options]) => axe.run(part, options)", [part, options]
            )
            found.extend(
                (where, theme, violation["id"], violation["nodes"][0]["html"][:150])
                for violation in report["violations"]
                if violation["impact"] in ("serious", "critical")
            )

    app.page.get_by_role("slider", name="Step", exact=True).fill("5")
    audit("first screen")
    app.open_network(paper_network("two-requests").to_dict())
    app.show("explore")
    views = app.panel.locator("[data-view]").evaluate_all("all => all.map(e => e.dataset.view)")
    topics = {view.partition("/")[0] for view in views if "/" in view}
    for view in [*TABS, "compare/trees", "compare/sweep", *sorted(set(views) - topics)]:
        app.show(view)
        audit(view, ".side")
    for shelf in ("Examples", "Recent"):
        app.open_from(shelf)
        audit(shelf, "dialog")
        app.button("Close").click()
    app.menu("Share", "Link or embed")
    audit("link", "dialog")
    app.button("Close").click()
    app.button("Learn").click()
    audit("menu", "header")
    app.page.get_by_role("menuitem").first.click()
    audit("lesson")
    assert not found


FIREFOX = shutil.which("firefox") or shutil.which("firefox-esr")


@pytest.mark.skipif(not FIREFOX, reason="Firefox is not installed")
def test_the_main_job_in_firefox(tmp_path):
    """Playwright drives only its own build of Firefox, so a page does the job and reports back."""
    reports = Queue()

    class Handler(SimpleHTTPRequestHandler):
        def do_POST(self):
            if self.path.startswith("/report?"):
                reports.put(unquote(self.path.removeprefix("/report?")))
            self.send_error(404)

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Handler, directory=ROOT)) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        # With the proxy set to this server, Firefox's own background traffic stays on loopback.
        proxy = {"type": 1, "http_port": server.server_port, "ssl_port": server.server_port}
        proxy |= {"http": '"127.0.0.1"', "ssl": '"127.0.0.1"', "failover_direct": "false"}
        preferences = [
            f'user_pref("network.proxy.{key}", {value});' for key, value in proxy.items()
        ]
        (tmp_path / "user.js").write_text("\n".join(preferences))
        url = f"http://127.0.0.1:{server.server_port}/tests/ui/firefox.html"
        command = [FIREFOX, "--headless", "--no-remote", "--profile", tmp_path, url]
        with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as run:
            try:
                fidelity, _, caption = reports.get(timeout=120).partition(" ")
            finally:
                run.terminate()
                server.shutdown()
    assert caption == DRAWN.explain()[4]
    assert float(fidelity) == close_to(DRAWN.fidelity)
