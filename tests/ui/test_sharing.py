"""Links, embedding and the browser's storage."""

import base64
import json
import zlib

from playwright.sync_api import expect

from tests.support import ROOT, close_to, paper_case
from tests.ui.driver import link_to

FAN = paper_case("fan")
RELEASED = json.loads((ROOT / "tests/ui/stored-v1.json").read_text(encoding="utf-8"))


def set_fidelity(app, edge, text):
    app.label(f"edge:{edge}").click()
    app.page.keyboard.type(f"{text}\n")


def shared(app, what):
    app.menu("Share", "Link or embed")
    field = app.page.get_by_role("textbox", name=what)
    expect(field).not_to_have_value("")
    text = field.input_value()
    app.button("Close").click()
    return text


def without_python(context):
    """Storage and links need no Python, and leaving it out saves its start."""
    context.route("**/loader.js*", lambda route: route.abort())
    return context


def test_a_link_brings_back_the_view_and_an_embed_replays_it(app, visit, site):
    set_fidelity(app, "e6", "0.8")
    app.page.get_by_label("Strategy", exact=True).select_option("stp")
    expect(app.page.get_by_test_id("result-status")).to_contain_text("proven")
    for _ in range(3):
        app.page.get_by_test_id("step-forward").click()
    app.show("edges")
    caption, fidelity = app.caption.inner_text(), app.fidelity()

    other = visit(shared(app, "Link to this view").removeprefix(site)).ready()
    expect(other.caption).to_have_text(caption)
    expect(other.page.get_by_role("heading", name="Table of edges")).to_be_visible()
    assert other.settled().fidelity() == fidelity

    snippet = shared(app, "Embed code")
    other.page.goto(f"{site}assets/")
    other.page.set_content(snippet)
    frame = other.page.frame_locator("iframe")
    expect(frame.get_by_test_id("step-caption")).to_have_text(caption)
    expect(frame.get_by_role("tablist")).to_be_hidden()
    frame.get_by_test_id("step-forward").click()
    expect(frame.get_by_test_id("step-caption")).not_to_have_text(caption)


def test_a_bad_link_gets_a_message_and_keeps_the_drawing(visit, new_context):
    good = link_to(FAN["network"])
    bomb = base64.urlsafe_b64encode(zlib.compress(b" " * 30_000_000)).decode().strip("=")
    flipped = good[:60] + ("A" if good[60] != "A" else "B") + good[61:]
    app = visit(good[:-20], context=without_python(new_context()))
    for fragment, cause in [
        (good[:-30], "damaged or cut short"),
        (good.replace("v=1", "v=2"), "newer Oneshot"),
        (flipped, "damaged or cut short"),
        (f"#v=1&data={bomb}", "more than 20 MB"),
        (link_to(FAN["network"] | {"edges": [{"id": "e"}]}), "do not fit together"),
    ]:
        app.button("Dismiss").click()
        app.page.evaluate("hash => { location.hash = hash }", fragment)
        expect(app.page.locator(".toast")).to_contain_text(cause)
        expect(app.label("edge:e5")).to_have_text("0.94")


def test_own_drawings_outlive_reloads_links_and_other_tabs(visit, new_context):
    context = without_python(new_context())
    first = visit(context=context)
    set_fidelity(first, "e6", "0.61")
    first.page.reload()
    expect(first.label("edge:e6")).to_have_text("0.61")

    second = visit(context=context)
    set_fidelity(second, "e6", "0.62")
    set_fidelity(first, "e5", "0.63")
    for app in (first, second):
        app.page.reload()
    expect(first.label("edge:e6")).to_have_text("0.61")
    expect(first.label("edge:e5")).to_have_text("0.63")
    expect(second.label("edge:e6")).to_have_text("0.62")
    expect(second.label("edge:e5")).to_have_text("0.94")

    second.page.close()
    first.open_network(FAN["network"])
    for _ in range(2):
        first.open_example("Two requests")
    first.open_from("Recent")
    entries = first.page.locator(".recent strong")
    expect(entries).to_have_text(["Two requests", "Untitled network", "House", "House"])
    kept = set()
    for position in (2, 3):
        entries.nth(position).click()
        kept.add(first.label("edge:e6").text_content())
        first.open_from("Recent")
    assert kept == {"0.61", "0.62"}
    first.button("Delete Two requests").click()
    first.button("Delete for good").click()
    expect(entries).to_have_count(3)


def test_what_version_1_stored_still_opens(visit, site):
    stored = json.dumps(RELEASED["storage"])
    app = visit(init=f"Object.assign(localStorage, {stored})").ready()
    assert app.fidelity() == close_to(RELEASED["fidelities"]["storage"])
    app.page.goto(site + RELEASED["link"])
    expect(app.page.get_by_test_id("step-count")).to_contain_text("2 /")
    assert app.fidelity() == close_to(RELEASED["fidelities"]["link"])


def test_blocked_storage_gives_a_message_and_a_working_page(visit):
    app = visit(
        init="""for (const name of ["localStorage", "sessionStorage", "indexedDB"])
            Object.defineProperty(window, name, {
                get() { throw new DOMException("", "SecurityError") } })"""
    ).ready()
    expect(app.page.get_by_role("alert")).to_contain_text("storage is blocked")
    set_fidelity(app, "e6", "0.99")
    assert app.fidelity() > 0.9


def test_full_or_corrupt_storage_gives_a_message_and_loses_nothing(visit, new_context):
    fill = """localStorage["oneshot.network.x"] = "{oops";
        for (let size = 1 << 22, n = 0; size; )
            try { localStorage[n++] = "x".repeat(size) } catch { size >>= 1 }"""
    app = visit(context=without_python(new_context()), init=fill)
    expect(app.page.locator(".toast")).to_contain_text("damaged")
    set_fidelity(app, "e6", "0.7")
    expect(app.page.locator(".toast").last).to_contain_text("storage is full")
    expect(app.label("edge:e6")).to_have_text("0.70")
    app.open_from("Recent")
    expect(app.page.get_by_role("textbox", name="Stored text")).to_have_value("{oops")
