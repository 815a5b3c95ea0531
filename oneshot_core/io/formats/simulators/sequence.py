"""The JSON of SeQUeNCe's RouterNetTopo. A BSM node between two routers is a link."""

from itertools import combinations

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.parsed import entries_by_line, nested, objects
from oneshot_core.io.formats.simulators import links
from oneshot_core.io.reading.draft import ENDS, Attributes, Draft
from oneshot_core.model.network import Network
from oneshot_core.model.physics import KM_PER_SECOND, Physics
from oneshot_core.model.wording import counted
from oneshot_core.support.checks import shown

_BSM = "BSMNode"
_USED = {"nodes", "templates", "qconnections", "qchannels", "name", "type", "template", "fidelity"}
_USED |= {"node1", "node2", "source", "destination", "distance"}

# SeQUeNCe requires these, and we have none. The attenuation is 0.2 dB/km.
_ATTENUATION = 0.0002
_DEFAULT_KM = 1.0
# Classical connections between all routers grow as their square.
_MOST_FULLY_CONNECTED = 300


def describes(document: Attributes) -> bool:
    """Whether parsed data is in this format."""
    return "qconnections" in document or "qchannels" in document


def read(document: Attributes, draft: Draft) -> None:
    """A link's fidelity is the lower of its two routers' memories'."""
    settings = links.keys_of(document)
    nodes = objects(document, "nodes")
    connections, channels = (
        objects(document, key) if key in document else [] for key in ("qconnections", "qchannels")
    )
    routers = [node for node in nodes if node.get("type") != _BSM]
    memories = {
        str(router.get("name")): nested(
            document, "templates", str(router.get("template")), "MemoryArray"
        )
        for router in routers
    }
    for each in connections:
        ends = {"source": each.get("node1"), "target": each.get("node2")}
        draft.edges.append(ends | _length([each]) | links.carried(each))
    stations = [str(node.get("name")) for node in nodes if node.get("type") == _BSM]
    _join_at_stations(stations, channels, draft)
    uneven = 0
    for edge in draft.edges:
        given = [
            links.measure("A memory's fidelity", nested(memories, str(edge[end]), "fidelity"))
            for end in ENDS
        ]
        edge["fidelity"] = min((each for each in given if each is not None), default=None)
        uneven += given[0] != given[1]
    has_fidelities = any(edge["fidelity"] is not None for edge in draft.edges)
    draft.directed = False
    links.fill(draft, document, routers)
    if has_fidelities and not draft.own:
        detail = f" They differ, or only one is given, on {counted(uneven, 'link')}." * bool(uneven)
        draft.note(f"A link's fidelity is the lower of its two routers' memories'.{detail}")
    settings += links.keys_of(*memories.values(), *routers, *connections, *channels)
    links.note_left_out(draft, "SeQUeNCe", settings, _USED)


def _join_at_stations(stations: list[str], channels: list[Attributes], draft: Draft) -> None:
    arms: dict[str, list[Attributes]] = {name: [] for name in stations}
    direct = 0
    for channel in channels:
        direct += str(channel.get("destination")) not in arms
        arms.get(str(channel.get("destination")), []).append(channel)
    for name, both in arms.items():
        if len(both) != 2:
            raise NetworkError(
                f"The BSM node {shown(name)} needs a quantum channel from each of two routers, and "
                f"has {len(both)}."
            )
        ends = {end: arm.get("source") for end, arm in zip(ENDS, both, strict=True)}
        draft.edges.append(ends | _length(both))
    if direct:
        draft.note(f"Left out {counted(direct, 'quantum channel')} not leading to a BSM node.")


def _length(parts: list[Attributes]) -> Attributes:
    metres = [links.measure("A distance", part.get("distance")) for part in parts]
    return {} if None in metres else {"km": sum(filter(None, metres)) / 1000}


def _memories(layout: links.Layout) -> dict[str, float]:
    """Each router takes its best link's fidelity, which is exact if any choice is."""
    best = dict.fromkeys(layout.nodes, 0.0)
    for link in layout.links:
        for end in link.ends:
            best[end] = max(best[end], link.fidelity)
    return {name: fidelity or 1.0 for name, fidelity in best.items()}


def write(network: Network) -> str:
    """Classical messages take the shortest way through the fibres."""
    layout = links.laid_out(network)
    memory = _memories(layout)
    templates = {f: f"memory_{n}" for n, f in enumerate(dict.fromkeys(memory.values()))}
    fibres = [(*link.ends, link.km or _DEFAULT_KM) for link in layout.links]
    waits = {(a, b): km / KM_PER_SECOND for a, b, km in fibres}
    if len(memory) <= _MOST_FULLY_CONNECTED:
        signal_time = Physics(fibres=fibres).signal_time
        waits = {ends: signal_time(*ends) for ends in combinations(memory, 2)}
    document = {
        "templates": {name: {"MemoryArray": {"fidelity": f}} for f, name in templates.items()},
        "nodes": [
            {"name": name, "type": "QuantumRouter", "seed": seed}
            | {"memo_size": layout.qubits[name] or 1, "template": templates[memory[name]]}
            | packed
            for seed, (name, packed) in enumerate(layout.nodes.items())
        ],
        "qconnections": [
            {"node1": a, "node2": b, "distance": round(km * 1000, 6), "attenuation": _ATTENUATION}
            | {"type": "meet_in_the_middle", "seed": len(memory) + n}
            | link.packed(min(memory[a], memory[b]), round(km * 1000, 6) / 1000)
            for n, (link, (a, b, km)) in enumerate(zip(layout.links, fibres, strict=True))
        ],
        "qchannels": [],
        "cconnections": [
            {"node1": a, "node2": b, "delay": round(wait * 1e12)} for (a, b), wait in waits.items()
        ],
    }
    return entries_by_line(document | layout.graph)


def losses(network: Network) -> list[str]:
    """What SeQUeNCe will not see."""
    layout = links.laid_out(network)
    memory = _memories(layout)
    raised = sum(min(map(memory.__getitem__, link.ends)) > link.fidelity for link in layout.links)
    unknown = sum(not link.km for link in layout.links)
    own = {
        f"the fidelities of {counted(raised, 'link')} (it has one a router, so they rise)": raised,
        f"the lack of a length on {counted(unknown, 'link')} (written as 1 km)": unknown,
        "classical connections beyond neighbours": len(memory) > _MOST_FULLY_CONNECTED,
    }
    lost = [what for what, is_there in own.items() if is_there]
    return lost + links.common_losses(network, lengths=True)
