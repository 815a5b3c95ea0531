import json
from base64 import b64encode

from oneshot_core import Network
from oneshot_core.bridge.jobs.files import read
from oneshot_core.support.running import finish
from oneshot_core.topologies.zoo import zoo_names
from scripts.gallery import write_gallery
from tests.support import cases


def test_the_maps_are_those_of_the_cases():
    assert zoo_names() == sorted(case["name"] for case in cases("zoo"))


def test_a_map_is_indexed_credited_and_asks_for_its_fidelities(tmp_path):
    write_gallery(tmp_path, ["Abilene"])
    (entry,) = json.loads((tmp_path / "index.json").read_text())["maps"]
    assert (entry["nodes"], entry["edges"], entry["sketch"].count("M")) == (11, 14, 14)
    assert "Seattle" in entry["places"]
    assert "Permission is hereby granted" in (tmp_path / "LICENSE.txt").read_text("utf-8")

    data = b64encode((tmp_path / "Abilene.json").read_bytes()).decode()
    assert finish(read(data))["question"]["missing"] == 14
    network = Network.from_dict(finish(read(data, {"fidelity": [0.9, 0.99]}))["network"])
    assert "CC BY 4.0" in network.extra["credit"] and len(network.requests) == 1
    assert network.node("Seattle").x < network.node("Denver").x < network.node("New York").x
