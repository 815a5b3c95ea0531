"""The shape of the core. `.importlinter` holds the direction of its imports."""

import ast
from collections import Counter

from tests.support import ROOT

CORE = ROOT / "oneshot_core"
MODULES = sorted(CORE.rglob("*.py"))


def test_few_modules_are_loose_and_no_folder_is_crowded():
    sizes = Counter(path.parent for path in MODULES)
    assert sizes[CORE] <= 4
    assert {folder.name: size for folder, size in sizes.items() if size > 18} == {}


def test_few_of_our_own_imports_are_deferred_into_functions():
    deferred = {
        (path.name, node.lineno)
        for path in MODULES
        for function in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(function, ast.FunctionDef)
        for node in ast.walk(function)
        if isinstance(node, ast.Import | ast.ImportFrom) and "oneshot_core" in ast.unparse(node)
    }
    assert 0 < len(deferred) <= 12, sorted(deferred)
