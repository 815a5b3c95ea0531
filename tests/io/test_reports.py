import csv
import io
import json
from dataclasses import replace
from itertools import islice

import pytest

from oneshot_core import Hardware, compare, generate, search, solve
from oneshot_core.bridge.jobs import export
from oneshot_core.bridge.jobs.compare import rows as compare_rows
from oneshot_core.model.program import to_program
from oneshot_core.support.running import finish
from tests.support import close_to, execute, network_of, paper_network


def exported(result, form, **changes):
    arguments = {
        "program": to_program(result.schedule),
        "strategy": result.strategy,
        "status": result.status,
        "proven_optimal": result.proven_optimal,
    }
    return export.result(result.network, form, **arguments | changes)["text"]


def printed_figures(script, capsys):
    exec(script, {})
    return [float(line.split()[-1]) for line in capsys.readouterr().out.splitlines()[:2]]


@pytest.mark.parametrize("hardware", [None, Hardware(gate_error=0.01, swap_success=0.9)])
@pytest.mark.parametrize(
    ("strategy", "options", "changes"),
    [
        ("fold", {"k_max": 2}, {}),
        ("fold", {"min_success": 0.75}, {}),
        ("exhaustive", {}, {}),
        ("fold", {}, {"strategy": None}),
    ],
)
def test_the_snippet_reproduces_the_result(strategy, options, changes, hardware, capsys):
    network = replace(paper_network("house"), name='"""\n raise SystemExit #')
    network = network.with_hardware(hardware, {"C": {"readout_error": 0.01}} if hardware else {})
    result = solve(network, strategy=strategy, **options)
    figures = printed_figures(exported(result, "python", **options, **changes), capsys)
    assert figures == close_to([result.fidelity, result.success_probability])


def test_the_snippet_stops_where_an_unfinished_search_stopped(capsys):
    *_, result = islice(search(generate("grid", rows=4, columns=4)), 15)
    assert not result.proven_optimal
    assert printed_figures(exported(result, "python"), capsys)[0] == close_to(result.fidelity)


def test_the_schedule_as_json_and_as_a_list():
    result = solve(network_of(("A", "C", 0.85), ("A", "C", 0.83), ("C", "B", 1)))
    data = json.loads(exported(result, "json"))
    assert (data.pop("hardware"), data.pop("min_success")) == ("ideal hardware", 0)
    assert data.items() <= result.to_dict().items()
    assert execute(result.network, data["schedule"])[1] == close_to(data["fidelity"])
    *_, first, second = exported(result, "list").splitlines()
    assert first.startswith("1. Distill: edge e1 (A–C, 0.850000) and edge e2 (A–C, 0.830000)")
    assert second.startswith("2. Swap at C: pair 1 (A–C, 0.875")


def test_the_comparison_as_csv():
    network = network_of(*[("=1+1", "B", 0.85)] * 3, requests=[("=1+1", "B")])
    shown = finish(compare_rows(network, 5))()["rows"]
    rows = list(csv.DictReader(io.StringIO(export.comparison(network, shown)["text"])))
    expected = [("'=1+1", row.strategy, row.fidelity) for row in compare(network)]
    assert [(row["source"], row["strategy"], float(row["fidelity"])) for row in rows] == expected
