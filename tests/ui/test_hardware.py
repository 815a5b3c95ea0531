import pytest
from playwright.sync_api import expect

from oneshot_core import Hardware, Network, evaluate, hardware_sweep, solve
from tests.hardware import Model
from tests.support import paper_network

HOUSE = paper_network("house")
CHAIN = {
    "version": 2,
    "hardware": {"coherence_time": 0.01},
    "nodes": [{"id": node} for node in "ACDB"],
    "edges": [
        {"id": f"e{n}", "source": a, "target": b, "fidelity": 0.95, "km": 100}
        for n, (a, b) in enumerate(["AC", "CD", "DB"], 1)
    ],
    "requests": [{"source": "A", "target": "B"}],
}


def test_sliders_sweep_and_timeline(app):
    page = app.page
    words, box = page.get_by_test_id("hardware"), page.get_by_role("dialog", name="Hardware")

    def expect_result(**values):
        expected = solve(HOUSE.with_hardware(Hardware(**values))).fidelity
        assert app.settled().fidelity() == pytest.approx(expected, abs=1e-9)

    def choose(name):
        box.get_by_role("radio", name=name, exact=True).click()

    def type_in(name, text):
        box.get_by_role("textbox", name=name).fill(text)
        page.keyboard.press("Enter")

    expect(words).to_have_text("ideal hardware")
    words.click()
    choose("Linear-optics swaps")
    expect(words).to_have_text("50% swap success")
    choose("1%")
    expect(words).to_have_text("1% gate error, 1% readout error")
    expect_result(gate_error=0.01, readout_error=0.01)
    type_in("Readout error", "2")
    expect(page.get_by_role("alert")).to_contain_text("between 0 and 50%")
    type_in("Readout error", "0.5%")
    choose("DEJMPS")
    expect(words).to_have_text("1% gate error, 0.5% readout error, DEJMPS")
    expect_result(gate_error=0.01, readout_error=0.005, protocol="dejmps")

    choose("Ideal")
    type_in("Coherence time", "20 ms")
    expect(box).to_contain_text("Nothing takes time, so nothing decays")
    app.button("Try 1 ms").click()
    expect(box).not_to_contain_text("nothing decays")
    expect_result(coherence_time=0.02, gate_time=0.001)

    choose("Ideal")
    track = box.get_by_role("slider", name="Gate error").bounding_box()
    middle = track["y"] + track["height"] / 2
    app.drag((track["x"] + 8, middle), (track["x"] + track["width"] / 2, middle))
    expect(words).to_have_text("3% gate error")
    page.keyboard.press("Escape")
    expect(box).to_be_hidden()
    app.button("Undo").click()
    expect(words).to_have_text("ideal hardware")

    words.click()
    expect(box).to_contain_text("Gate error")
    page.keyboard.press("Escape")
    expect(box).to_be_hidden()
    words.click()
    app.button("When does distilling stop paying?").click()
    sweep = hardware_sweep(HOUSE, time_limit=None)
    expect(page.get_by_test_id("break-even")).to_contain_text(f"{100 * sweep.break_even:.3g}%")
    chart = page.locator('[data-figure="Hardware sweep"]')
    expect(chart).to_contain_text(f"break-even, {100 * sweep.break_even:.3g}%")
    expect(chart.locator(".curve path").first).to_have_css("fill", "none")
    expect(chart.locator(".curve")).to_have_count(4)
    app.button("Hardware sweep: show as a table").click()
    noisy = HOUSE.with_hardware(Hardware(gate_error=0.02, readout_error=0.02))
    rerun = evaluate(noisy, solve(HOUSE, strategy="best")).fidelity
    row = page.get_by_role("row").filter(has=page.get_by_text("2%", exact=True))
    expect(row).to_contain_text(f"{rerun:.4f}")
    page.get_by_label("What to vary").select_option(label="Coherence time")
    expect(app.panel).to_contain_text("Nothing takes time")

    app.open_network(CHAIN, strategy="sp", swapOrder="linear")
    rows, model = page.locator(".timeline .pair-row"), Model(Network.from_dict(CHAIN))
    expect(rows).to_have_count(5)
    waited = model.wait(model.edges["e3"].state, "DB", model.signal("A", "C"))[0]
    expect(rows.nth(3)).to_have_text(f"D–B0.950 → {waited:.3f}")
    rows.nth(3).hover()
    expect(app.canvas.locator(".bands .lit")).to_have_count(1)
    app.label("edge:e2").hover()
    expect(page.locator(".timeline .lit")).to_have_text("C–D0.950")
    rows.nth(2).click()
    expect(app.caption).to_contain_text("Swap at C")
    expect(page.locator(".timeline .ahead")).to_have_count(1)
    page.get_by_test_id("step-forward").click()
    expect(page.locator(".timeline .ahead")).to_have_count(0)
