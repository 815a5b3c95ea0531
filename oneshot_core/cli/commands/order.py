"""Compare the orders in which to distill the edges of one link.

The figures are exact expectations. The score counts an attempt that delivers nothing as 0.5.
"""

import argparse

from oneshot_core.analysis.order.expectation import FAILURE_RULES
from oneshot_core.analysis.order.orders import MAX_LINK_EDGES, link_edges, order_results
from oneshot_core.cli.network_options import add_network_options, network_from
from oneshot_core.cli.output import add_json_option, print_json, print_table
from oneshot_core.model import wording


def configure(parser: argparse.ArgumentParser) -> None:
    add_network_options(parser)
    add = parser.add_argument
    add("--source", metavar="S", help="one end of the link (default: the link with most edges)")
    add("--target", metavar="T", help="its other end")
    add("--strongest", type=int, metavar="N", help=f"use its N best edges, up to {MAX_LINK_EDGES}")
    add_json_option(parser)


def run(arguments: argparse.Namespace) -> None:
    network = network_from(arguments)
    edges = link_edges(network, arguments.source, arguments.target, arguments.strongest)
    results = [result for result in order_results(edges) if result]
    if arguments.json:
        source, target = edges[0].ends
        link = {"source": source, "target": target, "edges": [pair.edge for pair in edges]}
        print_json(link | {"results": [result.to_dict() for result in results]})
        return
    fidelities = ", ".join(f"{pair.fidelity:g}" for pair in edges)
    print(f"Link {wording.route(network, edges[0].ends)}, {len(edges)} edges: {fidelities}")
    for rule, meaning in FAILURE_RULES.items():
        print(f"\nOn failure, {rule}. {meaning}")
        rows = [
            [
                r.order,
                r.selection,
                *(f"{x:.6f}" for x in (r.fidelity, r.success_probability, r.score)),
            ]
            for r in results
            if r.on_failure == rule
        ]
        print_table(["Order", "Selection", "Fidelity", "Success", "Score"], rows)
