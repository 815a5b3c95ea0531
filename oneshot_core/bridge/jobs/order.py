"""Jobs for the panel on distillation order."""

from collections.abc import Iterator, Sequence
from math import prod
from typing import TypedDict

from oneshot_core.analysis.order.expectation import FAILURE_RULES
from oneshot_core.analysis.order.orders import link_edges, links, most_edges, order_results
from oneshot_core.analysis.order.rules import ORDERS, SELECTIONS, Order, plan
from oneshot_core.explain.steps import Replay
from oneshot_core.explain.trace import Trace
from oneshot_core.model import wording
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import Pair
from oneshot_core.model.werner import TIE
from oneshot_core.support.checks import checked_seed, one_of


class ParallelLink(TypedDict):
    """Two nodes, and how many edges join them."""

    source: str
    target: str
    edges: int


class OrderChoices(TypedDict):
    """The fullest link comes first."""

    links: list[ParallelLink]
    limit: int
    orders: dict[Order, str]
    selections: dict[str, str]
    failure_rules: dict[str, str]


class OrderRow(TypedDict):
    """`leads` marks the highest score of the three orders under equal rules."""

    order: str
    selection: str
    on_failure: str
    fidelity: float
    success_probability: float
    score: float
    leads: bool


class Expectations(TypedDict):
    """`best_edge` is the fidelity to beat."""

    best_edge: float
    rows: list[OrderRow]


class OrderReplay(TypedDict):
    """`left` numbers the pairs that remain, best first."""

    replay: Replay
    left: list[int]


def choices(network: Network) -> OrderChoices:
    """The links to choose from, the limit, and what each order and rule means."""
    return {
        "links": [{"source": a, "target": b, "edges": size} for a, b, size in links(network)],
        "limit": most_edges(network),
        "orders": ORDERS,
        "selections": SELECTIONS,
        "failure_rules": FAILURE_RULES,
    }


def expectations(
    network: Network, source: str, target: str, strongest: int
) -> Iterator[Expectations | None]:
    """The results so far."""
    edges = link_edges(network, source, target, strongest)
    rows: list[OrderRow] = []
    for result in order_results(edges):
        if result:
            rows.append(
                {
                    "order": result.order,
                    "selection": result.selection,
                    "on_failure": result.on_failure,
                    "fidelity": result.fidelity,
                    "success_probability": result.success_probability,
                    "score": result.score,
                    "leads": False,
                }
            )
        if not result or len(rows) % len(ORDERS):
            yield None
            continue
        rivals = rows[-len(ORDERS) :]
        for row in rivals:
            row["leads"] = row["score"] >= max(rival["score"] for rival in rivals) - TIE
        yield {"best_edge": edges[0].fidelity, "rows": list(rows)}


def replays(
    network: Network, source: str, target: str, strongest: int, selection: str, seed: int
) -> dict[Order, OrderReplay]:
    """Each order's trace when nothing fails, from which its diagram is drawn too."""
    one_of("selection", selection, SELECTIONS)
    checked_seed(seed)
    edges = link_edges(network, source, target, strongest)
    return {
        order: _explain(network, order, plan(order, selection, edges, seed)) for order in ORDERS
    }


def _explain(network: Network, order: Order, left: Sequence[Pair]) -> OrderReplay:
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
