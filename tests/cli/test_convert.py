import json

from oneshot_core import load
from oneshot_core.cli import main


def test_convert_asks_for_fidelities_and_then_takes_the_choices_of_load(tmp_path, capsys):
    table, out = tmp_path / "links.txt", tmp_path / "links.graphml"
    table.write_text("from;to;p\nA;B;0,8\nB;B;0,8\nB;C;0,6\n")

    assert main(["convert", str(table), str(out)]) == 2
    (message,) = capsys.readouterr().err.splitlines()
    assert "--fidelity 0.95" in message and "'p'" in message and not out.exists()

    assert (
        main(["convert", str(table), str(out), "--werner-from", "p", "--pairs-per-link", "2"]) == 0
    )
    assert "Dropped 1 self-loop" in capsys.readouterr().err
    assert [round(edge.fidelity, 9) for edge in load(out).edges] == [0.85, 0.85, 0.7, 0.7]

    assert main(["convert", str(table), "--fidelity-band", "0.8", "0.9"]) == 0
    edges = json.loads(capsys.readouterr().out)["edges"]
    assert [0.8 < edge["fidelity"] < 0.9 for edge in edges] == [True, True]
