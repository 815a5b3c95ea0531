"""The arguments that say which network to read."""

import argparse
import sys

from oneshot_core.errors import NetworkError
from oneshot_core.io.files import file_bytes
from oneshot_core.io.loading import read_draft
from oneshot_core.io.reading.building import build
from oneshot_core.io.reading.fidelities import Choices, MissingFidelityError
from oneshot_core.io.reading.limits import MAX_BYTES
from oneshot_core.model.network import Network
from oneshot_core.support.pauses import completed


def add_network_options(parser: argparse.ArgumentParser) -> None:
    """The file, and the choices for edges that have no fidelity."""
    parser.add_argument(
        "file", metavar="FILE", help="JSON, GML, GraphML, CSV or an edge list; - for standard input"
    )
    parser.add_argument("--encoding", metavar="NAME", help="the file's code page, such as cp1253")
    group = parser.add_argument_group("edges without a fidelity")
    given, named = group.add_mutually_exclusive_group(), group.add_mutually_exclusive_group()
    given.add_argument("--fidelity", type=float, metavar="F", help="give them all this one")
    given.add_argument(
        "--fidelity-band", type=float, nargs=2, metavar=("LOW", "HIGH"), help="draw each at random"
    )
    group.add_argument(
        "--fidelity-seed", type=int, default=0, metavar="N", help="for the band (%(default)s)"
    )
    named.add_argument("--fidelity-from", metavar="NAME", help="take it from this attribute")
    named.add_argument("--werner-from", metavar="NAME", help="the same, for a Werner parameter")
    group.add_argument(
        "--pairs-per-link", type=int, default=1, metavar="N", help="make N of each (%(default)s)"
    )


def network_from(arguments: argparse.Namespace, *, draw: bool = False) -> Network:
    """Read the network that the arguments name. `draw` gives every node a place."""
    choices = Choices(
        fidelity=arguments.fidelity_band or arguments.fidelity,
        fidelity_from=arguments.fidelity_from,
        werner_from=arguments.werner_from,
        pairs_per_link=arguments.pairs_per_link,
        seed=arguments.fidelity_seed,
    )
    piped = arguments.file == "-"
    if piped and sys.stdin is None:
        raise NetworkError("Cannot read the standard input: it is closed.")
    data = sys.stdin.buffer.read(MAX_BYTES + 1) if piped else file_bytes(arguments.file)
    draft = read_draft(data, arguments.encoding)
    try:
        network = completed(build(draft, choices, draw=draw))
    except MissingFidelityError as error:
        flags = ("--fidelity 0.95", "--fidelity-band 0.9 0.99", "--fidelity-from", "--werner-from")
        raise NetworkError(error.advice(*flags)) from None
    for notice in draft.notices:
        print_notice(notice)
    return network


def print_notice(notice: str) -> None:
    """Say what was dropped or inferred, out of the way of the results."""
    print(f"oneshot: note: {notice}", file=sys.stderr)
