import doctest
import re
import shlex

import pytest

import oneshot_core
from oneshot_core.cli import main
from tests.support import ROOT

API = ROOT / "docs/api.md"
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
COMMANDS = re.findall(r"^\$ oneshot (.+)", API.read_text(encoding="utf-8"), re.MULTILINE)


@pytest.fixture(autouse=True)
def in_a_clone(monkeypatch):
    monkeypatch.chdir(ROOT)


@pytest.mark.parametrize(
    "path",
    [p for p in PAGES if "```pycon" in p.read_text(encoding="utf-8")],
    ids=lambda path: path.name,
)
def test_the_python_examples_give_what_they_show(path):
    failed, attempted = doctest.testfile(str(path), module_relative=False, encoding="utf-8")
    assert attempted and not failed


@pytest.mark.parametrize("command", COMMANDS)
def test_the_commands_run(command, capsys):
    assert main(shlex.split(command)) == 0
    assert capsys.readouterr().out


def test_every_public_function_is_in_the_manual():
    manual = "".join(path.read_text(encoding="utf-8") for path in PAGES)
    functions = [name for name in oneshot_core.__all__ if name.islower()]
    assert [name for name in functions if not re.search(rf"[.`]{name}[(`]", manual)] == []


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    targets = re.findall(r"\]\(([\w./-]+\.\w+)[#)]", path.read_text(encoding="utf-8"))
    assert [target for target in targets if not (path.parent / target).exists()] == []
