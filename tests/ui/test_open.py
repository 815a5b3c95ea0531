import json
import math

from playwright.sync_api import expect

from oneshot_core import generate, load, solve
from tests.support import ROOT, close_to, paper_case, paper_network

DELIVER = """([kind, text]) => {
    const data = new DataTransfer();
    if (kind === "drop") data.items.add(new File([text], "dropped.gml"));
    else data.setData("text/plain", text);
    const options = {dataTransfer: data, clipboardData: data, bubbles: true, cancelable: true};
    document.body.dispatchEvent(new (kind === "drop" ? DragEvent : ClipboardEvent)(kind, options));
}"""


def pick(app, name, content):
    content = content if isinstance(content, bytes) else content.encode()
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    app.page.get_by_test_id("open-file").set_input_files(file)


def expect_title(app, title):
    expect(app.page.locator(".network-title")).to_have_text(title)


def saved(app):
    with app.page.expect_download() as download:
        app.page.keyboard.press("Control+s")
    return load(download.value.path())


def test_saving_and_picking_need_not_wait_for_python(visit, new_context):
    context, held = new_context(service_workers="block"), []
    context.route("**/*.wasm", lambda route: held.append(route))
    app = visit(context=context)
    expect(app.nodes).to_have_count(5)
    assert saved(app).edges == paper_network("house").edges
    pick(app, "my fan.json", json.dumps(paper_case("fan")["network"]))
    expect(app.page.get_by_text("as soon as Python has started")).to_be_visible()
    # Python may or may not have been asked for by now.
    context.route("**/*.wasm", lambda route: route.continue_())
    for route in held:
        route.continue_()
    expect_title(app.ready(), "my fan")
    assert app.fidelity() == close_to(paper_case("fan")["expected"]["fold"])


def test_files_are_picked_dropped_and_pasted_and_a_bad_one_loses_nothing(app):
    page, before = app.page, app.fidelity()
    pick(app, "bad.csv", "from,to,fidelity\nA,B,0.9\nB,C,1.7")
    expect(page.get_by_role("alert")).to_contain_text("bad.csv was not opened. Line 3")
    assert app.fidelity() == before
    page.evaluate(f"({DELIVER})(['drop', ' '.repeat(21 * 2 ** 20)])")
    expect(page.get_by_role("alert")).to_contain_text("larger than 20 MB")

    table = "Von links\nFrom;To;p\nŁódź;<b>R;0,8\n<b>R;Gdańsk;0,6\nŁódź;Łódź;0,5\n"
    pick(app, "links.csv", table.encode("cp1250"))
    page.get_by_label("From the file").check()
    page.get_by_label("What the attribute is").select_option("true")
    page.get_by_label("Pairs per link").fill("none")
    app.button("Open network").click()
    expect(page.get_by_label("Pairs per link")).to_be_focused()
    page.get_by_label("Pairs per link").fill("2")
    app.button("Open network").click()
    expect(page.get_by_label("About this file")).to_contain_text("Dropped 1 self-loop")
    expect(app.canvas).to_contain_text("<b>R")
    expect(page.get_by_role("alert")).to_have_count(0)
    app.button("Suggest ends").click()
    fidelity, network = app.fidelity(), saved(app)
    assert [edge.fidelity for edge in network.edges] == close_to([0.85, 0.85, 0.7, 0.7])
    assert fidelity == close_to(solve(network, "Łódź", "Gdańsk").fidelity)

    gml = "graph [ node [ id 0 ] node [ id 1 ] edge [ source 0 target 1 fidelity 0.9 ] ]"
    page.evaluate(DELIVER, ["drop", gml])
    expect_title(app, "dropped")
    page.evaluate(DELIVER, ["paste", "A\tB\t90%\nB\tC\t80%\nC\tD\t70%"])
    expect(app.nodes).to_have_count(4)

    app.open_from("Pasted text")
    graphml = '<graphml><graph><node id="a"/><node id="b"/><edge source="a" target="b"/>'
    page.get_by_label("The network as text").fill(f"{graphml}</graph></graphml>")
    app.button("Open network").click()
    expect(page.get_by_role("dialog", name="Choose the fidelities")).to_be_visible()
    app.button("Cancel").click()
    expect(app.nodes).to_have_count(4)
    app.button("Undo").click()
    expect_title(app, "dropped")


