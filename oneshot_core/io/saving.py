"""Writing a network to a file."""

import os
import warnings

from oneshot_core.errors import OptionError
from oneshot_core.io.files import checked_path, write_file
from oneshot_core.io.formats import WRITERS, module_named
from oneshot_core.model.network import Network, check_network
from oneshot_core.support.checks import one_of


def save(network: Network, path: str | os.PathLike[str], *, format: str | None = None) -> None:
    """Write a network to a file, and warn of whatever its format leaves out.

    Parameters
    ----------
    network : Network
    path : str or Path
    format : str or None
        By default, the one that the extension names. "json" (the native document), "graphml" and
        "gml" keep everything, and "csv" keeps the edges. "sequence", "squidasm" and "netqasm" are
        for those simulators. "svg" and "tex" (TikZ) are pictures.

    Returns
    -------
    None

    Examples
    --------
    >>> import tempfile
    >>> from pathlib import Path
    >>> from oneshot_core import generate, load
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     save(generate("ladder"), Path(folder, "ladder.graphml"))
    ...     load(Path(folder, "ladder.graphml")) == generate("ladder")
    True

    The cost is linear, but that SeQUeNCe gets a classical connection for each two of up to 300
    nodes.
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
        return one_of("format", chosen, WRITERS)
    if extension in (".yaml", ".yml"):
        raise OptionError("Two formats are YAML. Choose the format: squidasm or netqasm.")
    plain = [f".{name}" for name, writer in WRITERS.items() if writer.extension == name]
    return one_of("extension", extension, plain)[1:]


def written(network: Network, name: str) -> str:
    """A network as the text of a file."""
    writer = WRITERS[one_of("format", name, WRITERS)]
    text: str = getattr(module_named(writer.module), writer.function)(network)
    return text


def loss_notice(network: Network, name: str) -> str | None:
    """What the format leaves out of this network, if anything."""
    writer = WRITERS[name]
    losses = getattr(module_named(writer.module), "losses", None)
    if not losses or not (lost := losses(network)):
        return None
    holds = "holds only edges" if name == "csv" else "has no place for all of this network"
    return f"{writer.title} {holds}. Left out: {', '.join(lost)}."
