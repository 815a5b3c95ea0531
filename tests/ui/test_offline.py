import shutil

import pytest
from playwright.sync_api import expect

from tests.support import ROOT
from tests.ui.host import hosting

VERSION = "document.querySelector('meta[name=oneshot-version]').content"
# The paths in each cache, by its version.
KEPT = """async () => Object.fromEntries(await Promise.all((await caches.keys()).map(async name => [
    name.split(" ").pop(),
    (await (await caches.open(name)).keys()).map(({url}) => new URL(url).pathname).sort()])))"""
# Python's own import statement is all that it takes.
LATE_IMPORTS = """
import difflib, io, openpyxl, yaml
book, file = openpyxl.Workbook(), io.BytesIO()
book.active.append([yaml.safe_load("a: 0.9")["a"], b"\\xe9".decode("koi8-r")])
book.save(file)
repr(list(openpyxl.load_workbook(file).active.values))"""


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(ROOT / "dist", tmp_path / "site")


def installed(app):
    app.ready().page.wait_for_function("navigator.serviceWorker.controller", timeout=120_000)
    return app


def wait_for_caches(page, condition):
    """Caches send no events, so they are polled."""
    page.evaluate(f"void setInterval(async () => window.kept = await ({KEPT})(), 200)")
    page.wait_for_function(f"window.kept && ({condition})", timeout=120_000)


def test_works_with_the_server_gone_even_after_a_wipe_and_leaves_other_apps_alone(visit, folder):
    (folder / "gallery" / "holiday.html").write_text("<title>Another app</title>")
    with hosting(folder) as host:
        app = installed(visit(url=host.address, service_workers="allow"))
        page = app.page
        other = page.context.new_page()
        assert not other.goto(f"{host.address}gallery/holiday.html").from_service_worker
        assert other.goto(f"{host.address}gallery/index.json").from_service_worker
        other.close()

        ((version, paths),) = page.evaluate(KEPT).items()
        page.evaluate("async () => caches.delete((await caches.keys())[0])")
        page.reload()
        wait_for_caches(page, f"kept['{version}']?.length === {len(paths)}")
    page.context.new_cdp_session(page).send("Network.clearBrowserCache")
    page.reload()
    gml = b"graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 fidelity 0.77 ] ]"
    file = {"name": "pair.gml", "mimeType": "text/plain", "buffer": gml}
    app.ready().page.get_by_test_id("open-file").set_input_files(file)
    expect(app.label("edge:e1")).to_have_text("0.77")
    (worker,) = page.workers
    assert worker.evaluate("code => python.runPython(code)", LATE_IMPORTS) == "[(0.9, 'И')]"


def publish(folder, old, new):
    """Make the site in `folder` another version."""
    for name in ("index.html", "service-worker.js"):
        path = folder / name
        path.write_text(path.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")


def test_a_deployment_replaces_the_old_one_only_when_it_is_whole(visit, folder):
    update = """async () => {
        const registration = await navigator.serviceWorker.ready;
        const outcome = new Promise(resolve => {
            registration.onupdatefound = () => {
                const worker = registration.installing;
                worker.onstatechange = () => resolve(worker.state);
            };
        });
        await registration.update();
        return outcome;
    }"""
    with hosting(folder) as host:
        app = installed(visit(url=host.address, service_workers="allow"))
        page, old = app.page, app.page.evaluate(VERSION)
        archive = next(folder.glob("library-*/yaml.bin"))
        whole = archive.read_bytes()
        archive.write_bytes(whole[:1000])
        publish(folder, old, "second")
        assert page.evaluate(update) == "redundant"

        # A visit starts an update, and the browser merges later ones into it. So the last file
        # is held back, not broken: that one attempt waits for it, and must then succeed.
        with host.holding(archive.name):
            page.reload()
            assert app.ready().page.evaluate(VERSION) == old
            expect(page.locator(".toast")).to_have_count(0)
            archive.write_bytes(whole)
        expect(page.locator(".toast")).to_contain_text("new version")
        with page.expect_navigation():
            app.button("Reload").click()
        assert app.ready().page.evaluate(VERSION) == "second"
        wait_for_caches(page, "Object.keys(kept).join() === 'second'")
