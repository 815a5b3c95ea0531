"""The arguments that say which network to read."""

import argparse
import json
from pathlib import Path

from oneshot_core.network import Network


def add_network_options(parser: argparse.ArgumentParser) -> None:
    """The file."""
    parser.add_argument("file", metavar="FILE", help="a network")


def network_from(arguments: argparse.Namespace) -> Network:
    """Read the network that the arguments name."""
    return Network.from_dict(json.loads(Path(arguments.file).read_bytes()))
