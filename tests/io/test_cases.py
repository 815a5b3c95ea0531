"""Small files as other programs and people write them, through the command."""

import json
import re

import pytest

from oneshot_core.cli import main
from tests.support import ROOT

FOLDER = ROOT / "tests/cases/files"
CASES = [json.loads(line) for line in (FOLDER / "expected.jsonl").read_text("utf-8").splitlines()]
NOT_READ = {"node-table.csv", "igraph.dot"}


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["file"])
def test_a_file_is_read_as_its_author_meant_it(case, capsys):
    file = [str(FOLDER / case["file"]), *case["options"]]
    ends = ["--source", case["source"], "--target", case["target"]]
    status = main(["solve", *file, *ends, "--strategy", "best", "--time-limit", "600", "--json"])
    out, err = capsys.readouterr()
    if case["file"] in NOT_READ:
        assert status == 2 and re.search(case["or_error"], err)
        return
    assert status == 0, err
    assert json.loads(out)["fidelity"] == pytest.approx(case["best"], abs=1e-9)
    main(["convert", *file])
    document = json.loads(capsys.readouterr().out)
    assert (len(document["nodes"]), len(document["edges"])) == (case["nodes"], case["edges"])
