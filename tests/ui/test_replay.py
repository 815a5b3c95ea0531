import re

from playwright.sync_api import expect

from oneshot_core import solve
from tests.support import cases, close_to, network_of, paper_network
from tests.ui.driver import LAPTOP

HOUSE = paper_network("house")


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
    app.button("Formula").click()
    expect(app.page.locator(".formula")).to_contain_text("0.840·0.811")

    app.page.get_by_test_id("step-back").click()
    app.page.keyboard.press("ArrowLeft")
    expect(app.caption).to_have_text(captions[3])
    app.page.get_by_role("slider", name="Step", exact=True).fill("9")
    expect(app.caption).to_contain_text("already spent")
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


def test_the_inputs_of_an_operation_move_unless_motion_is_reduced(app):
    def moving_after_a_step():
        return app.page.evaluate(
            """() => {
                document.querySelector("[data-testid=step-forward]").click();
                return document.querySelectorAll(".morphs path").length;
            }"""
        )

    assert [moving_after_a_step() for _ in range(4)] == [0, 0, 0, 2]
    app.page.emulate_media(reduced_motion="reduce")
    assert moving_after_a_step() == 0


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
