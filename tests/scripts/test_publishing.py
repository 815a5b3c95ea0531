import json
import re
import subprocess
import tomllib
from unittest.mock import Mock

import pytest
import yaml

from scripts import wheel_hook
from tests.support import ROOT


def text(path):
    return (ROOT / path).read_text(encoding="utf-8-sig")


PROJECT = tomllib.loads(text("pyproject.toml"))


def test_the_site_has_a_licence_for_everything_in_it():
    _, *parts = re.split(r"\n={80}\n(.+)\n={80}\n", text("dist/notices.txt"))
    notices = {title.split()[0]: body for title, body in zip(parts[::2], parts[1::2], strict=True)}
    shipped = set(json.loads(text("package.json"))["dependencies"]) - {"pyodide"}
    assert shipped | {"Pyodide", "CPython", "polyscript", "openpyxl", "PyYAML"} <= set(notices)
    for name, body in notices.items():
        assert re.search("warranty|warranties", body, re.IGNORECASE), name
        assert "undefined" not in body, name
    assert "PYTHON SOFTWARE FOUNDATION LICENSE" in notices["CPython"]
    assert "SIL OPEN FONT LICENSE" in notices["@fontsource-variable/inter"]


def test_the_citation_and_the_wheel_agree_with_the_project():
    assert yaml.safe_load(text("CITATION.cff"))["version"] == PROJECT["project"]["version"]
    locked = re.findall(r"^\S+==\S+", text("requirements-build.lock"), re.MULTILINE)
    assert locked and set(locked) <= set(PROJECT["build-system"]["requires"])


def test_a_wheel_goes_without_a_page_that_cannot_be_built_unless_it_is_required(monkeypatch):
    def included(built):
        monkeypatch.setattr(wheel_hook, "_build_page", lambda root: built)
        data = {"force_include": {}}
        wheel_hook.SiteHook.initialize(hook, "standard", data)
        return list(data["force_include"].values())

    hook = Mock(root="project")
    monkeypatch.delenv("ONESHOT_REQUIRE_PAGE", raising=False)
    assert included(built=True) == ["oneshot_core/site"]
    assert included(built=False) == []
    assert "npm registry" in hook.app.display_warning.call_args[0][0]
    monkeypatch.setenv("ONESHOT_REQUIRE_PAGE", "1")
    with pytest.raises(RuntimeError, match="could not be built"):
        included(built=False)


def test_node_is_checked_as_vite_checks_it():
    vite = json.loads(text("node_modules/vite/package.json"))["engines"]["node"]
    assert vite == json.loads(text("package.json"))["engines"]["node"] == "^20.19.0 || >=22.12.0"
    code = """import { isSupportedNode } from "./scripts/lib/install.js";
        const versions = ["18.20.0", "20.18.3", "20.19.0", "21.7.3", "22.11.0", "22.12.0", "24.0"];
        console.log(...versions.filter(isSupportedNode));"""
    command = ["node", "--input-type=module", "--eval", code]
    supported = subprocess.check_output(command, cwd=ROOT, text=True).split()
    assert supported == ["20.19.0", "22.12.0", "24.0"]
