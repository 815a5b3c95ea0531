import shutil

from playwright.sync_api import expect

from tests.support import ROOT, close_to, paper_case
from tests.ui.driver import serving

HOUSE = paper_case("house")["expected"]["fold"]
VERSION = "document.querySelector('meta[name=oneshot-version]').content"


def installed(app):
    app.ready().page.wait_for_function("navigator.serviceWorker.controller", timeout=60_000)
    return app


def test_works_with_the_server_gone_importers_included(visit):
    with serving(ROOT) as address:
        app = installed(visit(url=f"{address}dist/", service_workers="allow"))
    session = app.page.context.new_cdp_session(app.page)
    session.send("Network.clearBrowserCache")
    app.page.reload()
    assert app.ready().fidelity() == close_to(HOUSE)
    gml = b"graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 fidelity 0.77 ] ]"
    file = {"name": "pair.gml", "mimeType": "text/plain", "buffer": gml}
    app.page.get_by_test_id("open-file").set_input_files(file)
    expect(app.label("edge:e1")).to_have_text("0.77")


def publish(folder, old, new):
    """Make the site in `folder` another version."""
    for name in ("index.html", "service-worker.js"):
        path = folder / name
        path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


def test_a_deployment_replaces_the_old_one_only_when_it_is_whole(visit, tmp_path):
    folder = shutil.copytree(ROOT / "dist", tmp_path / "site")
    with serving(folder) as address:
        app = installed(visit(url=address, service_workers="allow"))
        old = app.page.evaluate(VERSION)
        update = """async () => {
            const registration = await (await navigator.serviceWorker.ready).update();
            const worker = registration.installing ?? registration.waiting;
            while (worker && !["activated", "redundant"].includes(worker.state))
                await new Promise(resolve => setTimeout(resolve, 50));
            return worker?.state;
        }"""

        script = next(folder.glob("core-*")) / "worker.py"
        whole = script.read_bytes()
        publish(folder, old, "second")
        script.write_bytes(b"# still uploading")
        app.page.context.new_cdp_session(app.page).send("Network.clearBrowserCache")
        assert app.page.evaluate(update) == "redundant"
        app.page.reload()
        assert app.page.evaluate(VERSION) == old
        assert app.ready().fidelity() == close_to(HOUSE)

        script.write_bytes(whole)
        # The first may join the page's own attempt, which began while the file was incomplete.
        assert any(app.page.evaluate(update) != "redundant" for _ in range(3))
        expect(app.page.locator(".toast")).to_contain_text("new version")
        with app.page.expect_navigation():
            app.button("Reload").click()
        assert app.page.evaluate(VERSION) == "second"
        assert app.ready().fidelity() == close_to(HOUSE)
        names = """async () => {
            for (let n = 0; n < 100 && (await caches.keys()).length > 1; n++)
                await new Promise(resolve => setTimeout(resolve, 100));
            return caches.keys();
        }"""
        assert [name.split()[-1] for name in app.page.evaluate(names)] == ["second"]
