import json
import socket
import subprocess
import sys
from pathlib import Path
from urllib.request import urlopen

import pytest

import oneshot_core as oneshot
from oneshot_core.cli import main
from tests.support import ROOT

HOUSE = str(ROOT / "static/examples/house.json")


def test_json_is_the_result_as_a_dict(capsys):
    assert main(["solve", HOUSE, "--source", "A", "--target", "D", "--k-max", "3", "--json"]) == 0
    expected = oneshot.solve(oneshot.load(HOUSE), "A", "D", k_max=3).to_dict()
    assert json.loads(capsys.readouterr().out) == expected


def test_text_lists_the_operations_and_on_request_the_refusals(capsys):
    main(["solve", HOUSE])
    plain = capsys.readouterr().out
    assert "0.801902" in plain and "1. Swap at D" in plain and "refused" not in plain
    main(["solve", HOUSE, "--explain"])
    assert "refused" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["solve", "missing.json"], "missing.json"),
        (["solve", HOUSE, "--source", "Q"], "Unknown node 'Q'"),
        (["solve", HOUSE, "--k-max", "many"], "--k-max"),
        (["solve", HOUSE, "--strategy", "magic"], "Unknown strategy"),
        (["requests", HOUSE, "--time-limit", "nan"], "time limit"),
        (["serve", "--port", "70000"], "--port"),
        ([], "COMMAND"),
    ],
)
def test_bad_input_gets_one_message_and_status_2(capsys, arguments, cause):
    assert main(arguments) == 2
    out, error = capsys.readouterr()
    assert not out and cause in error and len(error.splitlines()) == 1


def test_serve_gives_the_page_and_names_a_port_that_is_taken(capsys):
    command = [sys.executable, "-m", "oneshot_core", "serve", "--no-open", "--port", "0"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = server.stdout.readline().split()[3]
            with urlopen(address) as response:
                assert b"<title>Oneshot" in response.read()
        finally:
            server.terminate()
    with socket.create_server(("127.0.0.1", 0)) as taken:
        assert main(["serve", "--no-open", "--port", str(taken.getsockname()[1])]) == 2
    assert "Cannot serve on port" in capsys.readouterr().err


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_gets_one_message():
    command = [sys.executable, "-m", "oneshot_core", "solve", HOUSE, "--json"]
    with Path("/dev/full").open("w") as full:
        run = subprocess.run(command, cwd=ROOT, stdout=full, stderr=subprocess.PIPE, text=True)
    assert run.returncode == 2
    assert run.stderr.startswith("oneshot: Cannot write") and len(run.stderr.splitlines()) == 1


def test_a_closed_standard_input_gets_one_message(capsys, monkeypatch):
    monkeypatch.setattr(sys, "stdin", None)
    assert main(["solve", "-"]) == 2
    assert "it is closed" in capsys.readouterr().err
