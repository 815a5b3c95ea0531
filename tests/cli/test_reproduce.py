import subprocess
import sys

import pytest

from oneshot_core import cli
from tests.support import ROOT


def test_a_run_on_a_process_pool_writes_the_report(tmp_path, capsys):
    flags = ["--quick", "--only", "region", "--workers", "1", "--out", str(tmp_path / "new")]
    assert cli.main(["reproduce", *flags]) == 0
    out, err = capsys.readouterr()
    assert "3 reproduced, 0 differs" in out and "100%" in err
    written = {path.name for path in (tmp_path / "new").iterdir()}
    assert written == {"checkpoints", "claims.csv", "region.csv", "region.svg", "report.html"}


@pytest.mark.parametrize("package", ["numpy", "matplotlib", "topohub", "tqdm"])
def test_a_missing_package_gets_the_install_command(package, tmp_path, capsys, monkeypatch):
    monkeypatch.setitem(sys.modules, package, None)
    assert cli.main(["reproduce", "--out", str(tmp_path / "new")]) == 2
    message = capsys.readouterr().err
    assert package in message and 'pip install ".[reproduce]"' in message
    assert not (tmp_path / "new").exists()


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--only", "magic"], "Choose from: three-routes"),
        (["--workers", "0"], "number of workers"),
        (["--seed", "-1"], "seed"),
        (["--only", "region"], "Cannot write to"),
    ],
)
def test_bad_input_gets_one_message(flags, cause, tmp_path, capsys):
    (tmp_path / "file").write_text("kept")
    assert cli.main(["reproduce", "--out", str(tmp_path / "file"), *flags]) == 2
    assert cause in capsys.readouterr().err
    assert (tmp_path / "file").read_text() == "kept"


def test_the_command_and_the_function_import_without_the_extra():
    code = (
        "import sys, oneshot_core.cli;"
        "assert oneshot_core.cli.main(['solve', 'static/examples/house.json']) == 0;"
        "assert 'oneshot_core.reproduce' not in sys.modules;"
        "import oneshot_core.cli.commands.reproduce;"
        "assert not {'numpy', 'matplotlib', 'topohub', 'tqdm'} & set(sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT).returncode == 0
