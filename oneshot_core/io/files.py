"""Reading and writing the bytes of a file, with errors that name it."""

import os
from functools import partial
from itertools import islice
from pathlib import Path

from oneshot_core.errors import NetworkError, OptionError
from oneshot_core.io.reading.limits import MAX_BYTES
from oneshot_core.support.checks import shown

_CHUNK = 2**16


def checked_path(path: object) -> Path:
    """`path`, which must be text or a Path."""
    if not isinstance(path, str | os.PathLike):
        raise OptionError(f"The path must be text or a Path, not {shown(path)}.")
    return Path(os.fsdecode(path))


def file_bytes(path: str | os.PathLike[str]) -> bytes:
    """A file's content, or enough of it to tell that it is too large."""
    try:
        with checked_path(path).open("rb") as file:
            chunks = iter(partial(file.read, _CHUNK), b"")
            return b"".join(islice(chunks, MAX_BYTES // _CHUNK + 1))
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise NetworkError(f"Cannot read {path}: {cause}.") from None


def encoded(text: str) -> bytes:
    """UTF-8. Half a surrogate pair, which JSON can bring in, goes out as JSON's escape for it."""
    return text.encode(errors="backslashreplace")


def write_file(path: str | os.PathLike[str], text: str) -> None:
    """Replace a file in one step, so that a full disk leaves the old one whole."""
    try:
        target = checked_path(path)
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            # A pipe or a device is written to. A folder or a read-only file raises here.
            target.write_bytes(encoded(text))
            return
        target = Path(os.path.realpath(target))
        unfinished = target.with_name(f".{target.name[:100]}.{os.getpid()}.part")
        try:
            unfinished.write_bytes(encoded(text))
            if target.exists():
                unfinished.chmod(target.stat().st_mode)
            unfinished.replace(target)
        finally:
            unfinished.unlink(missing_ok=True)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise OptionError(f"Cannot write {path}: {cause}.") from None
