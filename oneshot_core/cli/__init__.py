"""The `oneshot` command.

Each module in `commands` is the subcommand of its name. Its docstring is its help, and it has
`configure(parser)` and `run(arguments)`.
"""

import argparse
import errno
import io
import os
import pkgutil
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import NoReturn

from oneshot_core.cli import commands
from oneshot_core.errors import OneshotError, OptionError


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        raise OptionError(f"{message} (see '{self.prog} --help')")


def _parser() -> argparse.ArgumentParser:
    # Abbreviated flags would become promises that any new flag could break.
    parser = _Parser(
        prog="oneshot", description="One-shot entanglement routing.", allow_abbrev=False
    )
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")
    for found in pkgutil.iter_modules(commands.__path__):
        module = import_module(f"{commands.__name__}.{found.name}")
        summary = (module.__doc__ or "").partition("\n")[0]
        subparser = subparsers.add_parser(
            found.name, help=summary, description=module.__doc__, allow_abbrev=False
        )
        module.configure(subparser)
        subparser.set_defaults(run=module.run)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    """Run one command and return the exit status: 2 for bad input."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A legacy code page lacks some of the characters in labels and captions.
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        arguments = _parser().parse_args(argv)
        arguments.run(arguments)
        sys.stdout.flush()
    except OneshotError as error:
        print(f"oneshot: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        _discard_output()
        return 141
    except OSError as error:
        if error.errno != errno.ENOSPC:
            raise
        _discard_output()
        print(f"oneshot: Cannot write the output: {error.strerror}.", file=sys.stderr)
        return 2
    return 0


def _discard_output() -> None:
    """Python flushes once more as it exits, which would fail again."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
