import io
import shutil

import openpyxl
import pytest
from playwright.sync_api import expect

from tests.support import ROOT
from tests.ui.host import hosting

VERSION = "document.querySelector('meta[name=oneshot-version]').content"
# The paths in each cache, by its version.
KEPT = """async () => Object.fromEntries(await Promise.all((await caches.keys()).map(async name => [
    name.split(" ").pop(),
    (await (await caches.open(name)).keys()).map(({url}) => new URL(url).pathname).sort()])))"""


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


def files_that_need_downloads():
    """An encoding, and a library. Each with the name of a node in it."""
    graphml = """<?xml version="1.0" encoding="koi8-r"?><graphml>
        <key id="f" for="edge" attr.name="fidelity"/><graph><node id="Омск"/><node id="Тула"/>
        <edge source="Омск" target="Тула"><data key="f">0.9</data></edge></graph></graphml>"""
    yield "pair.graphml", graphml.encode("koi8-r"), "Омск"
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["source", "target", "fidelity"])
    book.active.append(["Lisbon", "Porto", 0.9])
    book.save(file)
    yield "pair.xlsx", file.getvalue(), "Lisbon"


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
    app.ready()
    for name, content, node in files_that_need_downloads():
        file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
        page.get_by_test_id("open-file").set_input_files(file)
        expect(page.get_by_text(node).first).to_be_attached()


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
