"""Finding our attributes under other programs' names, and moving aside what only shares a name."""

from oneshot_core.io.reading.draft import ENDS, Attributes, Draft
from oneshot_core.io.reading.names import as_text
from oneshot_core.io.reading.numbers import is_blank, to_number
from oneshot_core.model.hardware import PARAMETERS
from oneshot_core.model.wording import counted

# Where a format has only attributes, this one holds the network's hardware. It also tells the
# nodes' "hardware" from an ordinary attribute of that name.
HARDWARE = "oneshot_hardware"

_LABELS = ("label", "Label", "name", "Name", "_nx_name", "mainText")


def adopt_graph(draft: Draft) -> None:
    """The name, the requests and the hardware."""
    _adopt_text(draft.graph, "name", *(() if draft.own else ("label", "Network")))
    if draft.requests is None and isinstance(draft.graph.get("requests"), list):
        draft.requests = draft.graph.pop("requests")
    if HARDWARE in draft.graph:
        draft.hardware = draft.graph.pop(HARDWARE)


def adopt_items(draft: Draft, nodes: list[Attributes]) -> None:
    """Labels, fidelities, sigmas and the ids of edges."""
    for node in nodes:
        _adopt_text(node, *(_LABELS[:1] if draft.own else _LABELS))
    for item in (draft.graph, *draft.edges):
        for key in () if draft.own else ("fidelity", "sigma"):
            for spelling in (key.title(), key.upper()):
                if key not in item and spelling in item:
                    item[key] = item.pop(spelling)
        if (sigma := to_number(item.get("sigma"))) is not None:
            item["sigma"] = sigma
        elif is_blank(item.get("sigma")):
            item.pop("sigma", None)

    taken: set[str] = set()
    for edge in draft.edges:
        if "id" not in edge or not draft.own:
            # networkx numbers the edges of each link from 0, so those keys identify nothing.
            key = edge.pop("key", None)
            edge.setdefault("id", key if isinstance(key, str) else None)
        edge["id"] = name = as_text(edge["id"])
        if isinstance(name, str) and name not in taken:
            taken.add(name)
        elif name is not None:
            edge["id"] = None
            edge.setdefault("original_id", name)


def _adopt_text(item: Attributes, key: str, *others: str) -> None:
    if not isinstance(as_text(item.get(key)), str | None):
        item[f"original_{key}"] = item.pop(key)
    texts = [text for name in (key, *others) if isinstance(text := as_text(item.get(name)), str)]
    item[key] = next(filter(None, texts), texts[0] if texts else None)


def drop_stale_requests(draft: Draft, nodes: list[Attributes]) -> None:
    """Another program may have renamed or removed nodes, and carried our requests along."""
    if not isinstance(draft.requests, list):
        return
    known = {node["id"] for node in nodes}
    kept = [
        request
        for request in draft.requests
        if not isinstance(request, dict) or all(str(request.get(end)) in known for end in ENDS)
    ]
    if dropped := len(draft.requests) - len(kept):
        draft.note(f"Dropped {counted(dropped, 'request')} for a node that is not in the file.")
        draft.requests = kept


def names_hardware(item: Attributes) -> bool:
    """Whether the "hardware" of a document or a node has the look of ours."""
    given = item.get("hardware")
    return isinstance(given, dict) and bool(given) and all(name in PARAMETERS for name in given)


def note_unused_hardware(draft: Draft, nodes: list[Attributes]) -> None:
    """Nobody should take a result on perfect hardware for one on the hardware in their file."""
    unused = [draft.graph, *nodes] if draft.hardware is None else [draft.graph]
    if any(map(names_hardware, unused)):
        draft.note(
            'The attribute "hardware" is kept but not used. To use it, put it in a JSON document '
            'with "version": 2, at the top level or on a node.'
        )
