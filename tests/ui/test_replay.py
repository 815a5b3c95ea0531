import re

from playwright.sync_api import expect

from oneshot_core import Hardware, solve
from tests.support import cases, close_to, network_of, paper_network
from tests.ui.driver import LAPTOP

HOUSE = paper_network("house")


def bottom_of(element):
    box = element.bounding_box()
    return box["y"] + box["height"]


def test_steps_through_fold_with_the_captions_of_the_core(app):
    captions = solve(HOUSE).explain()
    count = app.page.get_by_test_id("step-count")
    for caption in captions[1:6]:
        app.page.get_by_test_id("step-forward").click()
        expect(app.caption).to_have_text(caption)
    expect(app.pairs).to_have_accessible_name("Pair C–B, fidelity 0.862, made by distill")
    expect(app.canvas.locator(".edges .spent")).to_have_count(3)
    expect(app.page.get_by_test_id("region-reading")).to_contain_text("Inside")
    expect(app.page.get_by_test_id("fidelity-so-far")).to_contain_text("0.797")
    expect(app.panel.locator(".tree-node.pending")).to_have_count(2)
    app.page.set_viewport_size({"width": 1280, "height": 720})
    app.button("Formula").click()
    formula = app.page.locator(".formula")
    expect(formula).to_contain_text("0.840·0.811")
    for node in app.nodes.all():
        expect(node).to_be_in_viewport(ratio=1)
    assert max(bottom_of(node) for node in app.nodes.all()) < formula.bounding_box()["y"]
    app.button("Formula").click()

    app.page.get_by_test_id("step-back").click()
    app.page.keyboard.press("ArrowLeft")
    expect(app.caption).to_have_text(captions[3])
    app.page.get_by_role("slider", name="Step", exact=True).fill("9")
    expect(app.caption).to_contain_text("6 candidates change nothing")
    expect(count).to_have_text("9–25 / 27")
    rows = app.page.get_by_test_id("step-list").get_by_role("listitem")
    expect(rows).to_have_count(len(captions) - 16)
    app.page.get_by_test_id("step-forward").click()
    expect(app.caption).to_have_text(captions[26])
    app.page.get_by_test_id("step-back").click()
    app.button("Unfold").click()
    expect(app.caption).to_have_text(captions[9])
    expect(rows).to_have_count(len(captions))
    app.button("Steps 9 to 25, one by one").click()
    expect(count).to_have_text("9–25 / 27")
    app.button("Play").click()
    expect(count).to_have_text("26 / 27")
    for step in (25, 9):
        app.open_network(HOUSE.to_dict(), step=step)
        expect(app.caption).to_have_text(captions[step])
    expect(app.label("edge:e6")).to_contain_text("✕")
    app.page.set_viewport_size({"width": 820, "height": 1180})
    assert app.page.get_by_role("slider", name="Step", exact=True).bounding_box()["width"] > 60
    app.page.set_viewport_size(LAPTOP)

    app.page.get_by_label("Show refusals").uncheck()
    expect(app.page.get_by_test_id("step-list")).not_to_contain_text("spent")
    app.page.get_by_label("Speed").select_option("4")
    app.button("Play").click()
    expect(app.caption).to_have_text(captions[-1])
    expect(app.button("Play")).to_be_visible()
    app.button("First step").click()
    expect(count).to_have_text(f"0 / {len(captions) - 1}")

    app.page.get_by_test_id("step-list").get_by_text("Swap at D").hover()
    expect(app.canvas.locator(".bands .lit")).to_have_count(2)
    expect(app.panel.locator(".tree-node.swap.lit")).to_have_count(1)