def test_a_tables_preview_changes_how_it_is_read(app):
    page = app.page
    preview, about = page.get_by_label("The table as read"), page.get_by_label("About this file")

    def edges():
        expect(preview).to_have_attribute("aria-busy", "false")
        return [(edge.source, edge.target, edge.fidelity) for edge in saved(app).edges]

    table = "Από;Προς;Παλιά;Νέα\nΑθήνα;Πάτρα;0,8;0,9\nΠάτρα;Αθήνα;0,8;0,9\n"
    pick(app, "greek.csv", table.encode("cp1253"))
    expect(page.get_by_role("alert")).to_contain_text("Line 1 looks like a header")
    preview.get_by_label("Encoding").select_option("cp1253")
    expect(preview).to_contain_text("Πάτρα")
    app.button("Take the first two columns as the ends").click()
    expect(page.get_by_role("dialog", name="Choose the fidelities")).to_be_visible()
    preview.get_by_label("Column 4").select_option("fidelity")
    expect(about).to_contain_text("Counted 1 pair once")
    assert edges() == [("Αθήνα", "Πάτρα", 0.9)]
    preview.get_by_label("Column 3").select_option("fidelity")
    expect(preview.get_by_label("Column 4")).to_have_value("other")
    app.button("Keep both directions as pairs of their own").click()
    expect(preview.get_by_label("Mirrored rows")).to_have_value("keep")
    assert edges() == [("Αθήνα", "Πάτρα", 0.8), ("Πάτρα", "Αθήνα", 0.8)]
    app.button("Suggest ends").click()
    expect(preview).to_have_count(0)

    page.evaluate(DELIVER, ["paste", "0 2 0\n2 0 1\n0 1 0"])
    preview.get_by_label("Kind of table").select_option("counts")
    expect(page.get_by_role("dialog")).to_contain_text("3 nodes and 3 links")
    app.button("Cancel").click()

    pick(app, "workbook.xlsx", (ROOT / "tests/cases/files/workbook.xlsx").read_bytes())
    expect_title(app, "workbook")
    assert edges()[0] == ("Zürich", "Genève", 0.91)

    link = "{stack1: P, stack2: Q, typ: heralded, cfg: {length: 50}}"
    pick(app, "lab.yaml", f"stacks:\n- name: P\n- name: Q\nlinks:\n- {link}\n")
    page.get_by_label("By length").check()
    page.get_by_label("L in km").fill("100")
    app.button("Open network").click()
    expect_title(app, "lab")
    assert saved(app).edges[0].fidelity == close_to((1 + 3 * 0.98 * math.exp(-0.5)) / 4)


def test_the_gallery_opens_maps_and_generates_what_the_library_does(app):
    page = app.page
    app.open_from("Real networks")
    expect(page.get_by_role("dialog")).to_contain_text("203 of 203 maps. The Internet Topology Zoo")
    page.get_by_label("Search the maps").fill("sunnyvalé")
    card = page.get_by_role("button", name="Abilene")
    page.route("**/gallery/Abilene.json", lambda route: route.abort(), times=1)
    card.click()
    expect(page.get_by_role("alert")).to_contain_text("there is no connection")
    app.open_from("Real networks")
    card.click()
    app.button("Open network").click()
    expect(app.nodes).to_have_count(11)
    fidelity, network = app.fidelity(), saved(app)
    assert "CC BY" in network.extra["credit"]
    assert all(0.9 <= edge.fidelity <= 0.99 for edge in network.edges)
    assert fidelity == close_to(solve(network).fidelity)

    app.open_from("Real networks")
    app.button("Generators").click()
    page.get_by_label("Columns").fill("4000")
    page.keyboard.press("Enter")
    expect(page.get_by_role("dialog")).to_contain_text("more than 5,000 nodes")
    page.get_by_label("Family").select_option("waxman")
    page.get_by_label("Seed", exact=True).fill("7")
    app.button("Open network").click()
    expect_title(app, "Waxman")
    assert saved(app) == generate("waxman", seed=7)
