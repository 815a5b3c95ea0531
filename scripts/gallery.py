"""Write the gallery's files: `python -m scripts.gallery OUT_DIR`.

Each Topology Zoo map is a native document that lacks only its fidelities. `index.json` has what
the page needs to search them and to sketch them.
"""

import json
import sys
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from oneshot_core.drawing.layout.graph import links, neighbours_of
from oneshot_core.drawing.layout.placing import given_points
from oneshot_core.drawing.layout.spacing import corners
from oneshot_core.model.network import Network
from oneshot_core.topologies.suggestion import with_suggested_request
from oneshot_core.topologies.zoo import CREDIT, zoo_names, zoo_network

_SKETCH = complex(96, 56)


def write_gallery(folder: Path, names: list[str]) -> None:
    """One file for each of these maps, and the index."""
    folder.mkdir(parents=True, exist_ok=True)
    entries = []
    for name in names:
        network = with_suggested_request(zoo_network(name, fidelity=1))
        document = network.to_dict()
        for edge in document["edges"]:
            del edge["fidelity"]
        _write(folder / f"{name}.json", document)
        entries.append(_entry(network))
    _write(folder / "index.json", {"credit": CREDIT, "maps": entries})
    licence = distribution("topohub").read_text("licenses/LICENSE")
    (folder / "LICENSE.txt").write_text(f"{CREDIT}\n\n{licence}", encoding="utf-8")


def _entry(network: Network) -> dict[str, Any]:
    return {
        "name": network.name,
        "nodes": len(network.nodes),
        "edges": len(network.edges),
        "cycles": network.circuit_rank,
        "places": list(dict.fromkeys(n.name for n in network.nodes if not n.name.isdigit())),
        "sketch": _sketch(network),
    }


def _sketch(network: Network) -> str:
    """An SVG path of the links, centred in a small box."""
    points = list(given_points(network).values())
    low, high = corners(points)
    shrink = max((high - low).real / _SKETCH.real, (high - low).imag / _SKETCH.imag)
    fitted = ((point - (low + high) / 2) / shrink + _SKETCH / 2 for point in points)
    spots = [f"{round(point.real)} {round(point.imag)}" for point in fitted]
    return "".join(f"M{spots[a]} {spots[b]}" for a, b in links(neighbours_of(network)))


def _write(path: Path, data: object) -> None:
    path.write_text(json.dumps(data, separators=(",", ":")), encoding="ascii")


if __name__ == "__main__":
    write_gallery(Path(sys.argv[1]), zoo_names())
