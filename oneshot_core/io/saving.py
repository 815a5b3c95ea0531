"""Writing a network to a file."""

import os
import warnings

from oneshot_core.io.files import checked_path, write_file
from oneshot_core.io.formats import FORMATS
from oneshot_core.model.network import Network, check_network
from oneshot_core.support.checks import one_of

WRITTEN = (*FORMATS, "svg", "tex")


def save(network: Network, path: str | os.PathLike[str], *, format: str | None = None) -> None:
    """Write a network in the format that the extension names, or else `format`.

    "json" (the native document), "graphml" and "gml" keep everything. "csv" keeps the edges, and
    warns of what it leaves out. "svg" and "tex" (TikZ) are pictures. The cost is linear.

    >>> import tempfile
    >>> from pathlib import Path
    >>> from oneshot_core import generate, load
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     save(generate("ladder"), Path(folder, "ladder.graphml"))
    ...     load(Path(folder, "ladder.graphml")) == generate("ladder")
    True
    """
    check_network(network)
    name = format_for(path, format)
    write_file(path, written(network, name))
    if notice := loss_notice(network, name):
        warnings.warn(notice, stacklevel=2)


def format_for(path: str | os.PathLike[str], chosen: str | None) -> str:
    """The format that was chosen, or else the one that the extension names."""
    extension = checked_path(path).suffix.lower()
    if chosen is not None:
        return one_of("format", chosen, WRITTEN)
    return one_of("extension", extension, [f".{name}" for name in WRITTEN])[1:]


def written(network: Network, name: str) -> str:
    """A network as the text of a file."""
    if name == "svg":
        from oneshot_core.drawing.picture import network_svg

        return network_svg(network)
    if name == "tex":
        from oneshot_core.drawing.tikz import network_tikz

        return network_tikz(network)
    text: str = FORMATS[one_of("format", name, FORMATS)].module().write(network)
    return text


def loss_notice(network: Network, name: str) -> str | None:
    """What the format leaves out of this network, if anything."""
    losses = getattr(FORMATS[name].module(), "losses", None) if name in FORMATS else None
    lost = losses(network) if losses else []
    return f"{name.upper()} holds only edges. Left out: {', '.join(lost)}." if lost else None
