"""The native document, and node-link JSON as networkx and D3 write it."""

import json
import re
from itertools import accumulate
from typing import Any

from oneshot_core.errors import NetworkError
from oneshot_core.io.reading.draft import Attributes, Draft
from oneshot_core.io.reading.limits import MAX_VALUES, check_depth, check_values
from oneshot_core.model.document import FORMAT, check_version
from oneshot_core.model.network import Network
from oneshot_core.support.checks import shown

_STRING = re.compile(r'"(?:[^"\\]++|\\.)*+"?', re.DOTALL)
_NOT_BRACKETS = bytes(byte for byte in range(256) if byte not in b"[]{}")


def parse_json(text: str) -> Any:
    """JSON data within the limits, which are checked first: parsing is what could blow up."""
    bare, strings = _STRING.subn("", text, count=2 * MAX_VALUES + 1)
    check_values(strings // 2 + strings % 2)
    check_values(bare.count(","))
    brackets = bare.encode(errors="ignore").translate(None, _NOT_BRACKETS)
    steps = (1 if mark in b"[{" else -1 for mark in brackets[: 2 * MAX_VALUES])
    check_depth(max(accumulate(steps), default=0))
    check_values(len(brackets) // 2)
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        cause = error.msg.removesuffix(" at").removesuffix(" starting")
        raise NetworkError(
            f"Line {error.lineno}, column {error.colno} is not valid JSON: "
            f"{cause[0].lower()}{cause[1:]}."
        ) from None
    except ValueError:
        raise NetworkError("The file holds a number with thousands of digits.") from None


def read(text: str) -> Draft:
    """Read either kind."""
    return draft_of(parse_json(text))


def draft_of(document: object) -> Draft:
    """The draft of parsed node-link data."""
    if not isinstance(document, dict):
        raise NetworkError(
            f'A network in JSON is an object with "nodes" and "edges", not {shown(document)}.'
        )
    rest = dict(document)
    native = rest.get("format") == FORMAT
    if "format" in rest or isinstance(rest.get("version"), int):
        check_version(rest)
    edges = _entries(rest, "links" if "links" in rest and "edges" not in rest else "edges")
    nodes = _entries(rest, "nodes") if native or "nodes" in rest else None
    graph = rest.pop("graph", None) or {}
    if not isinstance(graph, dict):
        raise NetworkError(f'"graph" must be an object, not {shown(graph)}.')
    directed, requests = rest.pop("directed", False) is True, rest.pop("requests", None)
    for key in ("format", "version", "multigraph"):
        rest.pop(key, None)
    if nodes and not native and not any("id" in node for node in nodes):
        _identify(nodes, edges)
    return Draft(nodes, edges, rest | graph, requests, directed, native)


def _entries(document: Attributes, key: str) -> list[Attributes]:
    entries = document.pop(key, None)
    if not isinstance(entries, list):
        raise NetworkError(f'The document needs a list called "{key}".')
    for position, entry in enumerate(entries):
        if key == "nodes" and isinstance(entry, str | int):
            entries[position] = {"id": entry}
        elif not isinstance(entry, dict):
            raise NetworkError(
                f'Entry {position + 1} of "{key}" must be an object, not {shown(entry)}.'
            )
    return entries


def _identify(nodes: list[Attributes], edges: list[Attributes]) -> None:
    """In D3's files, edges refer to nodes by their position or their name."""
    by_position = all(isinstance(edge.get("source"), int) for edge in edges)
    for position, node in enumerate(nodes):
        node["id"] = position if by_position else node.get("name")


def write(network: Network) -> str:
    """The native document, one node or edge a line."""

    def text(value: object) -> str:
        return json.dumps(value, ensure_ascii=False)

    def block(value: object) -> str:
        if isinstance(value, list) and value:
            return "[\n" + ",\n".join(f"    {text(item)}" for item in value) + "\n  ]"
        return text(value)

    entries = (f"  {text(key)}: {block(value)}" for key, value in network.to_dict().items())
    return "{\n" + ",\n".join(entries) + "\n}\n"
