"""What the simulators' formats share. They have one link between two nodes, where we have edges.

So a link stands for its best edge, and has all its edges packed inside it.
"""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.packing import PACKED, named_nodes, pack, parts_of, unpack, unpacked
from oneshot_core.io.formats.parsed import objects
from oneshot_core.io.reading.draft import ENDS, Attributes, Draft
from oneshot_core.io.reading.numbers import to_number
from oneshot_core.model.network import Network, check_size
from oneshot_core.support.checks import shown

_MOST_NAMED = 12


class Link(NamedTuple):
    """`ends` are the names that the file gives the nodes."""

    ends: tuple[str, str]
    fidelity: float
    km: float
    edges: list[Attributes]

    def packed(self, fidelity: float, km: float | None = None) -> Attributes:
        """The edges, and the values that the file shows, by which an edit of them is noticed."""
        return pack({}, _never, edges=self.edges, shown={"fidelity": fidelity, "km": km})


class Layout(NamedTuple):
    """A network as a simulator takes it. `graph` and each of the `nodes` are packed."""

    graph: Attributes
    nodes: dict[str, Attributes]
    links: list[Link]
    qubits: Counter[str]


def _never(key: str, value: object) -> bool:
    return False


def laid_out(network: Network) -> Layout:
    """Each node gets a qubit for each of its edges."""
    graph, items, edges = parts_of(network)
    nodes = dict(named_nodes(network, items, _never))
    name = {node.id: each for node, each in zip(network.nodes, nodes, strict=True)}
    links: dict[frozenset[str], Link] = {}
    for place, (edge, item) in enumerate(zip(network.edges, edges, strict=True)):
        ends = name[edge.source], name[edge.target]
        link = links.get(key := frozenset(ends)) or Link(ends, edge.fidelity, edge.km, [])
        is_reversed = ends != link.ends
        del item["source"], item["target"]
        link.edges.append({"place": place, "reversed": is_reversed, "edge": item})
        if edge.fidelity > link.fidelity:
            link = link._replace(fidelity=edge.fidelity, km=edge.km)
        links[key] = link
    qubits = Counter(end for link in links.values() for end in link.ends * len(link.edges))
    return Layout(pack(graph, _never), nodes, list(links.values()), qubits)


def common_losses(network: Network, *, lengths: bool) -> list[str]:
    """What no simulator sees. `lengths` is whether this one's links have a length."""
    links = {frozenset((edge.source, edge.target)) for edge in network.edges}
    sigmas = [network.sigma, *(edge.sigma for edge in network.edges)]
    lost = {
        "parallel edges (a link has the best one's values)": len(links) < len(network.edges),
        "the hardware": network.has_hardware,
        "lengths": not lengths and any(edge.km for edge in network.edges),
        "sigmas": any(sigma is not None for sigma in sigmas),
        "requests": bool(network.requests),
        "positions": any(node.x is not None for node in network.nodes),
    }
    return [what for what, is_there in lost.items() if is_there]


def fill(draft: Draft, document: Attributes, nodes: list[Attributes]) -> None:
    """Complete a draft whose edges are the file's links, each with what it had packed."""
    check_size(len(nodes), len(draft.edges))
    draft.graph = carried(document)
    draft.nodes = [
        {"id": node.get("name")} | ({"label": node.get("name")} if PACKED in node else {})
        for node in nodes
    ]
    for node, given in zip(draft.nodes, nodes, strict=True):
        node |= carried(given)
    contents = unpacked(draft.edges)
    draft.own = unpack(draft)
    places: list[tuple[float, Attributes]] = []
    for link, own in zip(draft.edges, contents, strict=True):
        places += _restored(link, own) if own else [(float("inf"), link)]
    draft.edges = [edge for _, edge in sorted(places, key=lambda each: each[0])]
    check_size(0, len(draft.edges))


def carried(item: Attributes) -> Attributes:
    """What an entry has packed, if anything."""
    return {PACKED: item[PACKED]} if PACKED in item else {}


def _restored(link: Attributes, own: Attributes) -> list[tuple[float, Attributes]]:
    entries, was = objects(own, "edges"), own.get("shown")
    if not isinstance(was, dict) or not all(isinstance(e.get("edge"), dict) for e in entries):
        raise NetworkError(f'An attribute called "{PACKED}" is damaged. Remove it from the link.')
    edited = {
        key: link.get(key) for key in ("fidelity", "km") if _differ(link.get(key), was.get(key))
    }
    restored = []
    for entry in entries:
        ends = [link.get(end) for end in ENDS][:: -1 if entry.get("reversed") else 1]
        edge = entry["edge"] | edited | dict(zip(ENDS, ends, strict=True))
        restored.append((to_number(entry.get("place")) or 0, edge))
    return restored


def _differ(now: object, then: object) -> bool:
    new, old = to_number(now), to_number(then)
    return new != old if new is None or old is None else abs(new - old) > 1e-12 * max(1, old)


def measure(what: str, value: object) -> float | None:
    """A number that a file may leave out. YAML allows underscores in it."""
    number = to_number(value.replace("_", "") if isinstance(value, str) else value)
    if number is None and value is not None:
        raise NetworkError(f"{what} must be a number, not {shown(value)}.")
    return number


def note_left_out(draft: Draft, title: str, settings: Iterable[object], used: set[str]) -> None:
    """Name the settings that have no counterpart here. We wrote ours as perfect."""
    names = [str(name) for name in dict.fromkeys(settings) if name not in used | {PACKED}]
    if names and not draft.own:
        more = ", …" if len(names) > _MOST_NAMED else ""
        listed = ", ".join(name[:40] for name in names[:_MOST_NAMED])
        draft.note(f"Not carried over from {title}, so the hardware is perfect: {listed}{more}.")


def keys_of(*items: object) -> list[object]:
    """The keys of those that are objects."""
    return [key for item in items if isinstance(item, dict) for key in item]
