"""The result above the tabs: what is better, the floor on success, and the bound."""

import re

from playwright.sync_api import expect

from oneshot_core import Hardware, solve, tradeoff
from tests.support import cases, close_to, network_of, paper_network

HOUSE = paper_network("house")


def test_the_remarks_beside_the_result(app):
    page = app.page
    better, floor = page.get_by_test_id("result-better"), page.get_by_label("Least chance")
    exhaustive = page.get_by_label("Strategy", exact=True).locator("[value=exhaustive]")
    expect(better).to_contain_text("0.809 is possible, 57% of the time")
    expect(exhaustive).to_be_enabled()
    app.button("Show the difference").click()
    expect(app.caption).to_contain_text("also spends B–D (0.83)")
    expect(app.canvas.locator(".marked")).to_have_count(6)
    expect(app.canvas.locator(".labels")).to_contain_text("added")
    page.keyboard.press("Escape")
    expect(app.canvas.locator(".marked")).to_have_count(0)
    app.button("Show the difference").click()
    app.button("Replay the better schedule").click()
    expect(page.get_by_test_id("result-status")).to_contain_text("proven optimal")
    expect(app.button("Pause")).to_be_visible()
    expect(better).to_have_count(0)

    floor.select_option("0.7")
    assert app.fidelity() == close_to(solve(HOUSE, strategy="best", min_success=0.7).fidelity)
    app.show("schedules/trade-off")
    expect(page.get_by_test_id("front-status")).to_contain_text("complete, with 6 schedules")
    box = app.panel.locator(".front circle").nth(1).bounding_box()
    page.mouse.click(box["x"], box["y"])
    expect(app.button("Replay 2")).to_have_attribute("aria-pressed", "true")
    assert app.fidelity() == close_to(tradeoff(HOUSE)[1].fidelity)

    optics = HOUSE.with_hardware(Hardware(swap_success=0.5, coherence_time=1, gate_time=0.001))
    app.open_network(optics.to_dict(), minSuccess=0.9)
    expect(page.get_by_test_id("result-unmet")).to_contain_text("most reliable one succeeds 50%")
    expect(page.get_by_role("region", name="Result")).to_contain_text("50% swap success")
    app.button("Settle for 50%").click()
    expect(page.get_by_test_id("result-success")).to_have_text("50%")
    app.show("order")
    expect(page.get_by_test_id("needs-hardware")).to_contain_text("decay")
    expect(app.panel.get_by_role("alert")).to_have_count(0)
    app.button("Make the hardware ideal").click()
    expect(app.panel.locator(".order-diagrams")).to_be_visible()

    app.open_network(network_of(*[("A", "B", 0.7)] * 12).to_dict(), strategy="lpr")
    expect(page.get_by_test_id("result-rare")).to_contain_text("This rarely succeeds")
    expect(exhaustive).to_be_disabled()
    app.button("Use the reliable one").click()
    expect(floor).to_have_value("0.5")
    expect(page.get_by_test_id("result-success")).to_have_text(re.compile(r"^[5-9]\d%"))

    grid = max(cases("hard"), key=lambda case: len(case["network"]["edges"]))
    app.open_network(grid["network"], strategy="best")
    expect(page.get_by_role("img", name="and the bound fell")).to_be_visible()
    app.button("Stop").or_(app.button("Keep going")).click()
    bound = float(page.get_by_test_id("result-bound").inner_text())
    assert max(app.fidelity(), grid["expected"]["best_known"]) <= bound < 1
