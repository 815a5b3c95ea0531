"""Networks and checks that many tests share."""

import json
from functools import cache
from pathlib import Path

import pytest
from hypothesis import strategies as st

from oneshot_core import Network
from oneshot_core.model.operations import PerfectDistillation, PerfectSwap

ROOT = Path(__file__).parent.parent

swap_fidelity, distill_fidelity = PerfectSwap.fidelity, PerfectDistillation.fidelity
weakest_partner = PerfectDistillation().weakest_partner


@cache
def cases(name):
    """The cases of tests/cases/<name>.jsonl, each with `name`, `network` and `expected`."""
    lines = (ROOT / "tests" / "cases" / f"{name}.jsonl").read_text().splitlines()
    return [json.loads(line) for line in lines]


def paper_case(name):
    return next(case for case in cases("paper") if case["name"] == name)


def paper_network(name):
    return Network.from_dict(paper_case(name)["network"])


def network_of(*edges, requests=(("A", "B"),)):
    """A network from (one end, other end, fidelity) triples. Its edges are e1, e2, …"""
    ids = {end for item in (*edges, *requests) for end in item[:2]}
    return Network.from_dict(
        {
            "nodes": [{"id": node} for node in sorted(ids)],
            "edges": [{"source": a, "target": b, "fidelity": f} for a, b, f in edges],
            "requests": [{"source": a, "target": b} for a, b in requests],
        }
    )


def close_to(value, tolerance=1e-9):
    return pytest.approx(value, abs=tolerance, rel=0)


FIDELITIES = st.one_of(
    st.floats(0.8, 0.95), st.floats(0.25, 1), st.sampled_from([0.25, 0.5, 0.85, 0.9, 1.0])
)


@st.composite
def networks(draw, max_nodes=6, max_edges=8, fidelities=FIDELITIES):
    """Connected multigraphs with the request A–B."""
    count = draw(st.integers(2, min(max_nodes, max_edges + 1)))
    nodes = draw(st.permutations([chr(ord("A") + i) for i in range(count)]))
    ends = [(nodes[i], draw(st.sampled_from(nodes[:i]))) for i in range(1, count)]
    any_two = st.permutations(nodes).map(lambda order: tuple(order[:2]))
    ends += draw(st.lists(any_two, max_size=max_edges - len(ends)))
    return network_of(*[(a, b, draw(fidelities)) for a, b in ends])


def execute(network, tree):
    """Carry out a schedule's JSON with the paper's formulas, independently of the product.

    Returns (ends, fidelity, success probability), and fails if an edge is spent twice.
    """
    unspent = {edge.id: edge for edge in network.edges}

    def run(node):
        if "edge" in node:
            edge = unspent.pop(node["edge"])
            return {edge.source, edge.target}, edge.fidelity, 1.0
        (ends_a, a, chance_a), (ends_b, b, chance_b) = map(run, node["inputs"])
        if node["op"] == "swap":
            assert len(ends_a & ends_b) == 1
            return ends_a ^ ends_b, a * b + (1 - a) * (1 - b) / 3, chance_a * chance_b
        assert node["op"] == "distill" and ends_a == ends_b
        chance = a * b + (a + b - 2 * a * b) / 3 + 5 * (1 - a) * (1 - b) / 9
        return ends_a, (a * b + (1 - a) * (1 - b) / 9) / chance, chance_a * chance_b * chance

    return run(tree)


def assert_valid(network, result):
    """The result's schedule joins its ends and gives the figures that it reports."""
    ends, fidelity, chance = execute(network, result.to_dict()["schedule"])
    assert ends == {result.source, result.target}
    assert result.fidelity == close_to(fidelity, 1e-12)
    assert result.success_probability == close_to(chance, 1e-12)
