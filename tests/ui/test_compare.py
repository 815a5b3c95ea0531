import re

from playwright.sync_api import expect

from tests.support import cases, close_to, network_of, paper_case, weakest_partner

HOUSE = paper_case("house")["expected"]


def row(app, strategy):
    return app.panel.locator(f"tr[data-strategy~={strategy}]")


def choose(app, name):
    app.panel.get_by_role("radio", name=name, exact=True).check()


def test_the_table_points_replays_and_shows_two_trees(app):
    app.show("compare")
    expect(app.page.get_by_test_id("structure")).to_contain_text(
        "circuit rank 4 and is not reducible", use_inner_text=True
    )
    expect(row(app, "exhaustive")).to_contain_text("proven optimal")
    for strategy, name in (("fold", "fold"), ("stp", "stp"), ("exhaustive", "exact")):
        shown = row(app, strategy).locator("[data-value]").get_attribute("data-value")
        assert float(shown) == close_to(HOUSE[name])
    cells = ["0.8019", "+0.025", "77%", "70%", "5"]
    expect(row(app, "fold").get_by_role("cell")).to_have_text(cells)

    expect(row(app, "exhaustive").get_by_role("button")).to_have_text(["Exhaustive", "Best"])
    expect(app.panel.locator("tr[data-strategy]")).to_have_count(5)

    lit = app.canvas.locator(".bands .lit")
    row(app, "lpr").hover()
    expect(lit).to_have_count(3)
    app.button("Best").focus()
    expect(lit).to_have_count(6)
    app.button("Two paths").click()
    expect(app.caption).to_contain_text("The second path")
    assert app.fidelity() == close_to(HOUSE["stp"])

    app.show("compare/trees")
    app.panel.get_by_label("First tree").select_option("sp")
    app.button("Side by side, on the stage").click()
    first, second = (app.page.locator(".figure-stage .tree").nth(n) for n in (0, 1))
    expect(first.locator(".tree-node")).to_have_count(3)
    expect(second.locator(".tree-node")).to_have_count(11)
    assert first.bounding_box()["x"] + first.bounding_box()["width"] < second.bounding_box()["x"]


def test_shares_are_honest_and_the_sweep_finds_the_threshold(app):
    about = app.page.get_by_test_id("about-shares")
    largest = max(cases("hard"), key=lambda case: len(case["network"]["edges"]))
    app.open_network(largest["network"], panel="compare")
    expect(about).to_contain_text(re.compile("Without a proof|not proven"))
    expect(about).to_contain_text("Exhaustive is left out")
    expect(row(app, "best")).to_contain_text("best found")
    app.button("Give each 10 s").click()
    expect(row(app, "best")).to_contain_text("searching")

    app.open_network(network_of(("A", "B", 0.8), ("A", "B", 0.6)).to_dict(), panel="compare")
    expect(about).to_contain_text("no gain to share")
    expect(row(app, "best").locator(".share")).to_have_text("–")

    app.show("compare/sweep")
    threshold = app.page.get_by_test_id("threshold")
    expect(threshold).to_have_text("Distilling starts to pay at 0.500.")
    app.click("edge:e2")
    expect(threshold).to_contain_text(f"starts to pay at {weakest_partner(0.8):.3f}, then stops")
    expect(app.panel.locator(".curve")).to_have_count(8)
    app.panel.get_by_text("Strategies to plot").click()
    app.panel.get_by_role("checkbox", name="Exhaustive").check()
    choose(app, "Fidelity")
    app.button("Sweep: show as a table").click()
    at_the_other_edge = app.panel.get_by_role("row", name=re.compile(r"^0\.80 "))
    expect(at_the_other_edge.get_by_role("cell")).to_have_text(["0.8000"] + ["0.8382"] * 8)
