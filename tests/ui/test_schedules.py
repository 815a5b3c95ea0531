import re

from playwright.sync_api import expect

from tests.support import close_to, network_of, paper_case
from tests.ui.driver import PHONE

HOUSE = paper_case("house")["expected"]


def choose(app, name):
    app.panel.get_by_label("View", exact=True).select_option(label=name)


def listed(app):
    cells = app.panel.locator("table.schedules:not(.stale) [data-value]")
    expect(cells.first).to_be_visible()
    return cells.evaluate_all("cells => cells.map(cell => Number(cell.dataset.value))")


def within_plot(app, across, down):
    box = app.panel.locator(".brush .overlay").bounding_box()
    return box["x"] + across * box["width"], box["y"] + down * box["height"]


def test_brushing_lists_schedules_and_each_replays(app):
    app.show("schedules")
    title = app.page.get_by_test_id("listed-count")
    expect(app.page.get_by_test_id("schedule-count")).to_contain_text("6,862")
    expect(app.panel.locator(".mark text").last).to_have_text("Exhaustive · Best")
    app.panel.get_by_label("Log scale").uncheck()
    expect(app.panel.locator(".axis-label").last).to_have_text("Schedules")
    as_table = app.button("Fidelity of every schedule: show as a table")
    as_table.click()
    expect(app.panel.get_by_role("row", name="0.8 to 0.81 3 ")).to_contain_text("FOLD")
    as_table.click()
    best = listed(app)
    assert best[0] == close_to(HOUSE["exact"]) and best == sorted(best, reverse=True)
    app.button("Next page").click()
    expect(app.button("Replay 1")).to_have_count(0)
    assert listed(app)[0] <= best[-1]

    app.drag(within_plot(app, 0.5, 0.5), within_plot(app, 0.7, 0.5))
    expect(title).to_contain_text("selected")
    assert all(0.58 < fidelity < 0.72 for fidelity in listed(app))
    app.button("Show all").click()

    app.button("Replay 5 (2 alike)").click()
    expect(app.button("Pause")).to_be_visible()
    assert app.fidelity() == close_to(best[4])
    app.button("Next order").click()
    expect(app.panel.get_by_text("order 2 of 2")).to_be_visible()
    assert app.fidelity() == close_to(best[4])

    app.panel.get_by_text("Choose a range by number").click()
    app.panel.get_by_label("Only the Pareto front").check()
    expect(title).to_contain_text("6 selected")
    app.panel.get_by_label("Chance of success from").fill("75%")
    app.page.keyboard.press("Enter")
    expect(title).to_contain_text("3 selected")
    assert listed(app)[-1] == close_to(HOUSE["sp"])


def test_all_pairs_algorithm_2_and_too_many(app):
    app.show("schedules")
    choose(app, "All pairs")
    assert len(listed(app)) == 10
    app.button("Replay B–E").click()
    expect(app.caption).to_contain_text("0.735")
    app.menu("Share", "Link or embed")
    link = app.page.get_by_role("textbox", name="Link to this view")
    expect(link).not_to_have_value("")
    address = link.input_value()
    app.button("Close").click()
    app.button("Replay A–B").click()
    app.page.goto(address)
    expect(app.button("Replay B–E")).to_have_attribute("aria-pressed", "true")

    choose(app, "Algorithm 2")
    expect(app.panel).to_contain_text("Only the first 500")
    app.button("Open a smaller network").click()
    expect(app.panel).not_to_contain_text("Only the first")
    for _ in range(6):
        app.page.get_by_test_id("step-forward").click()
    expect(app.caption).to_contain_text("Entries 2 and 1 share one node")
    app.page.get_by_role("slider", name="Step", exact=True).fill("60")
    app.page.get_by_label("Speed").select_option("4")
    app.button("Play").click()
    expect(app.page.get_by_test_id("list-length")).to_have_text(re.compile(r": (6[3-9]|[7-9]\d)"))
    app.button("Last step").click()
    expect(app.panel.get_by_role("row", name=re.compile("^A–B"))).to_contain_text("0.7891")

    choose(app, "Histogram")
    count = app.page.get_by_test_id("schedule-count")
    expect(count).to_contain_text("83")
    app.open_network(network_of(*[("A", "B", 0.9)] * 25).to_dict(), panel="schedules")
    expect(count).to_contain_text(re.compile(r"At least \d\.\d\d × 10"))
    app.button("Stop").click()
    expect(app.panel).to_contain_text("too many to count")
    expect(app.panel.locator(".bar")).to_have_count(0)


def test_a_tap_selects_a_bar_or_a_point(visit):
    app = visit(viewport=PHONE, has_touch=True).ready()
    app.show("schedules")
    title = app.page.get_by_test_id("listed-count")
    expect(app.panel.locator(".mark text").last).to_have_text("Exhaustive · Best")
    app.panel.locator(".brush .overlay").scroll_into_view_if_needed()
    app.page.touchscreen.tap(*within_plot(app, 0.98, 0.5))
    expect(title).to_have_text("3 selected, best first")
    choose(app, "Fidelity or success")
    surest = app.settled().panel.locator(".front circle").nth(5)
    surest.scroll_into_view_if_needed()
    app.page.touchscreen.tap(*list(surest.bounding_box().values())[:2])
    expect(app.button("Replay 6")).to_have_attribute("aria-pressed", "true")
    assert app.fidelity() == close_to(HOUSE["sp"])