def test_the_qubits_are_measured_as_the_circuit_says(app):
    page, motion = app.page, app.canvas.locator(".motion")
    forward = page.get_by_test_id("step-forward").click
    page.clock.install()
    page.clock.pause_at(page.evaluate("Date.now() / 1000 + 60"))

    def holders(state):
        """The nodes within whose rims the qubits of a state lie."""
        return app.canvas.evaluate(
            """(svg, state) => [...svg.querySelectorAll(`.qubits ${state}`)].map(qubit => {
                const [x, y] = [qubit.cx.baseVal.value, qubit.cy.baseVal.value];
                const disc = [...svg.querySelectorAll(".disc")]
                    .find(each => each.isPointInFill(new DOMPoint(x, y)));
                return disc.parentElement.textContent;
            }).sort().join("")""",
            state,
        )

    def played():
        """What the animation says, in order."""
        said = {}
        for _ in range(15):
            page.clock.run_for(200)
            said |= dict.fromkeys(motion.locator(".doing, .bits").all_text_contents())
        expect(motion).to_have_count(0)
        return list(said)

    assert holders(".qubit") == "AAABBBCCCCDDDDEE"
    app.click("edge:e5")
    for _ in range(4):
        forward()
    assert played() == ["D: Bell measurement", "2 bits"]
    assert (holders(".measured"), holders(".swap")) == ("DD", "BC")
    selected, other = (app.shape(f"edge:{edge}").locator(".line") for edge in ("e5", "e4"))
    expect(selected).to_have_css("stroke", other.evaluate("line => getComputedStyle(line).stroke"))
    expect(app.canvas.locator(".bands .lit")).to_have_count(0)

    app.button("Circuit").click()
    gates = page.get_by_test_id("step-circuit").locator("[data-gate] title")
    weights = page.get_by_role("table", name="Bell weights").locator("tbody tr")
    expect(gates).to_contain_text(["CNOT", "Hadamard", "Measure", "Measure", "X, if", "Z, if"])
    forward()
    assert played() == ["C: CNOT", "B: CNOT", "C: measure", "B: measure", "1", "1 = 1: keep"]
    assert (holders(".measured"), holders(".distill")) == ("BCDD", "BC")
    expect(gates).to_contain_text(["CNOT", "CNOT", "Measure", "Measure", "results agree"])
    expect(weights).to_contain_text(["Kept0.8400.053", "Measured0.8110.063", "After0.8620.046"])

    # The better pair's qubits stay, whichever input it is.
    for inputs in (["#e1", "#e2"], ["#e2", "#e1"]):
        page.clock.resume()
        app.open_network(HOUSE.to_dict(), program=[*inputs, "distill", "#e6", "swap"], step=2)
        of_e1_and_e2 = app.canvas.locator(".qubits > :nth-child(-n + 4)")
        expect(of_e1_and_e2).to_have_class(["qubit measured now"] * 2 + ["qubit distill"] * 2)

    app.button("First step").click()
    page.emulate_media(reduced_motion="reduce")
    forward()
    forward()
    assert holders(".measured.now") == "AC"
    assert motion.count() == 0
    page.emulate_media(reduced_motion="no-preference")
    app.button("Show the qubits").click()
    forward()
    expect(motion.locator("path")).to_have_count(2)
    assert holders(".qubit") == ""

    twins = network_of(("A", "B", 0.85), ("A", "B", 0.85)).to_dict()
    app.open_network(twins, panel="recovery", **{"recovery.floor": 0.87, "recovery.forced": "f"})
    expect(app.button("Last step")).to_be_enabled()
    page.clock.pause_at(page.evaluate("Date.now() / 1000 + 60"))
    forward()
    assert played()[-1] == "1 ≠ 0: discard"
    assert holders(".lost") == "AABB"
    expect(app.pairs).to_have_count(0)


