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


def _parser(words: Sequence[str]) -> argparse.ArgumentParser:
    # Abbreviated flags would become promises that any new flag could break.
    parser = _Parser(
        prog="oneshot", description="One-shot entanglement routing.", allow_abbrev=False
    )
    subparsers = parser.add_subparsers(required=True, metavar="COMMAND")
    names = [found.name for found in pkgutil.iter_modules(commands.__path__)]
    # Only help and errors need every command, and importing them all would double the start.
    for name in [name for name in names if name in words[:1]] or names:
        module = import_module(f"{commands.__name__}.{name}")
        summary = (module.__doc__ or "").partition("\n")[0]
        subparser = subparsers.add_parser(
            name, help=summary, description=module.__doc__, allow_abbrev=False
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
        words = sys.argv[1:] if argv is None else list(argv)
        arguments = _parser(words).parse_args(words)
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
