import json
import re

from playwright.sync_api import expect

from tests.support import ROOT

LESSONS = [
    json.loads(path.read_text(encoding="utf-8"))
    for path in sorted((ROOT / "static/lessons").glob("*.json"))
]
GLOSSARY = json.loads((ROOT / "static/glossary.json").read_text(encoding="utf-8"))


def test_no_lesson_writes_a_number_of_its_own_or_an_unknown_term():
    for step in (step for lesson in LESSONS for step in lesson["steps"]):
        words = " ".join(step[part] for part in ("text", "task", "outcome"))
        assert not re.search(r"\d", re.sub(r"\{.+?\}", "", words))
        assert set(re.findall(r"\]\((\w+)\)", words)) <= set(GLOSSARY)


def test_every_lesson_can_be_walked_to_its_end(visit):
    app = visit(f"#lesson={LESSONS[0]['id']}").ready()
    card = app.page.get_by_role("region", name="Lesson")
    for lesson in LESSONS:
        for position in range(1, len(lesson["steps"]) + 1):
            expect(app.page).to_have_url(re.compile(f"#lesson={lesson['id']}&step={position}$"))
            expect(card).to_have_attribute("data-task", "open")
            app.button("Show me").click()
            expect(card).to_have_attribute("data-task", "done")
            expect(card).not_to_contain_text("…")
            expect(app.page.get_by_role("alert")).to_have_count(0)
            card.get_by_role("button", name=re.compile("Next|Finish")).click()
    expect(card).to_have_count(0)


def test_the_first_visit_offers_a_lesson_that_drives_the_real_canvas(app):
    card = app.page.get_by_role("region", name="Lesson")
    app.label("edge:e6").click()
    app.page.keyboard.type("0.77\n")
    app.button("Start the first lesson").click()
    expect(card).to_contain_text("here 0.900")
    card.get_by_role("button", name="fidelity").click()
    expect(app.page.get_by_role("note")).to_contain_text("How close a pair is")
    app.page.get_by_label("Fidelity of the selection").fill("1")
    expect(card).to_contain_text("here 1.000")
    expect(card).to_have_attribute("data-task", "done")
    app.button("Leave the lesson").click()
    expect(app.label("edge:e6")).to_have_text("0.77")
    expect(app.button("Start the first lesson")).to_have_count(0)

    app.open_from("Recent")
    expect(app.page.get_by_role("dialog").get_by_role("listitem")).to_have_text(
        [re.compile("^House")]
    )
    app.button("Close").click()

    app.page.evaluate("location.hash = 'lesson=distill&step=3'")
    expect(app.page.get_by_test_id("region-reading")).to_contain_text("Outside")
    app.page.get_by_label("Fidelity of the selection").fill("0.87")
    expect(app.page.get_by_test_id("region-reading")).to_contain_text("Inside")

    app.page.evaluate("location.hash = 'lesson=fold&step=2'")
    expect(app.page.locator(".pseudo-code [aria-current]")).to_contain_text("next best path")
    app.page.keyboard.press("p")
    for _ in range(3):
        app.page.keyboard.press("PageDown")
    expect(card).to_have_attribute("data-task", "done")
    app.page.keyboard.press("PageDown")
    expect(card).to_contain_text("3 of 4")
    expect(app.page.locator(".pseudo-code")).to_be_visible()


def test_presenting_and_help(app):
    def caption_size():
        return app.caption.evaluate("caption => parseFloat(getComputedStyle(caption).fontSize)")

    usual = caption_size()
    app.menu("Share", "Present")
    expect(app.panel).to_be_hidden()
    app.page.wait_for_function("document.fullscreenElement")
    assert caption_size() > 1.4 * usual
    for key, step in [("PageDown", 1), ("PageDown", 2), ("PageUp", 1)]:
        app.page.keyboard.press(key)
        expect(app.page.get_by_test_id("step-count")).to_contain_text(f"{step} /")
    app.page.keyboard.press("b")
    app.button("Show the screen again").click()
    app.page.keyboard.press("Escape")
    expect(app.panel).to_be_visible()

    dialog = app.page.get_by_role("dialog")
    app.page.keyboard.press("?")
    expect(dialog).to_contain_text("Play or pause")
    app.page.keyboard.press("Escape")
    for item, words in [("Glossary", "Werner state"), ("assumes", "No decay in memory")]:
        app.menu("Help", item)
        expect(dialog).to_contain_text(words)
        app.button("Close").click()
    app.menu("Help", "Dark")
    app.page.reload()
    expect(app.page.locator("body")).to_have_css("background-color", "rgb(28, 31, 39)")
