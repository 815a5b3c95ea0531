from dataclasses import replace

from playwright.sync_api import expect

from oneshot_core import delivered, solve
from oneshot_core.analysis.noise.hindsight import cost_of_not_knowing
from tests.support import close_to, network_of, paper_network

HOUSE = paper_network("house")


def show(app, view):
    app.panel.get_by_label("View", exact=True).select_option(label=view)


def expect_mean(app, network, strategy="fold", **options):
    """The page comes to show the library's figure, which may differ in the last digits."""
    mean = delivered(network, solve(network, strategy=strategy), **options).mean
    app.page.wait_for_function(
        """([row, mean]) => Math.abs(document.querySelector(row)?.dataset.mean - mean) < 1e-10""",
        arg=[f".spreads [data-strategy~={strategy}]", mean],
    )


def test_the_spread_follows_sigma_the_seed_and_an_edges_override(app):
    page = app.page
    page.set_viewport_size({"width": 1440, "height": 1300})
    app.show("noise")
    expect(app.panel).to_contain_text("every fidelity is known exactly")
    page.get_by_test_id("noise-sigma").fill("0.05")
    for strategy in ("sp", "fold", "best"):
        expect_mean(app, HOUSE, strategy, sigma=0.05)
    weighted = delivered(HOUSE, solve(HOUSE), sigma=0.05).weighted_mean
    expect(page.get_by_test_id("noise-weighted")).to_have_text(f"{weighted:.3f}")
    expect(app.canvas.locator(".blur")).to_have_count(8)

    app.panel.get_by_text("2,000 draws, seed 1").click()
    app.button("Next seed").click()
    app.panel.get_by_role("radio", name="500").check()
    expect_mean(app, HOUSE, sigma=0.05, draws=500, seed=2)

    app.click("edge:e1")
    field = page.get_by_label("σ of e1", exact=True)
    field.fill("7")
    field.press("Enter")
    expect(page.get_by_role("alert")).to_contain_text("σ lies between 0 and 1")
    field.fill("40%")
    field.press("Enter")
    expect(page.get_by_test_id("noise-capped")).to_contain_text("e1 (A–C) to 0.273")
    overridden = replace(HOUSE, edges=(replace(HOUSE.edges[0], sigma=0.4), *HOUSE.edges[1:]))
    expect_mean(app, overridden, sigma=0.05, draws=500, seed=2)
    app.button("Give e1 the network's σ").click()
    expect(page.get_by_test_id("noise-capped")).to_have_count(0)

    app.panel.get_by_role("button", name="Best", exact=True).click()
    expect(page.get_by_test_id("noise-summary")).to_contain_text("Best promises 0.809")


def test_merges_curves_and_the_cost_of_not_knowing(app):
    page = app.page
    app.show("noise")
    app.button("Try σ = 0.03").click()
    show(app, "Merges")
    expect(app.panel.locator(".speck")).to_have_count(400)
    assert 100 < app.panel.locator(".speck.inside").count() < 300
    app.button("2. C–B").click()
    expect(page.get_by_test_id("region-reading")).to_contain_text("C–B, on the means")
    app.panel.get_by_text("Each speck").click()
    expect(app.canvas.locator(".marked")).to_have_count(3)

    show(app, "Hindsight")
    cost = cost_of_not_knowing(HOUSE, sigma=0.03)
    expect(app.panel).to_contain_text("first 200 draws")
    expect(app.panel).to_contain_text(f"{cost.gap:.4f} ± {cost.standard_error:.4f}")

    show(app, "Curves")
    for title, curve, k_max, x in (
        ("Delivered fidelity against σ", "FOLD", 16, 0.1),
        ("FOLD against its path budget", "σ = 0.1", 2, 2),
    ):
        app.button(f"{title}: show as a table").click()
        mean = delivered(HOUSE, solve(HOUSE, k_max=k_max), sigma=0.1).mean
        expect(page.get_by_role("row", name=f"{curve} {x} {mean:.4f}")).to_have_count(1)


def test_the_risk_weight_flips_the_route_and_empty_views_explain_themselves(app):
    app.show("noise")
    app.button("Open a risky network").click()
    summary = app.page.get_by_test_id("noise-summary")
    expect(summary).to_contain_text("A–Bold–B, of fidelity 0.920 ± 0.049")
    app.page.get_by_test_id("noise-risk").fill("0.2")
    expect(summary).to_contain_text("A–Safe–B, of fidelity 0.910 ± 0.011")
    assert app.fidelity() == close_to(0.91, 0.0005)
    show(app, "Merges")
    expect(app.panel).to_contain_text("distills nothing")

    app.open_network(network_of(("A", "R", 0.9)).to_dict(), panel="noise")
    expect(app.panel).to_contain_text("Once a path joins")
