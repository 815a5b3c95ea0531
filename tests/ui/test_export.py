import csv
import io
import json
import re
from xml.etree import ElementTree

import stim
from matplotlib.colors import to_rgb
from matplotlib.image import imread
from playwright.sync_api import expect

from oneshot_core import Hardware
from tests.io.reading import opened
from tests.support import close_to, execute, paper_case, paper_network

LABELS = ["<img src=x onerror=alert(1)>", "=1+1", "a_b%", "D\x01", "E"]
CREDIT = "Drawn by <nobody>"


def open_hostile_house(app, **settings):
    house = paper_case("house")["network"]
    nodes = [node | {"label": label} for node, label in zip(house["nodes"], LABELS, strict=True)]
    app.open_network(house | {"nodes": nodes, "graph": {"credit": CREDIT}}, **settings)
    expect(app.canvas).to_contain_text("a_b%")
    return app.fidelity()


def downloaded(app, press):
    with app.page.expect_download() as download:
        press()
    return download.value.path().read_bytes()


def test_every_text_export_holds_what_the_page_shows(app, capsys):
    def exported(item):
        return downloaded(app, lambda: app.menu("Share", re.compile(item))).decode()

    fidelity, house = open_hostile_house(app, kMax=2), paper_network("house")
    assert fidelity < paper_case("house")["expected"]["fold"]
    for item in ("Save the network", "GraphML", "^GML", "Edges as CSV"):
        network, _ = opened(exported(item))
        assert network.edges == house.edges
        assert sorted(node.label for node in network.nodes) == sorted(LABELS)
    expect(app.page.get_by_text("Left out: positions, requests")).to_be_visible()

    assert execute(house, json.loads(exported("Schedule as"))["schedule"])[1] == close_to(fidelity)
    assert f"Fidelity {fidelity:.6f}" in exported("Numbered list")
    assert r"a\_b\%" in exported("Network as TikZ")
    assert f"{fidelity:.3f}" in exported("tree as TikZ")
    route = exported("Route as TikZ")
    assert route.count(r"\draw[spent]") == 4 and "on ideal hardware" in route
    assert stim.Circuit(exported("for Stim")).num_qubits == 8
    assert "OPENQASM 3" in exported("OpenQASM")
    assert len(json.loads(exported("SeQUeNCe"))["nodes"]) >= 5
    exec(exported("Python that"), {})
    assert float(capsys.readouterr().out.split()[1]) == close_to(fidelity)
    rows = {row["strategy"]: row for row in csv.DictReader(io.StringIO(exported("Comparison")))}
    assert float(rows["fold"]["fidelity"]) == close_to(fidelity)
    assert (rows["fold"]["target"], len(rows)) == ("'=1+1", 9)


def test_figures_stand_alone_in_light_colours_whatever_the_theme(visit):
    app = visit(color_scheme="dark").ready()
    open_hostile_house(app)
    app.button("Last step").click()
    swap = app.page.evaluate("getComputedStyle(document.body).getPropertyValue('--swap')")
    swap = re.search("#[0-9a-f]{6}", swap)[0]
    app.menu("Share", "Figures")

    def figure(name):
        return downloaded(app, app.page.get_by_role("button", name=re.compile(name)).click)

    for name, text in [("^Network at", "=1+1"), ("^Operation tree", "0.802"), ("region", "0.9")]:
        svg = figure(f"{name}.* as SVG").decode()
        root = ElementTree.fromstring(svg)
        assert any(text in (each.text or "") for each in root.findall(".//{*}text"))
        assert "base64," in root.findtext("{*}style")
        assert not re.search(r"""var\(|class=|href=|url\((?!["']?(data:|#))""", svg)
        pixels = imread(io.BytesIO(figure(f"{name}.* as PNG")))
        assert pixels.shape[1] == 3 * int(root.get("width"))
        assert pixels[0, 0].tolist() == [1, 1, 1, 1]
        if name != "region":
            assert (abs(pixels[..., :3] - to_rgb(swap)).max(axis=2) < 0.01).sum() > 1000

    canvas = ElementTree.fromstring(figure("^Network at.* as SVG"))
    assert {"swapped", "spent", "qubit", CREDIT, "Hardware: ideal."} <= {
        text.text for text in canvas.findall(".//{*}text")
    }

    preview = app.page.locator(".figure-cards img").first
    before = preview.get_attribute("src")
    app.page.get_by_label("No background").check()
    expect(preview).not_to_have_attribute("src", before)
    assert imread(io.BytesIO(figure("^Network at.* as PNG")))[0, 0, 3] == 0

    app.button("Close").click()
    noisy = paper_network("house").with_hardware(Hardware(gate_error=0.01))
    app.open_network(noisy.to_dict(), step=99, minSuccess=0.5, figure="Purifiable region")
    app.fidelity()
    app.settled().menu("Share", "Figures")
    app.page.get_by_label("For a paper column").check()
    sizes = app.page.locator(".figure-cards p")
    expect(sizes).to_have_text([re.compile(r"[5-8]\.\d cm wide, smallest type [7-9]\.\d pt")] * 3)
    for name in ("^Network at", "^Operation tree", "region"):
        root = ElementTree.fromstring(figure(f"{name}.* as SVG"))
        assert float(root.get("width").removesuffix("cm")) <= 8.6
        assert root.get("visibility") == "visible"
        said = " ".join(text.text or "" for text in root.findall(".//{*}text"))
        assert "gate error 1%" in said and "at least 50% of the time" in said
    root = ElementTree.fromstring(figure("^Network at.* as SVG"))
    paths = root.findall(".//{*}g/{*}g/{*}g/{*}path")
    lines = [path.get("stroke") for path in paths if float(path.get("stroke-width")) < 9]
    assert len(lines) >= 8 and max(sum(to_rgb(stroke)) / 3 for stroke in lines) < 0.7

    app.button("Close").click()
    brushed = {"schedules.range": {"fidelity": [0.7, 0.8], "success": [0, 1]}}
    open_hostile_house(app, panel="schedules", **brushed)
    expect(app.panel.locator(".brush .selection")).to_be_visible()
    app.menu("Share", "Figures")
    bars = ElementTree.fromstring(figure("^Fidelity of every.* as SVG")).findall(".//{*}g/{*}rect")
    assert len(bars) == app.panel.locator(".bar").count()
    assert len({bar.get("fill") for bar in bars}) == 1
