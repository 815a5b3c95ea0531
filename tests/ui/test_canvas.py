from dataclasses import replace

from playwright.sync_api import expect

from benchmarks.maps import backbone
from oneshot_core import solve
from tests.support import close_to, network_of, paper_case, paper_network
from tests.ui.driver import PHONE

HOUSE = paper_case("house")["expected"]["fold"]


def repeat_while_enabled(button, act):
    for _ in range(50):
        if button.is_disabled():
            break
        act()
    expect(button).to_be_disabled()


def type_into(app, label, text):
    field = app.page.get_by_role("textbox", name=label, exact=True)
    field.fill(text)
    field.press("Enter")


def test_draws_a_multigraph_with_the_mouse_and_undoes_all_of_it(app):
    app.button("New").click()
    app.page.mouse.dblclick(250, 500)
    expect(app.nodes).to_have_count(1)
    expect(app.page.locator(".inline-editor")).to_have_count(0)
    for spot in [(750, 500), (500, 250)]:
        app.page.mouse.click(*spot)
    expect(app.page.get_by_role("alert")).to_contain_text("No path joins A to B")
    app.tool("Edge")
    for a, b in ["AB", "AB", "AC"]:
        app.drag(app.at(f"node:{a}"), app.at(f"node:{b}"))
    app.tool("Move")
    before = app.at("node:C")
    app.drag(before, app.at("node:B"))
    assert app.at("node:C") == before, "a node dropped on another goes back, and is joined to it"

    for edge, text in [("e1", "0,85"), ("e2", "83%"), ("e3", "0.95")]:
        app.label(f"edge:{edge}").click()
        type_into(app, "Fidelity of this edge", text)
    drawn = network_of(("A", "B", 0.85), ("A", "B", 0.83), ("A", "C", 0.95), ("C", "B", 0.9))
    assert app.fidelity() == close_to(solve(drawn).fidelity)

    app.click("node:C")
    app.button("Make target").click()
    assert app.fidelity() == close_to(solve(drawn, "A", "C").fidelity)
    app.page.mouse.dblclick(*app.at("node:C"))
    type_into(app, "Name of this node", "<b>Carol</b>")
    expect(app.caption).to_contain_text("A and <b>Carol</b> want")

    repeat_while_enabled(app.button("Undo"), app.button("Undo").click)
    assert app.fidelity() == close_to(HOUSE)
    repeat_while_enabled(app.button("Redo"), lambda: app.page.keyboard.press("Control+Shift+Z"))
    assert app.fidelity() == close_to(solve(drawn, "A", "C").fidelity)


def test_selects_moves_deletes_and_arranges(app):
    (dx, dy), (ex, ey) = app.at("node:D"), app.at("node:E")
    app.tool("Several")
    app.drag((ex - 50, ey - 40), (dx + 40, dy + 40))
    expect(app.page.get_by_role("toolbar", name="Selection")).to_contain_text("3 selected")
    app.tool("Move")
    app.drag((dx, dy), (dx, dy + 40))
    assert app.at("node:E") == close_to([ex, ey + 40], 2)
    app.button("Undo").click()
    assert app.at("node:E") == close_to([ex, ey], 0.01)

    app.drag((800, 200), (760, 170))
    assert app.at("node:E") == close_to([ex - 40, ey - 30], 1)
    app.button("Zoom in").click()
    assert app.at("node:D")[0] - app.at("node:E")[0] > 1.3 * (dx - ex)
    app.button("Fit the network").click()
    assert app.at("node:E") == close_to([ex, ey], 0.01)

    disc = app.shape("node:E").locator(".disc")
    placed = disc.get_attribute("cx")
    app.tool("Layout")
    expect(disc).not_to_have_attribute("cx", placed)
    app.page.keyboard.press("Delete")
    expect(app.nodes).to_have_count(3)
    expect(app.edges).to_have_count(3)

    app.page.mouse.click(800, 200)
    app.page.keyboard.press("ArrowLeft")
    expect(app.canvas).to_be_focused()
    expect(app.canvas).to_have_css("outline-style", "none")
    app.page.keyboard.press("Tab")
    app.page.keyboard.press("Shift+Tab")
    expect(app.canvas).to_have_css("outline-style", "solid")


