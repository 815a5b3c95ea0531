"""Jobs for the panel on distillation order."""

from collections.abc import Iterator, Sequence
from math import prod
from typing import Any

from oneshot_core.analysis.order.expectation import FAILURE_RULES
from oneshot_core.analysis.order.orders import MAX_LINK_EDGES, link_edges, links, order_results
from oneshot_core.analysis.order.rules import ORDERS, SELECTIONS, plan
from oneshot_core.explain.trace import Trace
from oneshot_core.model import wording
from oneshot_core.model.network import Network
from oneshot_core.model.physics import TIE
from oneshot_core.model.schedule import Pair
from oneshot_core.support.checks import checked_seed, one_of


def choices(network: Network) -> dict[str, Any]:
    """The links to choose from, the limit, and what each order and rule means."""
    return {
        "links": [{"source": a, "target": b, "edges": size} for a, b, size in links(network)],
        "limit": MAX_LINK_EDGES,
        "orders": ORDERS,
        "selections": SELECTIONS,
        "failureRules": FAILURE_RULES,
    }


def expectations(
    network: Network, source: str, target: str, strongest: int
) -> Iterator[dict[str, Any] | None]:
    """The results so far. `leads` marks the highest score of the three orders under equal rules."""
    edges = link_edges(network, source, target, strongest)
    rows: list[dict[str, Any]] = []
    for result in order_results(edges):
        if result:
            rows.append(
                {key: value for key, value in result.to_dict().items() if key != "schedules"}
            )
        if not result or len(rows) % len(ORDERS):
            yield None
            continue
        rivals = rows[-len(ORDERS) :]
        for row in rivals:
            row["leads"] = row["score"] >= max(rival["score"] for rival in rivals) - TIE
        yield {"bestEdge": edges[0].fidelity, "rows": list(rows)}


def replays(
    network: Network, source: str, target: str, strongest: int, selection: str, seed: int
) -> dict[str, Any]:
    """Each order's trace when nothing fails, from which its diagram is drawn too."""
    one_of("selection", selection, SELECTIONS)
    checked_seed(seed)
    edges = link_edges(network, source, target, strongest)
    return {order: _tell(network, order, plan(order, selection, edges, seed)) for order in ORDERS}


def _tell(network: Network, order: str, left: Sequence[Pair]) -> dict[str, Any]:
    trace, link = Trace(network), wording.route(network, left[0].ends)
    edges = [edge for pair in left for edge in pair.edges]
    trace.add("start", "The network", f"The {order} order on the link {link}. {ORDERS[order]}")
    caption = f"It starts from {len(edges)} edges of the link. In this replay nothing fails."
    trace.add("path", "The edges to distill", caption, claims=edges)
    for pair in left:
        trace.perform(pair)
    roots = [trace.number(pair) for pair in left]
    chance = wording.percent(prod(pair.success_probability for pair in left))
    verdict = f"It is the best of {len(left)} pairs; the whole round works {chance} of the time."
    trace.conclude(left[0], verdict if left[1:] else "")
    return {"replay": trace.to_dict(), "left": roots}


JOBS = {"choices": choices, "expectations": expectations, "replays": replays}
