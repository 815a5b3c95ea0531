import json
import re
from pathlib import Path

from playwright.sync_api import expect

from oneshot_core import Network, plan
from tests.support import ROOT, close_to, network_of


def test_runs_with_dice_and_the_decision_tree(app):
    page, network = (
        app.page,
        Network.from_dict(json.loads((ROOT / "static/examples/three-hops.json").read_text())),
    )
    app.open_network(network_of(("A", "B", 0.9)).to_dict())
    app.show("recovery")
    expect(app.panel).to_contain_text("nothing that can fail")
    app.button("Open an example").click()
    page.get_by_label("Least fidelity").fill("0.7033")
    page.keyboard.press("Enter")
    expect(page.get_by_test_id("plan-value")).to_have_text("90.6%")
    expect(page.get_by_test_id("score-fixed")).to_contain_text("55.1%")
    expect(page.get_by_text("proven optimal among all plans")).to_be_visible()

    def force(step, outcome):
        choices = page.get_by_role("radiogroup", name=f"Outcome of step {step}", exact=True)
        choices.get_by_role("radio", name=outcome).click()
        expect(choices.get_by_role("radio", name=outcome)).to_be_checked()

    force(1, "Fails")
    expect(app.caption).to_contain_text("are lost. The plan takes another way")
    force(2, "Succeeds")
    expect(app.caption).to_contain_text("Distill the two A–C pairs")
    force(2, "Fails")
    expect(app.caption).to_contain_text("The plan has no other way")
    app.button("Last step").click()
    expect(app.caption).to_contain_text("get no pair of fidelity 0.7033")

    page.get_by_role("radio", name="Best fixed schedule").check()
    force(1, "Fails")
    expect(app.caption).to_contain_text("The schedule ends here")
    app.button("Run once").click()
    expect(app.button("Pause")).to_be_visible()
    expect(app.panel).not_to_contain_text("forced")

    summary = page.get_by_test_id("runs-summary")
    for name, exact in (("Best fixed schedule", 55.1), ("Plan", 90.6)):
        page.get_by_role("radio", name=name).check()
        app.button("Run 1,000").click()
        app.settled()
        expect(summary).to_contain_text(f"Exactly: {exact}%")
        expect(summary).to_have_attribute("data-runs", "1000")
        assert float(summary.get_attribute("data-sampled")) == close_to(exact / 100, 0.05)

    app.show("recovery/tree")
    page.locator('[data-outcomes="f"]').click()
    expect(page.get_by_test_id("step-count")).to_contain_text("2 /")
    cut = page.get_by_role("button", name=re.compile("⋯$")).first
    outcomes = cut.get_attribute("data-outcomes")
    cut.click()
    expect(page.locator(f'[data-outcomes="{outcomes}f"]')).to_be_visible()
    expect(page.locator('[data-outcomes=""]')).to_have_count(0)
    app.button("Top of the tree").click()
    expect(page.locator('[data-outcomes=""]')).to_be_visible()

    def saved(form):
        with page.expect_download() as download:
            app.button(form).click()
        return Path(download.value.path()).read_text()

    assert (
        json.loads(saved("JSON"))["steps"]
        == plan(network, min_fidelity=0.7033, time_limit=None).steps
    )
    assert saved("Graphviz").startswith("digraph")

    page.get_by_label("Goal").select_option("mean")
    expect(page.get_by_test_id("plan-value")).to_have_text("0.702")
