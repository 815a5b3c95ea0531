import re
import shutil
import subprocess
from dataclasses import replace
from xml.etree import ElementTree

import pytest

from oneshot_core import Network, generate, solve
from oneshot_core.drawing.tikz import network_tikz, route_tikz, tree_tikz
from tests.io.reading import HOSTILE
from tests.support import paper_network


def hostile_network():
    network = generate("grid", rows=3, columns=3, pairs_per_link=2)
    nodes = [replace(n, label=label) for n, label in zip(network.nodes, HOSTILE, strict=True)]
    return replace(network, nodes=nodes, name="<b>\x00")


def texts(svg):
    root = ElementTree.fromstring(svg)
    tags = {element.tag.partition("}")[2] for element in root.iter()}
    assert tags <= {"svg", "title", "rect", "g", "path", "circle", "text"}
    return [element.text for element in root.findall(".//{*}text")]


def compile_tex(text, folder):
    """Gives the page's width in centimetres."""
    measured = text.replace(r"\shipout", r"\typeout{width \the\pdfpagewidth}\shipout")
    (folder / "a.tex").write_text(measured, "ascii")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "a"]
    run = subprocess.run(command, cwd=folder, capture_output=True, text=True)
    assert run.returncode == 0 and "(1 page" in run.stdout, run.stdout[-2000:]
    return float(re.search(r"width ([\d.]+)pt", run.stdout)[1]) / 72.27 * 2.54


def test_jupyter_shows_a_network_with_its_labels_as_text():
    assert set(HOSTILE) <= set(texts(hostile_network()._repr_svg_()))
    assert texts(Network((), ())._repr_svg_()) == ["0 nodes, 0 edges"]


def test_jupyter_shows_a_result_with_its_tree():
    result = solve(paper_network("house"))
    shown = texts(result._repr_svg_())
    assert "fidelity 0.8019" in shown[0]
    assert "0.802" in shown and shown.count("0.920") >= 2


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
@pytest.mark.parametrize("what", ["network", "tree"])
def test_tikz_compiles_with_hostile_labels(what, tmp_path):
    network = hostile_network()
    tree = tree_tikz(network, solve(network).schedule, "1% & more")
    compile_tex(tree if what == "tree" else network_tikz(network), tmp_path)
    if what == "network" and shutil.which("pdftotext"):
        printed = subprocess.check_output(["pdftotext", "a.pdf", "-"], cwd=tmp_path).decode()
        assert all(label in printed for label in ("a_b%", "=1+1", "<img src=x", r"\input{secret}"))


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_a_route_and_a_wide_tree_fit_a_papers_column(tmp_path):
    network = generate("grid", rows=3, columns=5, pairs_per_link=2)
    schedule = solve(network, strategy="lpr", swap_order="balanced").schedule
    route, tree = route_tikz(network, schedule, "LPR"), tree_tikz(network, schedule, "LPR")
    assert route.count(r"\draw[spent]") == len(schedule.edges) > 7
    assert route.count(r"\draw[unused]") == len(network.edges) - len(schedule.edges)
    assert max(compile_tex(text, tmp_path) for text in (route, tree)) <= 8.6
