"""GML, as the Topology Zoo, networkx, igraph and yEd write it."""

import html
import re
from html.entities import html5
from typing import Any

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.packing import named_nodes, pack, parts_of, unpack
from oneshot_core.io.reading.draft import Attributes, Draft
from oneshot_core.io.reading.limits import check_depth, check_values
from oneshot_core.io.reading.numbers import unwrapped
from oneshot_core.model.network import Network, check_size
from oneshot_core.support.checks import shown

_GAP = r"(?:\s++|\#[^\n]*+)*+"
_ENTRY = re.compile(
    rf"""{_GAP}(?:
        (?P<key>[^\W\d][\w.-]*+){_GAP}(?:"(?P<text>[^"]*+)"|(?P<open>\[)|(?P<bare>[^\s\[\]"]++))
        |(?P<close>\])|(?P<end>\Z)|(?P<stray>\S{{1,40}}))""",
    re.VERBOSE,
)
_WHOLE = re.compile(r"[+-]?[0-9]{1,30}")
_REAL = re.compile(r"[+-]?(?:(?:[0-9]++\.?[0-9]*+|\.[0-9]++)(?:e[+-]?[0-9]++)?|inf|nan)", re.I)
_ENTITY = re.compile(r"&(?:#[0-9]{1,7}|#[xX][0-9a-fA-F]{1,6}|\w{2,8});")
_KEY = re.compile(r"[A-Za-z][A-Za-z0-9_]*")
_STRUCTURE = {"node", "edge", "directed", "multigraph", "key"}


class _Repeated(list[Any]):
    """The values of a key that occurs more than once."""


def read(text: str, draft: Draft) -> None:
    """Repeated labels and repeated edges are both fine: nodes go by id."""
    graphs = _all(_parse(text), "graph")
    if len(graphs) != 1:
        raise NetworkError(f"The file holds {len(graphs)} graphs: keep one in a file.")
    graph = graphs[0]
    draft.nodes, draft.edges, draft.graph = _all(graph, "node"), _all(graph, "edge"), graph
    directed, multigraph = graph.pop("directed", None), graph.pop("multigraph", None)
    if directed is not None or multigraph:
        draft.directed = directed == 1
    draft.own = unpack(draft)


def _parse(text: str) -> Attributes:
    stack: list[Attributes] = [{}]
    opened: list[int] = []
    counts = {"node": 0, "edge": 0}

    def fail(position: int, cause: str) -> NetworkError:
        line = text.count("\n", 0, position) + 1
        return NetworkError(f"Line {line} is not valid GML: {cause}.")

    check_values(text.count("&"))
    for count, entry in enumerate(_ENTRY.finditer(text)):
        check_values(count)
        kind = entry.lastgroup or "end"
        if kind == "end":
            break
        if kind == "stray" or (kind == "close" and not opened):
            raise fail(entry.start(kind), f"expected a key and its value, not {shown(entry[kind])}")
        if kind == "close":
            stack.pop()
            opened.pop()
            continue
        key, holder = entry["key"], stack[-1]
        if kind == "open":
            value: Any = {}
            stack.append(value)
            opened.append(entry.start("key"))
            check_depth(len(opened))
            if len(opened) <= 2 and key.lower() in ("graph", *counts):
                key = key.lower()
            if len(opened) == 2 and key in counts:
                counts[key] += 1
                check_size(counts["node"], counts["edge"])
        else:
            value = _unescaped(entry["text"]) if kind == "text" else _bare(entry["bare"])
        if key not in holder:
            holder[key] = value
        elif isinstance(holder[key], _Repeated):
            holder[key].append(value)
        else:
            holder[key] = _Repeated([holder[key], value])
    if opened:
        raise fail(opened[-1], "its [ is never closed, so the file may be cut short")
    return stack[0]


def _all(holder: Attributes, key: str) -> list[Attributes]:
    found = holder.pop(key, _Repeated())
    blocks = list(found) if isinstance(found, _Repeated) else [found]
    for position, block in enumerate(blocks, 1):
        if not isinstance(block, dict):
            raise NetworkError(f"{key.title()} {position} must be [ … ], not {shown(block)}.")
    return blocks


def _bare(word: str) -> int | float | str:
    word = unwrapped(word)
    if _WHOLE.fullmatch(word):
        return int(word)
    return float(word) if _REAL.fullmatch(word) else word


def _unescaped(text: str) -> str:
    # Only whole entities: the Zoo has addresses such as "?a=1&lang=en".
    def character(found: re.Match[str]) -> str:
        return html.unescape(found[0]) if found[0][1] == "#" else html5.get(found[0][1:], found[0])

    return _ENTITY.sub(character, text)


def write(network: Network) -> str:
    """GML's ids are numbers and networkx needs labels that differ, so ours are packed."""
    graph, nodes, edges = parts_of(network)
    number = {node.id: index for index, node in enumerate(network.nodes)}
    lines = ['Creator "Oneshot"', "graph [", "  directed 0", "  multigraph 1"]
    lines += _entries(pack(graph, _fits), "  ")
    for index, (label, item) in enumerate(named_nodes(network, nodes, _fits)):
        lines += ["  node [", *_entries({"id": index, "label": label} | item, "    "), "  ]"]
    for item in edges:
        ends = {end: number[item.pop(end)] for end in ("source", "target")}
        lines += ["  edge [", *_entries(ends | pack(item, _fits), "    "), "  ]"]
    return "\n".join([*lines, "]", ""])


def _fits(key: str, value: object) -> bool:
    if not _KEY.fullmatch(key) or key in _STRUCTURE or isinstance(value, bool):
        return False
    if isinstance(value, str):
        return value.isprintable()
    return isinstance(value, float) or (isinstance(value, int) and abs(value) < 2**31)


def _entries(item: Attributes, indent: str) -> list[str]:
    return [f"{indent}{key} {_literal(value)}" for key, value in item.items()]


def _literal(value: str | float) -> str:
    if isinstance(value, str):
        escaped = re.sub(r"[^ -~]|&", lambda found: f"&#{ord(found[0])};", value)
        return '"' + escaped.replace('"', "&quot;") + '"'
    text = repr(float(value)) if isinstance(value, float) else str(value)
    # A real needs its point, even before an exponent.
    return text.replace("e", ".0e") if "." not in text else text