def test_bad_input_is_named_where_it_happens_and_the_drawing_is_kept(app):
    alert = app.page.get_by_role("alert")
    app.label("edge:e5").click()
    for text, cause in [("abc", "not a number"), ("1.2", "between 0.25 and 1"), ("90", "90%")]:
        type_into(app, "Fidelity of this edge", text)
        expect(alert).to_contain_text(cause)
    app.page.keyboard.press("Escape")
    app.page.keyboard.press("t")
    app.click("node:A")
    expect(alert).to_contain_text("source and target must differ")
    app.tool("Edge")
    app.click("node:C")
    app.click("node:C")
    expect(alert).to_contain_text("self-loop")
    box, (x, y) = alert.bounding_box(), app.at("node:C")
    assert box["x"] < x < box["x"] + box["width"] and abs(box["y"] - y) < 60
    assert app.fidelity() == close_to(HOUSE)
    expect(app.button("Undo")).to_be_disabled()


def test_the_edge_table_edits_the_same_document(app):
    app.show("edges")
    type_into(app, "Second node of e6", "Q")
    expect(app.page.get_by_role("alert")).to_contain_text("Unknown node “Q”")
    app.page.keyboard.press("Escape")
    type_into(app, "Fidelity of e6", "45%")
    expect(app.label("edge:e6")).to_have_text("⚠ 0.45")
    assert app.fidelity() < HOUSE
    app.button("Delete e6").click()
    app.button("Add edge").click()
    expect(app.shape("edge:e9")).to_have_accessible_name("Edge A–B, fidelity 0.45, not entangled")
    expect(app.edges).to_have_count(8)


def test_a_nodes_own_hardware_and_an_edges_length_are_edited_in_place(app):
    app.click("node:C")
    app.button("Own hardware").click()
    type_into(app, "Gate error here", "3")
    expect(app.page.get_by_role("alert")).to_contain_text("write 3%")
    type_into(app, "Gate error here", "0,5%")
    type_into(app, "Coherence time here", "200 ms")
    expect(app.canvas.locator(".values")).to_have_text("gate 0.5%, memory 200 ms")
    own = {"C": {"gate_error": 0.005, "coherence_time": 0.2}}
    uneven = paper_network("house").with_hardware(nodes=own)
    assert app.fidelity() == close_to(solve(uneven).fidelity) != HOUSE

    app.click("edge:e6")
    type_into(app, "Length in km", "400")
    expect(app.label("edge:e6")).to_have_text("0.84 · 400 km")
    app.page.keyboard.press("Tab")
    app.page.keyboard.press("Control+a")
    expect(app.page.get_by_label("Length in km")).to_have_attribute("placeholder", "mixed")
    type_into(app, "Length in km", "300 km")
    edges = [replace(edge, extra={"km": 300}) for edge in uneven.edges]
    waiting = solve(replace(uneven, edges=edges)).fidelity
    assert app.fidelity() == close_to(waiting) != solve(uneven).fidelity
    for _ in range(4):
        app.button("Undo").click()
    assert app.fidelity() == close_to(HOUSE)

    app.page.keyboard.press("Escape")
    app.click("edge:e6")
    app.page.set_viewport_size(PHONE)
    expect(app.button("Delete")).to_be_in_viewport(ratio=1)
    app.shape("node:D").click()
    app.button("Make source").click()
    app.shape("node:E").focus()
    app.page.keyboard.press("Escape")
    app.page.keyboard.press("t")
    expect(app.caption).to_contain_text("D and E want")


def test_a_large_map_takes_the_same_gestures_and_shows_labels_with_zoom(app):
    app.open_network(backbone(754, 899).to_dict())
    app.fidelity()
    labels = app.canvas.locator(".labels .fidelity")
    expect(labels).to_have_count(0)
    app.page.mouse.move(*app.at("node:400"))
    app.page.mouse.wheel(0, -1600)
    expect(labels.first).to_be_attached()
    x, y = app.at("node:400")
    app.drag((x, y), (x + 12, y))
    assert app.at("node:400") == close_to([x + 12, y], 2)
    app.page.mouse.click(x + 12, y + 9)
    app.button("Make target").click()
    expect(app.caption).to_contain_text("and 400 want")
    app.button("Zoom to the route").click()
    tree = app.panel.locator(".tree")
    fits = "box => box.scrollWidth <= box.clientWidth && box.scrollHeight <= box.clientHeight"
    assert tree.evaluate(fits)
    app.button("Read the tree").click()
    expect(tree.locator(".tree-node text").first).to_be_attached()
    assert not tree.evaluate(fits)
    app.button("Last step").click()
    expect(app.pairs).to_be_in_viewport()
