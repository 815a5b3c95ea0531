from playwright.sync_api import expect

from oneshot_core import load, solve
from tests.support import ROOT


def test_previews_refuses_undoes_hints_and_judges_a_puzzle(app):
    preview, act = app.page.get_by_test_id("preview"), app.page.get_by_test_id("stage-action")
    app.show("try")
    expect(app.caption).to_contain_text("Your turn")
    app.click("edge:e1")
    app.click("edge:e3")
    expect(preview).to_contain_text("no node in common")
    app.click("edge:e2")
    expect(preview).to_contain_text("become one of fidelity 0.926")
    expect(app.page.get_by_test_id("region-reading")).to_contain_text("Inside")
    expect(app.canvas.locator(".pairs .ghost")).to_have_count(1)

    app.page.get_by_label("Puzzle", exact=True).select_option(label="2. Twins")
    expect(app.caption).to_contain_text("Your turn")
    app.click("edge:e3")
    app.click("edge:e4")
    expect(preview).to_contain_text("outside the purifiable region")
    act.click()
    expect(app.caption).to_contain_text("keeping the 0.950 is better")
    app.page.keyboard.press("Control+Z")
    expect(app.pairs).to_have_count(0)

    best = solve(load(ROOT / "static/puzzles/2-twins.json"), strategy="best").fidelity
    for operation in ("Distill", "Swap"):
        app.button("Hint").click()
        expect(app.page.get_by_test_id("hint")).to_contain_text(f"{best:.3f}")
        act.get_by_text(operation).click()
        expect(app.caption).to_contain_text(operation)
    app.button(f"Finish at {best:.3f}").click()
    expect(app.page.get_by_test_id("verdict")).to_contain_text("That is the optimum")
    expect(app.panel.locator(".plot svg")).to_contain_text("You")

    links = {}
    app.menu("Share", "Link or embed")
    for name in ("Link to this view", "Link as a puzzle"):
        field = app.page.get_by_role("textbox", name=name)
        expect(field).not_to_have_value("")
        links[name] = field.input_value()
    app.button("Close").click()
    app.button("Next puzzle").click()
    expect(app.page.get_by_label("Puzzle", exact=True)).to_contain_text("Twins ✓")
    app.page.goto(links["Link to this view"])
    expect(app.page.get_by_test_id("verdict")).to_contain_text("That is the optimum")
    app.page.goto(links["Link as a puzzle"])
    expect(app.caption).to_contain_text("Your turn")
    expect(app.result).to_be_hidden()


def test_a_replay_can_be_taken_over(app):
    app.page.get_by_role("slider", name="Step", exact=True).fill("8")
    app.button("Take over").click()
    expect(app.page.get_by_test_id("step-count")).to_have_text("3 / 3")
    for pair in app.canvas.locator(".labels .made").all():
        pair.click()
    app.page.get_by_test_id("stage-action").click()
    app.button("Finish at 0.802").click()
    expect(app.page.get_by_test_id("verdict")).to_contain_text("better schedule")
    expect(app.page.get_by_test_id("verdict")).to_contain_text("FOLD gets the same")