def test_the_region_is_the_hardwares_and_its_axes_hold_still(app):
    figure = app.page.get_by_role("figure").filter(has_text="Purifiable region")
    lens, ideal = figure.locator(".lens"), figure.locator(".ideal-lens")
    twins = network_of(("A", "B", 0.85), ("A", "B", 0.83))
    app.open_network(twins.to_dict())
    app.fidelity()
    app.click("edge:e2")
    axes, dot = figure.locator(".axes").text_content(), figure.locator(".dot").bounding_box()
    slider = app.page.get_by_label("Fidelity of the selection").bounding_box()
    app.page.mouse.move(slider["x"] + 0.75 * slider["width"], slider["y"] + 12)
    app.page.mouse.down()
    for share in (0.68, 0.4):
        app.page.mouse.move(slider["x"] + share * slider["width"], slider["y"] + 12)
        app.settled()
        assert figure.locator(".axes").text_content() == axes
        assert figure.locator(".dot").bounding_box()["y"] > dot["y"] + 5
    app.page.mouse.up()
    expect(figure.locator(".axes")).not_to_have_text(axes)

    def open_on(step=0, **values):
        app.open_network(twins.with_hardware(Hardware(**values)).to_dict(), step=step)

    open_on(gate_error=0.03, readout_error=0.03)
    expect(figure).to_contain_text("only between 0.698 and 0.867")
    app.button("Show the whole region").click()
    assert 0 < lens.bounding_box()["width"] < 0.4 * ideal.bounding_box()["width"]
    open_on(gate_error=0.034, readout_error=0.034)
    expect(figure).to_contain_text("noise has closed the region")
    expect(lens).to_have_attribute("d", "")
    open_on(step=4, protocol="dejmps")
    expect(figure).to_contain_text("holds for Werner pairs that are ready together")
    expect(figure.get_by_role("row").last).to_have_text(re.compile(r"After0\.8\d\d0\.007"))

    small = figure.locator(".probe-surface").bounding_box()
    app.button("Purifiable region: show large").click()
    box = app.page.locator(".figure-stage .probe-surface").bounding_box()
    assert box["height"] > 2 * small["height"]
    app.page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    expect(app.page.get_by_test_id("region-reading")).to_contain_text("Probef₁0.75")


def test_the_probe_options_strategies_and_examples(app):
    probe = app.page.get_by_test_id("region-probe")
    reading = app.page.get_by_test_id("region-reading")
    box = probe.bounding_box()
    middle = (box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    app.drag(middle, (box["x"] + 3, box["y"] + 3))
    expect(reading).to_have_text(re.compile("Probe.*Success.*Outside"))
    app.page.mouse.click(middle[0] + 30, middle[1] - 20)
    expect(reading).to_contain_text("Inside")

    app.page.get_by_test_id("k-max").fill("2")
    assert app.fidelity() == close_to(solve(HOUSE, k_max=2).fidelity)
    app.page.get_by_test_id("k-max").evaluate(
        """slider => {
            slider.value = 15;
            slider.dispatchEvent(new Event("input", {bubbles: true}));
            document.querySelector("[data-testid=step-forward]").click();
        }"""
    )
    expect(app.caption).to_contain_text("The best single path")
    app.page.get_by_test_id("k-max").fill("16")
    for case in cases("paper")[:4]:
        app.open_example(case["name"].split("-")[0].title())
        assert app.fidelity() == close_to(case["expected"]["fold"])

    app.open_example("House")
    app.page.get_by_label("Strategy", exact=True).select_option("best")
    expect(app.page.get_by_test_id("result-status")).to_contain_text("proven optimal")
    assert app.fidelity() == close_to(solve(HOUSE, strategy="best").fidelity)


def test_the_weight_and_the_order_of_swaps(app):
    edges = [
        ("A", "B", 0.66),
        ("A", "C", 0.89),
        ("C", "D", 0.89),
        ("D", "E", 0.89),
        ("E", "B", 0.89),
    ]
    network = network_of(*edges)
    app.open_network(network.to_dict(), strategy="sp")
    assert app.fidelity() == 0.66
    app.panel.get_by_text("Options").click()
    app.page.get_by_label("Negativity").check()
    assert app.fidelity() == close_to(solve(network, strategy="sp", weight="negativity").fidelity)
    swaps = app.page.get_by_test_id("step-list").locator(".swap .title")
    expect(swaps).to_have_text(["Swap at C", "Swap at D", "Swap at E"])
    app.page.get_by_label("Balanced tree").check()
    expect(swaps).to_have_text(["Swap at C", "Swap at E", "Swap at D"])


def test_the_canvas_works_before_python_and_a_failed_start_can_be_retried(visit, new_context):
    context = new_context(service_workers="block")
    context.route("**/*.wasm", lambda route: route.fulfill(status=404))
    app = visit(context=context)
    expect(app.page.get_by_role("alert")).to_contain_text(
        "pyodide.asm.wasm could not be downloaded"
    )
    app.label("edge:e6").click()
    app.page.keyboard.type("0.99\n")
    expect(app.label("edge:e6")).to_have_text("0.99")
    context.unroute("**/*.wasm")
    app.button("Retry").click()
    expect(app.page.get_by_test_id("boot-progress")).to_be_visible()
    assert app.ready().fidelity() > 0.9
