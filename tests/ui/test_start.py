import json
import re

from playwright.sync_api import expect

from tests.support import ROOT
from tests.ui.driver import link_to
from tests.ui.host import hosting

DIST = ROOT / "dist"
MOST_BYTES = 5_800_000
SQUIDASM = b"""stacks: [{name: Alice}, {name: Bob}]
links: [{stack1: Alice, stack2: Bob, typ: depolarise, cfg: {fidelity: 0.9}}]"""
# Runs each request to its end in the page's own Python.
LIVE = """requests => requests.map(inputs => {
    const ask = more => JSON.parse(python.globals.get("handle")(
        JSON.stringify({id: -1, seconds: 600, ...more})));
    const {value, error} = ask(JSON.parse(inputs));
    return JSON.stringify(error ? {error} : {value});
})"""


def static(folder):
    paths = sorted((ROOT / "static" / folder).glob("*.json"))
    return [json.loads(path.read_text(encoding="utf-8")) for path in paths]


def shipped_answers():
    page = (DIST / "index.html").read_text(encoding="utf-8")
    opening = json.loads(re.search(r'id="answers">(.*?)</script>', page, re.DOTALL)[1])
    others = json.loads((DIST / opening["more"]).read_text(encoding="utf-8"))
    assert (DIST / opening["core"]).is_dir() and others["core"] == opening["core"]
    return opening["answers"] | others["answers"], set(others["tooLong"])


def timeless(text):
    """Parsed JSON, but for how long the work took."""
    return json.loads(text, object_hook=lambda each: each | {"seconds": None})


def follow(app, fragment):
    """Go to a link, and wait until the page has drawn it and looked for its answers."""
    app.page.evaluate(
        """async fragment => {
            await new Promise(resolve => {
                addEventListener("hashchange", resolve, {once: true});
                location.hash = fragment;
            });
            for (let n = 0; n < 3; n++) await new Promise(requestAnimationFrame);
        }""",
        fragment,
    )


def open_yaml_at_the_second_attempt(app, host):
    file = {"name": "pair.yaml", "mimeType": "text/plain", "buffer": SQUIDASM}
    with host.refusing("yaml.bin"):
        app.page.get_by_test_id("open-file").set_input_files(file)
        expect(app.page.get_by_text("(yaml.bin) that could not be downloaded")).to_be_visible()
    app.page.get_by_test_id("open-file").set_input_files(file)
    expect(app.nodes).to_have_count(2)
    assert not {"openpyxl.bin", "standard.bin"} & set(host.names())


def test_examples_and_lessons_play_before_python_with_the_answers_that_it_gives(visit):
    shipped, too_long = shipped_answers()

    def assert_answered(where):
        """Only a long figure, such as a sweep, may wait."""
        assert set(boot.get_attribute("data-waiting").split()) <= too_long, where
        assert "Waiting" not in boot.inner_text(), where

    with hosting(DIST) as host:
        with host.holding("pyodide.asm.wasm"):
            with host.holding("answers.json"):
                app = visit(url=host.address)
                app.fidelity()
                first = app.caption.inner_text()
                app.page.get_by_test_id("step-forward").click()
                expect(app.caption).not_to_have_text(first)

            boot = app.page.get_by_test_id("boot-progress")
            for example in static("examples"):
                app.open_example(example["graph"]["name"])
                expect(app.nodes).to_have_count(len(example["nodes"]))
                app.fidelity()
                assert_answered(example["graph"]["name"])
            for lesson in static("lessons"):
                for step in range(1, len(lesson["steps"]) + 1):
                    follow(app, link := f"#lesson={lesson['id']}&step={step}")
                    expect(app.page.locator("body")).to_contain_text(lesson["title"])
                    assert_answered(link)

            app.open_network(static("examples")[0])
            app.page.locator("[data-label^='edge:']").first.click()
            app.page.keyboard.type("0.987\n")
            expect(boot).to_contain_text("Waiting for Python")
            assert app.result.get_attribute("data-value") is None
        app.ready().fidelity()
        archives = sorted(name for name in host.names() if name.endswith(".bin"))
        assert archives == ["core.bin", "start.bin"]
        assert sum(size for _, size in host.sent) <= MOST_BYTES

        open_yaml_at_the_second_attempt(app, host)
        live = app.page.workers[0].evaluate(LIVE, list(shipped))
    for (inputs, answer), text in zip(shipped.items(), live, strict=True):
        assert timeless(text) == timeless(json.dumps(answer)), inputs


def test_each_failure_of_the_start_is_named_and_retried_and_an_embed_stores_nothing(
    visit, new_context
):
    context = new_context(service_workers="allow")
    junk = {"content_type": "application/wasm", "body": "not what was built"}
    faults = [
        ("pyscript.js*", {"status": 503}, "pyscript.js could not be downloaded"),
        ("pyodide.asm.wasm", {"status": 404}, "pyodide.asm.wasm could not be downloaded"),
        ("pyodide.asm.wasm", junk, "WebAssembly could not be started"),
        ("start.bin", junk, "start.bin could not be downloaded"),
    ]
    # An embed that looked the service worker up would be about to register it.
    spy = "Object.defineProperty(navigator, 'serviceWorker', {get() { window.lookedUp = true }})"
    app = None
    for name, response, message in faults:
        context.route(f"**/{name}", lambda route, _, sent=response: route.fulfill(**sent))
        if app:
            app.button("Retry").click()
        else:
            fragment = link_to(static("examples")[0]) + "&embed"
            app = visit(fragment, context=context, init=spy)
        expect(app.page.get_by_role("alert")).to_contain_text(message)
        context.unroute(f"**/{name}")
    app.button("Retry").click()
    assert app.ready().fidelity() > 0.5
    assert app.page.evaluate("[window.lookedUp, localStorage.length]") == [None, 0]
    assert app.page.evaluate("caches.keys()") == []
