"""The arguments that say which network to read, and on what hardware."""

import argparse
import sys
from dataclasses import fields, replace

from oneshot_core.errors import NetworkError, OptionError
from oneshot_core.io.files import file_bytes
from oneshot_core.io.loading import read_into
from oneshot_core.io.reading.building import build
from oneshot_core.io.reading.choices import Choices
from oneshot_core.io.reading.draft import Draft
from oneshot_core.io.reading.fidelities import MissingFidelityError
from oneshot_core.io.reading.limits import MAX_BYTES
from oneshot_core.io.reading.notices import AmbiguityError
from oneshot_core.io.reading.options import DELIMITERS, MIRRORED, ROLES, TABLES, Options
from oneshot_core.model.hardware import PARAMETERS, PROTOCOLS
from oneshot_core.model.network import Network
from oneshot_core.model.wording import counted
from oneshot_core.support.pauses import completed

_WAYS_OUT = (
    "--fidelity 0.95",
    "--fidelity-band 0.9 0.99",
    "--fidelity-from-length 0.98 2000",
    "--fidelity-from or --werner-from",
)
_HARDWARE = {
    "gate_error": ("G", "the chance that a CNOT fully mixes its two qubits"),
    "readout_error": ("R", "the chance that a measured bit is reported wrongly"),
    "swap_success": ("Q", "the chance that a swap succeeds"),
    "coherence_time": ("SECONDS", "how long a memory holds a qubit; inf for no decay"),
    "gate_time": ("SECONDS", "how long one operation's gates and readout take"),
}


def add_network_options(parser: argparse.ArgumentParser) -> None:
    """The file, how to read it, the choices for edges that have no fidelity, and the hardware."""
    parser.add_argument(
        "file",
        metavar="FILE",
        help="a table, a matrix, .xlsx, JSON, GML, GraphML, GEXF or a simulator's network; "
        "- for standard input",
    )
    _add_fidelity_options(parser)
    _add_reading_options(parser)
    group = parser.add_argument_group("hardware, in place of the file's values for the network")
    for name, (metavar, meaning) in _HARDWARE.items():
        group.add_argument(_flag(name), type=float, metavar=metavar, help=meaning)
    group.add_argument("--protocol", choices=PROTOCOLS, help="how to distill")


def _add_fidelity_options(parser: argparse.ArgumentParser) -> None:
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
        "--fidelity-from-length",
        type=float,
        nargs=2,
        metavar=("P0", "L"),
        help="the Werner parameter is P0·exp(−km/L)",
    )
    group.add_argument(
        "--pairs-per-link", type=int, default=1, metavar="N", help="make N of each (%(default)s)"
    )


def _add_reading_options(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("how to read the file, where the guess is wrong").add_argument
    add("--encoding", metavar="NAME", help="the file's code page, such as cp1253")
    add("--sheet", metavar="NAME", help="a workbook's sheet")
    add("--delimiter", metavar="NAME", help=", ".join(DELIMITERS))
    add("--table", choices=TABLES, help="what the rows are")
    add("--header-line", type=int, metavar="N", help="the header's line, or 0 for none")
    add(
        "--columns",
        type=lambda text: [role.strip() for role in text.split(",")],
        metavar="A,B,…",
        help=f"what each column holds: {', '.join(ROLES)}",
    )
    add("--mirrored", choices=MIRRORED, help="equal edges in opposite directions")
    add("--exact-names", action="store_true", help="keep spellings apart, such as 1 and 1.0")


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def network_from(arguments: argparse.Namespace, *, draw: bool = False) -> Network:
    """Read the network that the arguments name. `draw` gives every node a place."""
    choices = Choices(
        fidelity=arguments.fidelity_band or arguments.fidelity,
        fidelity_from=arguments.fidelity_from,
        werner_from=arguments.werner_from,
        fidelity_from_length=arguments.fidelity_from_length,
        pairs_per_link=arguments.pairs_per_link,
        seed=arguments.fidelity_seed,
    )
    draft = Draft(Options(**{each.name: getattr(arguments, each.name) for each in fields(Options)}))
    piped = arguments.file == "-"
    if piped and sys.stdin is None:
        raise NetworkError("Cannot read the standard input: it is closed.")
    data = sys.stdin.buffer.read(MAX_BYTES + 1) if piped else file_bytes(arguments.file)
    try:
        read_into(draft, data)
        network = completed(build(draft, choices, draw=draw))
    except MissingFidelityError as error:
        raise NetworkError(error.advice(*_WAYS_OUT)) from None
    except AmbiguityError as error:
        raise NetworkError(error.notice.with_flags()) from None
    network = _on_hardware(network, arguments, draft)
    for notice in draft.notices:
        print_notice(notice.with_flags())
    return network


def _on_hardware(network: Network, arguments: argparse.Namespace, draft: Draft) -> Network:
    hardware = network.hardware
    for name in PARAMETERS:
        if (value := getattr(arguments, name)) is None:
            continue
        try:
            hardware = replace(hardware, **{name: value})
        except OptionError as error:
            raise OptionError(str(error).replace(name, _flag(name), 1)) from None
        if own := sum(name in node.hardware for node in network.nodes):
            draft.note(
                f"{_flag(name)} does not apply to {counted(own, 'node')} with its own value."
            )
    return network if hardware == network.hardware else network.with_hardware(hardware)


def print_notice(notice: str) -> None:
    """Say what was dropped or inferred, out of the way of the results."""
    print(f"oneshot: note: {notice}", file=sys.stderr)
