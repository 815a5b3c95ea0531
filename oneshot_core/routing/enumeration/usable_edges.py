"""Leaving out the edges that no schedule of a request can spend."""

from oneshot_core.model.network import Edge
from oneshot_core.routing.problem import Problem


def usable_edges(problem: Problem) -> list[Edge]:
    """The edges that some schedule from source to target might spend.

    Close a schedule with an edge from its one end to the other, and the result has no bridge: that
    holds for an edge, and both operations keep it. So everything beyond a bridge of the closed
    network is useless. A loop off a cut vertex is not: a schedule may go round it.
    """
    edges = problem.network.edges
    exits: dict[str, list[tuple[str, int]]] = {node.id: [] for node in problem.network.nodes}
    closed = [(edge.source, edge.target) for edge in edges] + [(problem.source, problem.target)]
    for index, (a, b) in enumerate(closed):
        exits[a].append((b, index))
        exits[b].append((a, index))
    # Tarjan's depth-first search. `kept` loses each subtree that turns out to hang by a bridge.
    depth, lowest, kept = {problem.source: 0}, {problem.source: 0}, [problem.source]
    stack = [(problem.source, -1, iter(exits[problem.source]), 0)]
    while stack:
        node, entry, onward, place = stack[-1]
        for neighbour, index in onward:
            if neighbour not in depth:
                depth[neighbour] = lowest[neighbour] = len(stack)
                stack.append((neighbour, index, iter(exits[neighbour]), len(kept)))
                kept.append(neighbour)
                break
            if index != entry:
                lowest[node] = min(lowest[node], depth[neighbour])
        else:
            stack.pop()
            if stack and lowest[node] == depth[node]:
                del kept[place:]
            elif stack:
                lowest[stack[-1][0]] = min(lowest[stack[-1][0]], lowest[node])
    inside = set(kept)
    return [edge for edge in edges if edge.source in inside and edge.target in inside]
