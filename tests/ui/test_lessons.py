import re

from playwright.sync_api import expect

from tests.bridge.test_lessons import LESSONS
from tests.ui.driver import LAPTOP, PHONE

# What is drawn but cannot be seen without scrolling, or lies under something else.
OUT_OF_SIGHT = """() => {
    const cut = [...document.querySelectorAll(".panel, .lesson, .panel figure *")]
        .filter(box => box.checkVisibility() && /auto|scroll/.test(getComputedStyle(box).overflowY))
        .filter(box => box.scrollHeight > box.clientHeight + 1
            || box.scrollWidth > box.clientWidth + 1);
    const things = "main :is(button, select, input[type=range]), .network .nodes .disc";
    const covered = [...document.querySelectorAll(things)].filter(thing => {
        if (!thing.checkVisibility({visibilityProperty: true})) return false;
        const {x, y, width, height} = thing.getClientRects()[0];
        const top = document.elementFromPoint(x + width / 2, y + height / 2);
        return !top || !(thing.closest(".drawing") ?? thing.parentElement).contains(top);
    });
    return [...cut, ...covered].map(each => each.outerHTML.slice(0, 120));
}"""


def check_step(app, shows):
    page = app.settled().page
    assert page.evaluate(OUT_OF_SIGHT) == [], page.url
    for part, element in {
        "tools": page.get_by_role("toolbar", name="Drawing tools"),
        "transport": page.get_by_test_id("step-forward"),
        "result": app.result,
        "result.strategy": page.get_by_label("Strategy", exact=True),
        "tabs": page.get_by_role("tablist"),
        "replay.steps": page.get_by_test_id("step-list"),
        "replay.options": page.get_by_text("Negativity"),
    }.items():
        used = any(f"{each}.".startswith(f"{part}.") for each in shows)
        assert used or not element.is_visible(), (page.url, part)


def test_every_lesson_can_be_walked_to_its_end_with_all_of_it_on_screen(visit):
    screen = {"viewport": {"width": 1280, "height": 720}, "reduced_motion": "reduce"}
    app = visit(f"#lesson={LESSONS[0]['id']}", **screen).ready()
    card = app.page.get_by_role("region", name="Lesson")
    for lesson in LESSONS:
        for position, step in enumerate(lesson["steps"], 1):
            expect(app.page).to_have_url(re.compile(f"#lesson={lesson['id']}&step={position}$"))
            expect(card).to_have_attribute("data-task", "open")
            check_step(app, step["shows"])
            app.button("Show me").click()
            expect(card).to_have_attribute("data-task", "done")
            check_step(app, step["shows"])
            expect(card).not_to_contain_text("…")
            expect(app.page.get_by_role("alert")).to_have_count(0)
            card.get_by_role("button", name=re.compile("Next|Finish")).click()
    expect(card).to_have_count(0)
    app.button("Learn").click()
    expect(app.page.get_by_role("img", name="finished")).to_have_count(len(LESSONS))


def test_a_lesson_says_only_what_holds_and_keeps_its_place(visit):
    # As the first release left its storage.
    stored = "localStorage['oneshot.welcomed'] = 'yes'; localStorage['oneshot.solved'] = '\\nTwins'"
    app = visit(init=stored).ready()
    page, card = app.page, app.page.get_by_role("region", name="Lesson")

    def set_fidelity(edge, text):
        app.label(f"edge:{edge}").click()
        page.keyboard.type(f"{text}\n")

    app.button("Learn").click()
    expect(page.get_by_role("menu")).to_contain_text("1 of")
    expect(page.get_by_role("img", name="finished")).to_have_count(0)
    page.get_by_role("menuitem", name="Neither fixed order").click()
    page.set_viewport_size(PHONE)
    page.get_by_label("Strategy", exact=True).select_option("pts")
    page.set_viewport_size(LAPTOP)
    expect(card.locator(".outcome")).to_contain_text("purifying first wins")
    for edge in ("e1", "e3"):
        set_fidelity(edge, 0.6)
    expect(card.locator(".outcome")).to_have_text(
        "That gives 0.730. With these fidelities the two orders tie."
    )
    app.drag(app.at("node:A"), app.at("node:B"))
    expect(card).to_contain_text("no longer apply")
    expect(card).not_to_contain_text("orders tie")
    app.button("Put it back").click()
    expect(card).to_have_attribute("data-task", "open")
    expect(app.edges).to_have_count(4)

    app.button("Next").click()
    app.button("Undo").click()
    expect(card).to_contain_text("1 of 3")
    app.button("Redo").click()
    expect(card).to_contain_text("2 of 3")
    page.go_back()
    expect(card).to_contain_text("1 of 3")
    page.go_back()
    expect(card).to_have_count(0)
    expect(page.locator(".network-title")).to_have_text("House")

    page.evaluate("location.hash = 'lesson=distill&step=3'")
    expect(card).to_contain_text("would give 0.833")
    set_fidelity("e1", 0.4)
    expect(card).to_contain_text("no longer makes its point")

    page.evaluate("location.hash = 'lesson=uncertainty&step=2'")
    expect(card).to_have_attribute("data-task", "open")
    figures = re.search(r"delivers (\S+), give or take (\S+)\.", card.inner_text())
    expect(page.get_by_test_id("noise-summary")).to_contain_text(" ± ".join(figures.groups()))
    app.button("Show me").click()
    expect(card).to_have_attribute("data-task", "done")
    page.reload()
    expect(card).to_contain_text("2 of 2")
    app.button("Learn").click()
    ticked = page.get_by_role("menuitem").filter(has=page.get_by_role("img", name="finished"))
    expect(ticked).to_have_text([re.compile("uncertain")])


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
    steps = app.page.get_by_test_id("step-list")
    app.page.keyboard.press("End")
    app.button("Show the panel").click()
    expect(steps.locator("[aria-current]")).to_be_in_viewport(ratio=0.95)
    app.page.keyboard.press("Home")
    expect(steps.locator("[aria-current]")).to_be_in_viewport(ratio=0.95)
    app.button("Operation tree: show large").click()
    app.button("Show the panel").click()
    expect(app.page.locator(".figure-stage svg[data-figure]")).to_be_in_viewport(ratio=0.95)
    expect(app.canvas).to_be_hidden()
    app.page.keyboard.press("Escape")
    expect(app.canvas).to_be_visible()
    expect(app.panel).to_be_hidden()
    app.page.keyboard.press("b")
    app.button("Show the screen again").click()
    app.page.keyboard.press("Escape")
    expect(app.panel).to_be_visible()

    dialog = app.page.get_by_role("dialog")
    app.page.keyboard.press("?")
    expect(dialog).to_contain_text("Play or pause")
    app.page.keyboard.press("Escape")
    for item, words in [("Glossary", "Werner state"), ("assumes", "Each can be spent once")]:
        app.menu("Help", item)
        expect(dialog).to_contain_text(words)
        app.button("Close").click()
    app.menu("Help", "Dark")
    app.page.reload()
    expect(app.page.locator("body")).to_have_css("background-color", "rgb(28, 31, 39)")
