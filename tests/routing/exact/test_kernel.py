from functools import reduce

from hypothesis import given, settings

from oneshot_core import Hardware, solve
from oneshot_core.model.network import physics_of
from oneshot_core.model.schedule import swap
from oneshot_core.routing.exact.kernel import kernel, retracted
from oneshot_core.support.pauses import completed
from tests.routing.exact.reference import meshes, optimum, whole
from tests.support import close_to, network_of, networks


@settings(max_examples=60)
@given(networks(max_nodes=7, max_edges=6) | meshes(most=6))
def test_the_pieces_give_what_exhaustive_gives_on_the_whole(network):
    swapped = physics_of(network).swap_at("A").fidelity
    best = reduce(swapped, map(optimum, completed(kernel(whole(network)))))
    assert best == close_to(solve(network, strategy="exhaustive", time_limit=None).fidelity, 1e-13)


@settings(max_examples=25)
@given(meshes(fewest=2, most=4, noisy=False), meshes(fewest=2, most=4, noisy=False))
def test_on_perfect_hardware_no_distillation_need_span_a_cut_vertex(left, right):
    names = [{"B": "M"}, {"A": "M"} | {node: node + "2" for node in "CDEF"}]
    edges = [
        (name.get(edge.source, edge.source), name.get(edge.target, edge.target), edge.fidelity)
        for name, side in zip(names, (left, right), strict=True)
        for edge in side.edges[:3]
    ]
    joined = network_of(*edges, ("A", "M", 0.8), ("M", "B", 0.8))
    pieces = completed(kernel(whole(joined), by_block=True))
    assert len(pieces) > 1
    best = reduce(physics_of(joined).swap_at("M").fidelity, map(optimum, pieces))
    assert best == close_to(optimum(whole(joined)), 1e-13)


def test_bridges_split_and_cut_vertices_do_not():
    names = ["AC", "CD", "CD", "DE", "DF", "FE", "EB", "DX", "XY", "YD", "BZ"]
    pieces = completed(kernel(whole(network_of(*[(*name, 0.9) for name in names]))))
    assert [(p.source, p.target, [sorted(pair.edges) for pair in p.pairs]) for p in pieces] == [
        ("A", "C", [["e1"]]),
        ("C", "E", [["e2"], ["e3"], ["e4"], ["e5", "e6"]]),
        ("E", "B", [["e7"]]),
    ]


def test_without_retraction_blocks_that_hang_on_a_piece_stay():
    names = ["AC", "AC", "CB", "CX", "CX", "CX", "XY", "YZ", "ZX", "XP", "PQ", "PQ", "BR", "BR"]
    network = network_of(*[(*name, 0.9) for name in names])
    pieces = completed(kernel(whole(network), retract=False))
    assert [sorted(pair.edge for pair in piece.pairs) for piece in pieces] == [
        ["e1", "e2", "e4", "e5", "e6"],
        ["e3"],
    ]


def test_with_noise_a_distillation_across_a_cut_vertex_can_be_best():
    network = network_of(*[(*name, 0.95) for name in ("AM", "AM", "MB", "MB")])
    for gate_error, last in [(0, "swap"), (0.01, "distill")]:
        result = solve(network.with_hardware(Hardware(gate_error=gate_error)), strategy="best")
        assert (result.proven_optimal, result.schedule.op) == (True, last)


def test_a_schedule_across_a_cut_vertex_is_retracted_onto_each_block():
    network = network_of(("A", "M", 0.9), ("A", "M", 0.91), ("M", "B", 0.95), ("M", "B", 0.89))
    spanning = solve(network, strategy="stp").schedule
    assert spanning.op == "distill"
    parts = retracted(spanning, completed(kernel(whole(network), by_block=True)))
    assert [sorted(part.edges) for part in parts] == [["e1", "e2"], ["e3"]]
    assert swap(*parts).fidelity > spanning.fidelity
