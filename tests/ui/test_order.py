import json

from playwright.sync_api import expect

from oneshot_core import Network, distillation_orders
from tests.support import ROOT, close_to, network_of


def expect_figures(app, network, selection, **options):
    for row in distillation_orders(network, **options):
        for figure in ("fidelity", "success_probability", "score") * (row.selection == selection):
            name, value = f"{row.order} {selection} {row.on_failure} {figure}", getattr(row, figure)
            cell = app.panel.get_by_test_id(name).first
            if figure == "fidelity":
                expect(cell).to_have_text(f"{value:.3f}")
            assert float(cell.get_attribute("data-value")) == close_to(value)


def test_from_a_single_edge_to_every_rule_and_past_the_limit(app):
    app.show("order")
    expect(app.panel).to_contain_text("With two edges the orders are all the same")
    app.click("edge:e5")
    expect(app.panel).to_contain_text("C–D has one edge")
    app.button("Add a parallel edge").click()
    expect(app.panel.get_by_role("combobox").locator(":checked")).to_have_text("C–D, 2 edges")
    app.button("Undo").click()

    app.button("Open the example").click()
    example = Network.from_dict(json.loads((ROOT / "static/examples/one-link.json").read_text()))
    expect_figures(app, example, "best-first")
    kept = app.panel.locator(".kept .result")
    expect(kept).to_have_text(["0.901", "0.881", "0.889"])
    app.panel.get_by_role("radio", name="Tournament").check()
    expect(app.caption).to_contain_text("The tournament order")
    app.button("Last step").click()
    expect(app.caption).to_contain_text("fidelity 0.889")

    app.panel.get_by_role("radio", name="Random").check()
    expect_figures(app, example, "random")
    drawn = app.panel.locator(".order-diagrams").text_content()
    app.button("Seed 1").click()
    expect(app.panel.locator(".order-diagrams")).not_to_have_text(drawn)
    app.panel.get_by_label("Edges used").fill("3")
    expect_figures(app, example, "random", strongest=3)

    crowded = network_of(*[("A", "B", 0.9)] * 20)
    app.open_network(crowded.to_dict(), panel="order")
    expect(app.panel).to_contain_text("at most 16 edges")
    expect_figures(app, crowded, "best-first", strongest=16)
