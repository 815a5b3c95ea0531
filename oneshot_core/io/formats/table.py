"""Tables with one edge a row: CSV, TSV and bare edge lists."""

import json
import re
from typing import Any

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.rows import Row, split_rows, to_csv, unguarded
from oneshot_core.io.formats.table_shape import Shape, find_shape
from oneshot_core.io.reading.draft import Attributes, Draft
from oneshot_core.io.reading.limits import check_values
from oneshot_core.io.reading.numbers import to_number
from oneshot_core.model.network import Network, check_size
from oneshot_core.model.physics import MIN_FIDELITY
from oneshot_core.model.wording import counted
from oneshot_core.support.checks import shown

# networkx's edge lists end in a Python dict.
_DICT_ENTRY = re.compile(r"""['"]([^'"]{1,80}+)['"]:\s*+(?:np\.\w++\()?('[^']*+'|[^,)}]*+)""")
_PLAIN_NUMBER = re.compile(r"-?(?:0|[1-9][0-9]{0,14})(\.[0-9]{1,20})?")
_NOTHING = {"", "-", "–", "—", "na", "n/a", "#n/a", "nan", "null", "none"}


def read(text: str) -> Draft:
    """Without a header the columns are source, target and, if its numbers fit, fidelity."""
    shape = find_shape(text)
    draft = Draft()
    names = _column_names(shape)
    check_values(2 * (text.count("':") + text.count('":')) if not shape.headings else 0)
    rows = (row for row in split_rows(text, shape.delimiter) if row.line >= shape.start)
    hidden = []
    for row in rows:
        if row.comment and len(row.cells) == shape.width:
            hidden.append(row.line)
        if row.comment or row.cells == shape.headings:
            continue
        draft.edges.append(_edge(row, names, shape))
        draft.lines.append(row.line)
        check_size(0, len(draft.edges))
    if not draft.edges:
        raise NetworkError("The table has no edges: it needs a row for each, below its header.")
    if hidden:
        draft.notices.append(
            f"Skipped {counted(len(hidden), 'row')} marked as a comment, from line {hidden[0]}. "
            "Put an apostrophe before a name that starts with #."
        )
    if shape.headings:
        _apply_percentages(draft, dict(zip(names, shape.headings, strict=False)))
    else:
        _adopt_third_column(draft)
    _gather_nodes(draft)
    return draft


def _column_names(shape: Shape) -> list[str]:
    if not shape.headings:
        return ["source", "target", *(f"column {n}" for n in range(3, shape.width + 1))]
    roles = list(shape.roles)
    for role in filter(None, dict.fromkeys(roles)):
        rivals = [index for index, each in enumerate(roles) if each == role]
        exact = [index for index in rivals if shape.headings[index].lower() == role]
        if len(rivals) > 1 and len(exact) != 1 and role != "id":
            first, second = (shown(shape.headings[index]) for index in rivals[:2])
            raise NetworkError(
                f"Line {shape.header_line}: the columns {first} and {second} could both be "
                f"the {role}. Rename one."
            )
        for index in rivals:
            roles[index] = role if index == (exact or rivals)[0] else None
    names: list[str] = []
    for position, (given, heading) in enumerate(zip(roles, shape.headings, strict=True), 1):
        name = given or unguarded(heading)
        is_free = name and name not in names and (given or name not in roles)
        names.append(name if is_free else f"column {position}")
    return names


def _edge(row: Row, names: list[str], shape: Shape) -> Attributes:
    cells = row.cells
    if not shape.headings and len(cells) > 2 and cells[2].startswith("{"):
        entries = _DICT_ENTRY.findall(cells[2], 0, 2000)
        found = {key: _value(text.strip("' ")) for key, text in entries}
        return found | {"source": cells[0], "target": cells[1]}
    if len(cells) > len(names):
        raise NetworkError(
            f"Line {row.line} has {len(cells)} cells where {len(names)} are expected: "
            f"{shown(shape.delimiter.join(cells))}. Put quotes around a name or a number "
            f"that has {shape.delimiter_name} in it."
        )
    edge: Attributes = {}
    for name, cell in zip(names, cells, strict=False):
        if name in ("fidelity", "sigma"):
            if cell.lower() not in _NOTHING:
                edge[name] = cell
        elif cell:
            is_name = name in ("source", "target", "id", "source_label", "target_label")
            edge[name] = unguarded(cell) if is_name else _value(cell)
    for end in ("source", "target"):
        if end not in edge:
            text = shown(shape.delimiter.join(cells))
            raise NetworkError(f"Line {row.line} has no {end}: {text}. Start a remark with #.")
    return edge


def _value(cell: str) -> Any:
    if plain := _PLAIN_NUMBER.fullmatch(cell):
        return float(cell) if plain[1] else int(cell)
    return unguarded(cell)


def _apply_percentages(draft: Draft, headings: dict[str, str]) -> None:
    """A column is in percent if its heading says so, or if only then are its cells fidelities."""
    for name in ("fidelity", "sigma"):
        edges = [edge for edge in draft.edges if to_number(edge.get(name)) is not None]
        values = [to_number(edge[name]) or 0 for edge in edges]
        marked = re.search("%|percent|pct", headings.get(name, ""), re.IGNORECASE)
        if name == "fidelity":
            if not values or not all(25 <= value <= 100 for value in values):
                continue
            if not marked:
                draft.notices.append("The fidelities are all 25 to 100, so were read as percent.")
        elif not marked:
            continue
        for edge in edges:
            edge[name] = to_number(edge[name], percent=True)


def _adopt_third_column(draft: Draft) -> None:
    values = [to_number(edge["column 3"]) for edge in draft.edges if "column 3" in edge]
    numbers = [value for value in values if value is not None]
    # Among fidelities, one stray value deserves an error with its line.
    fitting = sum(MIN_FIDELITY <= value <= 1 for value in numbers)
    if 2 * fitting > len(values) and any(0 < value < 1 for value in numbers):
        draft.notices.append("There is no header, so the third column was read as the fidelity.")
        for edge in draft.edges:
            edge["fidelity"] = edge.pop("column 3", None)


def _gather_nodes(draft: Draft) -> None:
    nodes: dict[str, Attributes] = {}
    for edge in draft.edges:
        for end in ("source", "target"):
            node = nodes.setdefault(edge[end], {"id": edge[end]})
            if label := edge.pop(f"{end}_label", None):
                node.setdefault("label", label)
    draft.nodes = list(nodes.values())


def write(network: Network) -> str:
    """One edge a row, with its other attributes and the labels of its ends."""
    edges = network.to_dict()["edges"]
    for edge in edges:
        for end in ("source", "target"):
            if label := network.node(edge[end]).label:
                edge[f"{end}_label"] = label
    names = list(dict.fromkeys(["source", "target", "fidelity", *(k for e in edges for k in e)]))
    check_values(len(names) * len(edges))

    def cell(value: object) -> object:
        return json.dumps(value) if isinstance(value, dict | list) else value

    return to_csv([names, *([cell(edge.get(name)) for name in names] for edge in edges)])


def losses(network: Network) -> list[str]:
    """What a table of edges cannot hold."""
    joined = {end for edge in network.edges for end in (edge.source, edge.target)}
    held = {
        "nodes without edges": len(joined) < len(network.nodes),
        "positions": any(node.x is not None for node in network.nodes),
        "other attributes of nodes": any(node.extra for node in network.nodes),
        "requests": bool(network.requests),
        "the network's sigma": network.sigma is not None,
    }
    return [what for what, is_there in held.items() if is_there]
