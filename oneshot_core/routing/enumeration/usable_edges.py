"""Leaving out the edges that no schedule of a request can spend."""

from oneshot_core.graph.blocks import blocks
from oneshot_core.model.network import Edge
from oneshot_core.routing.problem import Problem
from oneshot_core.support.pauses import completed


def usable_edges(problem: Problem) -> list[Edge]:
    """The edges that some schedule from source to target might spend.

    Close a schedule with an edge from its one end to the other, and the result has no bridge: that
    holds for an edge, and both operations keep it. So everything beyond a bridge of the closed
    network is useless. A loop off a cut vertex is not: a schedule may go round it.
    """
    edges = problem.network.edges
    ends = [(edge.source, edge.target) for edge in edges]
    found = completed(blocks(ends, problem.source, problem.target))
    return [edges[index] for index in sorted(i for block in found for i in block.edges)]
