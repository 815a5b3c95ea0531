"""The frame: its size, the stage, Back and reload, and messages that make way."""

import json
import zipfile

from playwright.sync_api import expect

from oneshot_core import Network
from tests.support import network_of, paper_network
from tests.ui.driver import link_to

FAN = paper_network("fan").to_dict() | {"graph": {"name": "Sent to me"}}
REFUSES_TO_PERSIST = """Object.assign(navigator.storage, {
    persist: async () => !(window.asked = true), persisted: async () => false })"""


def type_into(app, edge, text):
    app.label(f"edge:{edge}").click()
    app.page.keyboard.type(f"{text}\n")


def test_back_and_reload_return_to_what_was_shown(visit, site):
    app = visit(init=REFUSES_TO_PERSIST)
    page = app.page
    title, strategy = page.locator(".network-title"), page.get_by_label("Strategy", exact=True)

    def expect_own_work():
        expect(app.label("edge:e6")).to_have_text("0.61")
        expect(strategy).to_have_value("stp")
        expect(page.get_by_label("View", exact=True)).to_have_value("risk")
        assert page.url == site

    type_into(app, "e6", "0.61")
    strategy.select_option("stp")
    app.show("noise/risk")
    page.reload()
    expect_own_work()

    page.get_by_role("button", name="Learn", exact=True).click()
    page.get_by_role("menuitem").first.click()
    app.button("Next").click()
    assert page.url.endswith("step=2")
    page.go_back()
    expect(page.get_by_role("region", name="Lesson")).to_contain_text("1 of")
    page.go_back()
    expect(page.get_by_role("region", name="Lesson")).to_have_count(0)
    expect_own_work()

    page.goto(site + link_to(FAN, panel="compare"))
    expect(title).to_have_text("Sent to me")
    expect(page.locator(".toast")).to_contain_text("Your drawing “House” is kept")
    page.reload()
    expect(page.get_by_role("tab", name="Compare")).to_have_attribute("aria-selected", "true")
    page.go_back()
    expect_own_work()
    page.go_forward()
    expect(title).to_have_text("Sent to me")

    type_into(app, "e1", "0.66")
    app.open_from("Recent")
    assert page.evaluate("window.asked")
    expect(page.locator(".recent strong")).to_have_text(["Sent to me", "House"])
    expect(page.locator(".recent li").last).to_contain_text("Edited")
    expect(page.get_by_test_id("safekeeping")).to_contain_text("seven days")
    with page.expect_download(timeout=120_000) as download:
        app.button("Download all").click()
    with zipfile.ZipFile(download.value.path()) as archive:
        assert archive.namelist() == ["1-sent-to-me.json", "2-house.json"]
        assert Network.from_dict(json.loads(archive.read("2-house.json"))).edges[5].fidelity == 0.61


def test_the_panel_resizes_figures_take_the_stage_and_old_errors_make_way(app):
    page = app.page
    side, divider = page.locator(".side"), page.get_by_role("separator", name="Width of the panel")
    left = side.bounding_box()["x"]
    app.drag((left, 400), (left - 200, 400))
    assert abs(side.bounding_box()["x"] - (left - 200)) < 2
    divider.press("ArrowRight")
    assert abs(side.bounding_box()["x"] - (left - 160)) < 2
    divider.dblclick()
    assert side.bounding_box()["x"] == left

    app.show("schedules/trade-off")
    chart = page.get_by_role("group", name="Fidelity against success")
    app.button("Fidelity against success: show large").click()
    expect(app.canvas).to_be_hidden()
    assert chart.bounding_box()["width"] > 0.85 * left and chart.bounding_box()["height"] > 450
    app.settled()
    box = chart.locator(".front circle").nth(2).bounding_box()
    page.mouse.click(box["x"], box["y"])
    expect(app.button("Replay 3")).to_have_attribute("aria-pressed", "true")
    app.menu("Share", "Present")
    expect(side).to_be_hidden()
    page.wait_for_function("document.querySelector('.figure-stage').clientWidth === innerWidth")
    expect(chart).to_be_visible()
    page.keyboard.press("Escape")
    expect(app.canvas).to_be_visible()
    app.button("End the presentation").click()

    page.evaluate("location.hash = 'v=1&data=broken'")
    expect(page.get_by_role("alert")).to_contain_text("damaged")
    app.show("edges")
    expect(page.get_by_role("alert")).to_have_count(0)
    field = page.get_by_label("Fidelity of e1")
    field.fill("7")
    field.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("7 does not")
    page.get_by_label("Network's name").click()
    expect(page.get_by_role("alert")).to_have_count(0)
    expect(field).to_have_attribute("aria-invalid", "true")

    warning = page.get_by_text("chat programs may cut it")
    for edges, count in ((8, 0), (150, 1)):
        chain = [(f"n{n}", f"n{n + 1}", 0.9 + n / 1777) for n in range(edges)]
        app.open_network(network_of(*chain).to_dict())
        app.menu("Share", "Link or embed")
        link = page.get_by_role("textbox", name="Link to this view")
        expect(link).not_to_have_value("")
        assert (2000 < len(link.input_value()) < 8000) == count == warning.count()
        app.button("Close").click()
