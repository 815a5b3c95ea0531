"""Write a network in another format, or as a picture."""

import argparse
import sys

from oneshot_core.cli.network_options import add_network_options, network_from, print_notice
from oneshot_core.io import saving
from oneshot_core.io.files import encoded, write_file
from oneshot_core.io.formats import WRITERS


def configure(parser: argparse.ArgumentParser) -> None:
    add_network_options(parser)
    add = parser.add_argument
    add("out", nargs="?", default="-", metavar="OUT", help="the new file (default: print it)")
    add("--to", choices=WRITERS, help="the format (default: OUT's extension, or json)")


def run(arguments: argparse.Namespace) -> None:
    printed = arguments.out == "-"
    name = (arguments.to or "json") if printed else saving.format_for(arguments.out, arguments.to)
    network = network_from(arguments, draw=name != "csv")
    text = saving.written(network, name)
    if printed:
        sys.stdout.buffer.write(encoded(text))
    else:
        write_file(arguments.out, text)
    if notice := saving.loss_notice(network, name):
        print_notice(notice)
