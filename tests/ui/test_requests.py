from playwright.sync_api import expect

from oneshot_core import allocate
from tests.support import close_to, network_of, paper_case, paper_network
from tests.ui.driver import PHONE, link_to

TWO = paper_case("two-requests")
FRONTIER = TWO["expected"]["frontier"]


def expect_assignments(app, method, fidelities):
    cells = app.panel.get_by_test_id(f"assignment-{method}")
    expect(cells).to_contain_text(["unserved" if f is None else f"{f:.3f}" for f in fidelities])
    for cell, fidelity in zip(cells.all(), fidelities, strict=True):
        if fidelity is not None:
            assert float(cell.get_attribute("data-value")) == close_to(fidelity)


def middle_of(locator):
    locator.scroll_into_view_if_needed()
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def expect_results(app, fidelities):
    results = app.panel.get_by_test_id("step-list").locator("button.done .value")
    expect(results).to_have_text([f"{fidelity:.3f}" for fidelity in fidelities])


def test_the_papers_example_from_conflict_to_frontier(app):
    app.show("requests")
    app.button("Open the example").click()
    expect_assignments(app, "interleaved", FRONTIER[2])
    expect_assignments(app, "block", FRONTIER[3])
    expect(app.panel.get_by_test_id("frontier-status")).to_have_text("complete")
    expect(app.panel).to_contain_text("the 97 ways")
    expect(app.panel).to_contain_text("397 pairs of schedules")

    for turn in ("Turn 1 goes to request 1 (A1–A2)", "Turn 2 goes to request 2 (B1–B2)"):
        app.page.get_by_test_id("step-forward").click()
        expect(app.caption).to_contain_text(turn)

    app.panel.get_by_label("Split").fill("1")
    skewed = allocate(paper_network("two-requests"), budget=6, split=[1, 5])
    expect_assignments(app, "interleaved", skewed.fidelities)

    app.page.mouse.click(*middle_of(app.button("Replay Independent: 0.844 and 0.844")))
    expect(app.panel).to_contain_text("More than one request claims the 3 edges")
    for edge in ("e1", "e2", "e3"):
        expect(app.label(f"edge:{edge}")).to_contain_text("✕")
    expect(app.label("edge:e4")).not_to_contain_text("✕")

    app.page.mouse.click(*middle_of(app.button("Replay Frontier: 0.763 and 0.844")))
    expect_results(app, FRONTIER[0])
    app.button("Replay Frontier: 0.822 and 0.835").press("Enter")
    expect_results(app, FRONTIER[1])
    app.button("Pareto frontier: show as a table").click()
    app.button("Replay Compatible: 0.600 and 0.763").click()
    expect_results(app, (0.600, 0.763))

    app.panel.get_by_role("radio", name="Block").check()
    app.panel.get_by_label("Budget").fill("1")
    expect(app.panel).to_contain_text("A budget of 1 path cannot serve 2 requests")


def test_requests_are_added_recoloured_reordered_and_removed(app):
    house = paper_network("house")
    app.show("requests")
    app.button("Add a request").click()
    app.click("node:C")
    app.click("node:C")
    expect(app.page.get_by_text("The two ends must differ")).to_be_visible()
    app.click("node:D")
    expect_assignments(
        app,
        "block",
        allocate(house, "block", requests=[("A", "B"), ("C", "D")], budget=16).fidelities,
    )

    app.button("Add a request").press("Enter")
    expect(app.panel.get_by_label("Source of the new request")).to_be_focused()
    app.panel.get_by_label("Source of the new request").select_option("E")
    app.panel.get_by_label("Target of the new request").select_option("B")
    expect(app.panel.get_by_label("Share of request 3")).to_be_visible()
    expect(app.panel).to_contain_text("Requests 1 and 2, as if there were no others")

    app.button("Change the colour of request 3, now teal").click()
    app.button("Serve request 3 earlier").click()
    expect(app.button("Change the colour of request 2, now magenta")).to_be_visible()
    expect(app.label("node:E")).to_have_text("source 2")
    app.panel.get_by_label("Target of request 2").select_option("C")
    app.button("Remove request 1").click()
    expect_assignments(
        app,
        "block",
        allocate(house, "block", requests=[("E", "C"), ("C", "D")], budget=16).fidelities,
    )
    app.button("Undo").click()
    expect(app.label("node:A")).to_have_text("source 1")

    app.open_network(network_of(("A", "B", 0.9), requests=["AB", "BA"]).to_dict(), panel="requests")
    expect(app.panel).to_contain_text("Request 2 is unserved")
    expect(app.panel).to_contain_text("cannot both be served")


def test_a_large_frontier_is_partial_and_answers_to_touch(visit):
    names = "ABCDEFGHI"
    edges = [(a, b, 0.9 + (n * 7 % 9) / 200) for n, a in enumerate(names) for b in names[:n]]
    document = network_of(*edges, requests=["AB", "AC"]).to_dict()
    app = visit(link_to(document, panel="requests"), viewport=PHONE, has_touch=True).ready()
    app.show("requests")
    app.panel.get_by_role("button", name="Stop", exact=True).first.wait_for()
    expect(app.panel).to_contain_text("too many schedules to list every compatible pair")
    expect(app.panel.get_by_test_id("frontier-status")).to_contain_text("partial")
    app.page.touchscreen.tap(*middle_of(app.panel.get_by_label("Replay Frontier").first))
    expect(app.caption).to_contain_text("These schedules share no edge")
