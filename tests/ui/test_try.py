import json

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
    expect(app.button("Undo")).to_be_disabled()
    app.page.keyboard.press("Control+Z")
    app.button("Redo").click()
    expect(app.pairs).to_have_count(1)

    best = solve(load(ROOT / "static/puzzles/2-twins.json"), strategy="best").fidelity
    target, losing = app.page.get_by_test_id("target"), app.page.get_by_test_id("losing-move")
    app.drag(app.at("node:A"), app.at("node:B"))
    app.page.reload()
    app.ready()
    expect(target).to_have_text(f"target {best:.3f}")
    expect(app.pairs).to_have_count(1)
    expect(app.edges).to_have_count(4)
    for tab in ("Replay", "Compare", "Explore"):
        app.page.get_by_role("tab", name=tab).click()
        expect(app.panel).to_contain_text("give the puzzle away")
        expect(app.result).to_be_hidden()
        expect(app.caption).to_contain_text("answers are hidden")
    app.button("Back to the puzzle").click()
    expect(app.pairs).to_have_count(1)
    app.button("Undo").click()
    expect(app.pairs).to_have_count(0)

    def play(*names):
        for label, name in zip(("First pair", "Second pair"), names, strict=True):
            app.page.get_by_label(label).select_option(name)
        act.click()

    app.page.get_by_text("Pick from a list").click()
    for move in [("#e1", "#e2"), ("#e3", "#e4"), ("@0", "@1")]:
        play(*move)
    expect(act).to_have_text("See how you did")
    expect(app.page.get_by_role("button", name="Finish")).to_have_count(0)
    act.click()
    expect(losing).to_contain_text("Move 2, “Distill R–B”, lost the optimum")
    app.button("Go back to before move 2").click()
    expect(app.pairs).to_have_count(1)
    app.button("Restart").click()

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
    app.show("compare")
    app.button("Give up and show the best").click()
    expect(app.result).to_have_text(f"{best:.3f}")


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

    # Moves by hand obey no floor on success, so the optimum that judges them must not either.
    path = {"try.moves": ["#e1", "#e3"], "try.finished": True, "step": 1}
    twins = json.loads((ROOT / "static/puzzles/2-twins.json").read_text(encoding="utf-8"))
    app.open_network(twins, panel="try", minSuccess=1, **path)
    expect(app.page.get_by_test_id("losing-move")).to_contain_text("Move 1")
