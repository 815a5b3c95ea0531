"""Writing a network to a file."""

import os
import warnings
from pathlib import Path

from oneshot_core.checks import one_of, shown
from oneshot_core.errors import OptionError
from oneshot_core.formats import FORMATS
from oneshot_core.network import Network

WRITTEN = (*FORMATS, "svg", "tex")


def save(network: Network, path: str | os.PathLike[str], *, format: str | None = None) -> None:
    """Write a network in the format that the extension names, or else `format`.

    "json" (the native document), "graphml" and "gml" keep everything. "csv" keeps the edges, and
    warns of what it leaves out. "svg" and "tex" (TikZ) are pictures. The cost is linear.

    >>> import tempfile
    >>> from oneshot_core import generate, load
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     save(generate("ladder"), Path(folder, "ladder.graphml"))
    ...     load(Path(folder, "ladder.graphml")) == generate("ladder")
    True
    """
    name = format_for(path, format)
    write_file(path, written(network, name))
    if notice := loss_notice(network, name):
        warnings.warn(notice, stacklevel=2)


def format_for(path: str | os.PathLike[str], chosen: str | None) -> str:
    """The format that was chosen, or else the one that the extension names."""
    if not isinstance(path, str | os.PathLike):
        raise OptionError(f"The path must be text or a Path, not {shown(path)}.")
    if chosen is not None:
        return one_of("format", chosen, WRITTEN)
    return one_of("extension", Path(path).suffix.lower(), [f".{name}" for name in WRITTEN])[1:]


def written(network: Network, name: str) -> str:
    """A network as the text of a file."""
    if name == "svg":
        from oneshot_core.formats.picture import network_svg

        return network_svg(network)
    if name == "tex":
        from oneshot_core.formats.tikz import network_tikz

        return network_tikz(network)
    text: str = FORMATS[one_of("format", name, FORMATS)].module().write(network)
    return text


def loss_notice(network: Network, name: str) -> str | None:
    """What the format leaves out of this network, if anything."""
    losses = getattr(FORMATS[name].module(), "losses", None) if name in FORMATS else None
    lost = losses(network) if losses else []
    return f"{name.upper()} holds only edges. Left out: {', '.join(lost)}." if lost else None


def encoded(text: str) -> bytes:
    """UTF-8. Half a surrogate pair, which JSON can bring in, goes out as JSON's escape for it."""
    return text.encode(errors="backslashreplace")


def write_file(path: str | os.PathLike[str], text: str) -> None:
    """Replace a file in one step, so that a full disk leaves the old one whole."""
    try:
        target = Path(path)
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            # A pipe or a device is written to. A folder or a read-only file raises here.
            target.write_bytes(encoded(text))
            return
        target = Path(os.path.realpath(target))
        partial = target.with_name(f".{target.name[:100]}.{os.getpid()}.part")
        try:
            partial.write_bytes(encoded(text))
            if target.exists():
                partial.chmod(target.stat().st_mode)
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise OptionError(f"Cannot write {path}: {cause}.") from None
