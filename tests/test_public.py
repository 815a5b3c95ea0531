"""What holds for every public name."""

import inspect
import json
import math
from fractions import Fraction

import numpy
import pytest

import oneshot_core as oneshot
from oneshot_core import Edge, Network, Node, OneshotError, Request
from tests.support import ROOT, network_of

LINK = network_of(("A", "B", 0.85), ("A", "B", 0.83), requests=["AB", "BA"])
NODES = (Node("A"), Node("B"))
# Nothing here is a valid number, name, list or network.
WRONG = [math.nan, -math.inf, -1, -(10**5000), 1j, b"x", [[]], {(): 1}, object()]

CALLS = {
    "Network": {"nodes": NODES, "edges": ()},
    "Hardware": {},
    "all_pairs": {"network": LINK},
    "allocate": {"network": LINK},
    "circuit": {"network": LINK, "result": oneshot.solve(LINK)},
    "compare": {"network": LINK},
    "cost_of_not_knowing": {"network": LINK, "draws": 2},
    "count_schedules": {"network": LINK},
    "delivered": {"network": LINK, "result": oneshot.solve(LINK), "draws": 2},
    "distillation_orders": {"network": LINK, "source": "A", "target": "B"},
    "evaluate": {"network": LINK, "schedule": oneshot.solve(LINK)},
    "frontier": {"network": LINK},
    "generate": {"family": "chain"},
    "hardware_sweep": {"network": LINK, "values": [0.01]},
    "load": {"path": ROOT / "static/examples/house.json"},
    "plan": {"network": LINK},
    "save": {"network": LINK, "path": "network.json"},
    "search": {"network": LINK},
    "solve": {"network": LINK},
    "tradeoff": {"network": LINK},
}


@pytest.mark.parametrize("name", CALLS)
def test_a_wrong_value_for_any_argument_is_refused_in_our_own_words(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    function = getattr(oneshot, name)
    function(**CALLS[name])
    for argument in inspect.signature(function).parameters:
        for value in WRONG:
            if (argument, type(value)) != ("extra", dict):
                with pytest.raises(OneshotError):
                    function(**CALLS[name] | {argument: value})


def test_every_public_function_is_tried_above():
    functions = {name for name in oneshot.__all__ if name.islower()}
    assert functions - set(CALLS) == {"reproduce_paper"}


def test_a_file_name_in_place_of_a_network_gets_advice():
    with pytest.raises(OneshotError, match=r"type str. Make one with load\(\)"):
        oneshot.solve("house.json", "A", "B")


@pytest.mark.parametrize("name", ["search", "compare", "cost_of_not_knowing"])
def test_the_options_of_solve_have_the_same_defaults_elsewhere(name):
    ours, solves = (inspect.signature(getattr(oneshot, n)).parameters for n in (name, "solve"))
    for option in ("k_max", "weight", "swap_order", "risk"):
        assert ours[option] == solves[option]


@pytest.mark.parametrize(
    ("parts", "cause"),
    [
        ({"nodes": ["A", "B"]}, "must be Node objects, not 'A'"),
        ({"nodes": [Node(1)]}, "text as its id, not 1"),
        ({"nodes": [Node("A", label=1)]}, "label must be text"),
        ({"nodes": [Node("A", x=math.nan, y=0)]}, "coordinate must be a finite number"),
        ({"nodes": [Node("A", extra=None)]}, "must be a dict"),
        ({"edges": [("A", "B", 0.9)]}, "must be Edge objects"),
        ({"edges": [Edge("", "A", "B", 0.9)]}, "text as its id"),
        ({"edges": [Edge("e", ["A"], "B", 0.9)]}, "unknown node"),
        ({"requests": [("A", "B")]}, "must be Request objects"),
    ],
)
def test_a_network_made_by_hand_is_checked_like_a_file(parts, cause):
    with pytest.raises(OneshotError, match=cause):
        Network(**{"nodes": NODES, "edges": ()} | parts)


@pytest.mark.parametrize("kind", [numpy.float32, Fraction])
def test_other_kinds_of_number_are_worked_with_as_floats(kind):
    def answers(kind):
        edges = [Edge(name, "A", "B", kind(0.875), kind(0.03125)) for name in ("e1", "e2")]
        nodes = (Node("A", x=kind(0.5), y=kind(0.5)), Node("B"))
        network = Network(nodes, edges, [Request("A", "B")], sigma=kind(0.5))
        return json.dumps([network.to_dict(), oneshot.solve(network).to_dict()])

    assert answers(kind) == answers(float)


def test_a_schedule_is_not_run_on_edges_that_only_share_its_ids():
    elsewhere = network_of(("C", "D", 0.6), ("C", "D", 0.6))
    with pytest.raises(OneshotError, match="for another network: here the edge 'e1'"):
        oneshot.delivered(elsewhere, oneshot.solve(LINK), sigma=0.01)


@pytest.mark.parametrize("name", [name for name in oneshot.__all__ if name.islower()])
def test_a_docstring_describes_every_parameter_and_the_result(name):
    function = getattr(oneshot, name)
    parameters = inspect.getdoc(function).partition("Parameters\n---")[2].partition("Examples\n")[0]
    assert [p for p in inspect.signature(function).parameters if p not in parameters] == []
    assert "Returns\n---" in parameters or inspect.signature(function).return_annotation is None


def test_numpy_values_and_an_infinite_time_limit_are_accepted():
    chain = network_of(("0", "1", 0.9), ("0", "1", 0.9), requests=[])
    options = {"k_max": numpy.int64(4), "risk": numpy.float32(0), "time_limit": math.inf}
    result = oneshot.solve(chain, numpy.int64(0), numpy.str_("1"), "best", **options)
    assert result.proven_optimal and json.dumps(result.to_dict())
    assert oneshot.count_schedules(chain, 0, 1, time_limit=numpy.inf) == 3
