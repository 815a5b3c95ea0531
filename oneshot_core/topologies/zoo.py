"""The Topology Zoo maps that the `topohub` package carries."""

import json
from collections.abc import Iterator
from importlib.resources import files
from importlib.resources.abc import Traversable
from typing import Any

from oneshot_core.errors import OneshotError, OptionError
from oneshot_core.io.reading.building import build
from oneshot_core.io.reading.choices import Choices
from oneshot_core.io.reading.draft import Draft
from oneshot_core.model.network import Network
from oneshot_core.support.checks import shown
from oneshot_core.support.pauses import completed

CREDIT = (
    "The Internet Topology Zoo (Knight, Nguyen, Falkner, Bowden and Roughan, IEEE JSAC 29(9), "
    "2011; CC BY 4.0), as prepared by TopoHub (Jurkiewicz; MIT)"
)


def zoo_names() -> list[str]:
    """The names of the maps, in alphabetical order."""
    return sorted(name for name, _ in _files())


def zoo_network(name: str, **fidelity_choices: Any) -> Network:
    """One map, drawn. Maps have no fidelities, so this takes the choices of `load`."""
    file = dict(_files()).get(name)
    if file is None:
        raise OptionError(f"The Topology Zoo has no map called {shown(name)}.")
    data = json.loads(file.read_bytes())
    nodes = [
        {"id": node["id"], "label": node.get("name"), "lon": node["pos"][0], "lat": node["pos"][1]}
        for node in data["nodes"]
    ]
    edges = [{"source": e["source"], "target": e["target"], "km": e["dist"]} for e in data["edges"]]
    graph = {"name": name, "credit": CREDIT}
    draft = Draft(nodes=nodes, edges=edges, graph=graph, directed=False, ids_are_names=True)
    return completed(build(draft, Choices(**fidelity_choices)))


def _files() -> Iterator[tuple[str, Traversable]]:
    try:
        folder = files("topohub") / "data" / "topozoo"
    except ModuleNotFoundError:
        raise OneshotError("The Zoo maps need the topohub package: pip install topohub") from None
    return ((f.name.removesuffix(".json"), f) for f in folder.iterdir() if f.name.endswith(".json"))
