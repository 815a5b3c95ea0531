"""Reading a table with one edge a row, once its shape is known."""

import re

from oneshot_core.errors import NetworkError
from oneshot_core.io.formats.tables.brackets import entries, is_dict
from oneshot_core.io.formats.tables.header import Roles, is_placeholder
from oneshot_core.io.formats.tables.rows import Row, split_rows
from oneshot_core.io.formats.tables.shape import Shape
from oneshot_core.io.formats.tables.writing import unguarded
from oneshot_core.io.reading.draft import ENDS, Attributes, Draft, Likely
from oneshot_core.io.reading.headings import in_percent, length_unit, role_of
from oneshot_core.io.reading.limits import check_values
from oneshot_core.io.reading.notices import AmbiguityError, Remedy
from oneshot_core.io.reading.numbers import (
    is_blank,
    is_fraction,
    look_like_fidelities,
    to_number,
    typed,
)
from oneshot_core.io.reading.options import OTHER, SPACES
from oneshot_core.model.network import check_size
from oneshot_core.model.wording import counted
from oneshot_core.support.checks import shown

_NAMES = ("source", "target", "id", "source_label", "target_label")
_ASSIGNMENT = re.compile(r"([^\W\d]\w{0,40})=(\S+)")


def read_edges(text: str, shape: Shape, draft: Draft) -> None:
    """Columns that are none of ours are kept as attributes."""
    roles = _roles(shape, draft)
    _show(roles, shape, draft)
    names = _names(roles, shape, draft)
    check_values(0 if draft.own else 2 * (text.count("':") + text.count('":')))
    hidden = []
    for row in split_rows(text, shape.delimiter, own=draft.own):
        if row.line < shape.start or (shape.header and row.cells == shape.header.cells):
            continue
        if not row.comment:
            draft.edges.append(_edge(row, names, shape, draft.own))
            draft.lines.append(row.line)
            check_size(0, len(draft.edges))
        elif len(row.cells) == len(shape.roles):
            hidden.append(row.line)
    if not draft.edges:
        raise NetworkError("The table has no edges: it needs a row for each, below its header.")
    if hidden:
        draft.note(
            f"Skipped {counted(len(hidden), 'row')} marked as a comment, from line {hidden[0]}. "
            "Put an apostrophe before a name that starts with #."
        )
    if not draft.own:
        _interpret(roles, names, shape, draft)
        _show(roles, shape, draft)
    nodes: dict[str, Attributes] = {}
    for edge in draft.edges:
        for end in ENDS:
            node = nodes.setdefault(edge[end], {"id": edge[end]})
            if label := edge.pop(f"{end}_label", None):
                node.setdefault("label", label)
    draft.nodes = list(nodes.values())


def _show(roles: Roles, shape: Shape, draft: Draft) -> None:
    if preview := draft.preview:
        preview.header_line = shape.header.line if shape.header else 0
        preview.columns = [role or OTHER for role in roles]
        preview.rows = [
            (line, shape.headings if line == preview.header_line else cells)
            for line, cells in preview.rows
        ]


def _roles(shape: Shape, draft: Draft) -> Roles:
    if chosen := draft.options.columns:
        rest = [None] * (len(shape.roles) - len(chosen))
        return [*(None if role == OTHER else role for role in chosen), *rest]
    roles = list(shape.roles)
    for role in filter(None, dict.fromkeys(roles)):
        rivals = [index for index, each in enumerate(roles) if each == role]
        exact = [i for i in rivals if shape.headings and shape.headings[i].lower() == role]
        for index in rivals:
            roles[index] = role if index == (exact or rivals)[0] else None
        if len(rivals) > 1 and len(exact) != 1 and role != "id":
            _show(roles, shape, draft)
            first, second = (shown(shape.headings[index]) for index in rivals[:2])
            chosen = [r if r and r not in roles[:i] else OTHER for i, r in enumerate(roles)]
            raise AmbiguityError.of(
                f"Line {shape.start - 1}: the columns {first} and {second} could both be the "
                f"{role}. Rename one.",
                Remedy("take the first", "columns", chosen),
            )
    return roles


def _names(roles: Roles, shape: Shape, draft: Draft) -> list[str]:
    """Each column's attribute. The fidelity's keeps its heading, in case an option overrules it."""
    names: list[str] = []
    for index, role in enumerate(roles):
        heading = unguarded(shape.headings[index]) if index < len(shape.headings) else ""
        place = f"column {index + 1}"
        name = heading if role in (None, "fidelity") else role
        if role == "fidelity" and heading.lower() == role:
            name = role
        # What the user has set aside must not be taken up again by its heading.
        is_set_aside = draft.options.columns and (role_of(heading) or length_unit(heading))
        is_taken = name in names or (name != role and name in roles)
        if not name or is_taken or (is_set_aside and not role):
            name = place
        names.append(name)
        draft.aliases |= dict.fromkeys(filter(None, (str(index + 1), place, heading)), name)
    return names


def _edge(row: Row, names: list[str], shape: Shape, own: bool) -> Attributes:
    cells, edge = row.cells, {}
    if not own and len(cells) > 2 and is_dict(cells[-1]):
        cells, edge = cells[:-1], entries(cells[-1])
    while not shape.header and len(cells) > 2 and (found := _ASSIGNMENT.fullmatch(cells[-1])):
        cells, edge[found[1]] = cells[:-1], typed(found[2])
    if len(cells) > len(names):
        mark = {"\t": "a tab", SPACES: "a space"}.get(shape.delimiter, f'"{shape.delimiter}"')
        raise NetworkError(
            f"Line {row.line} has {len(cells)} cells where {len(names)} are expected: "
            f"{shown(shape.delimiter.join(cells))}. Put quotes around a name or a number "
            f"that has {mark} in it."
        )
    for end in ENDS:
        edge.pop(end, None)
    for name, cell in zip(names, cells, strict=False):
        if cell:
            # Only the whole column tells whether a length of 1.370 has a thousands separator.
            is_text = name in _NAMES or (cell[-4:-3] == "." and not own and length_unit(name))
            edge[name] = unguarded(cell) if is_text else _value(cell)
    for end in ENDS:
        if end not in edge:
            text = shown(shape.delimiter.join(cells))
            raise NetworkError(f"Line {row.line} has no {end}: {text}. Start a remark with #.")
    return edge


def _value(cell: str) -> object:
    return unguarded(value) if isinstance(value := typed(cell), str) else value


def _interpret(roles: Roles, names: list[str], shape: Shape, draft: Draft) -> None:
    """What the values say of their columns."""
    is_chosen = bool(draft.options.columns)
    headings = dict(zip(names, shape.headings, strict=False))
    for end in () if is_chosen else ENDS:
        values = [edge[end] for edge in draft.edges]
        if all(to_number(v) in (0, 1) or is_fraction(v) for v in values) and any(
            map(is_fraction, values)
        ):
            raise AmbiguityError.of(
                f"Column {names.index(end) + 1} holds numbers from 0 to 1, which are no names. An "
                "edge list has its two ends first, and a matrix has as many rows as columns.",
                _better_columns(roles, names.index(end)),
            )
    for edge in draft.edges:
        if in_percent(headings.get("sigma", "")) and to_number(edge.get("sigma")) is not None:
            edge["sigma"] = to_number(edge["sigma"], percent=True)
        if length_unit(headings.get("km", "")) == "m" and (metres := to_number(edge.get("km"))):
            edge["km"] = metres / 1000
        # Gephi says of each edge whether it is an arc.
        if edge.get("Type") == "Directed":
            draft.directed = True
    lengths = [index for index, name in enumerate(names) if length_unit(name)]
    if lengths and "km" not in roles:
        roles[lengths[0]] = roles[lengths[0]] or "km"
    if "fidelity" in roles:
        name = names[roles.index("fidelity")]
        draft.likely = Likely(name, is_chosen or "fidel" in name.lower())
    elif is_chosen:
        draft.likely = Likely("fidelity", True)
    else:
        _guess_fidelity(roles, names, headings, draft)


def _better_columns(roles: Roles, numeric: int) -> Remedy:
    if len(roles) < 3 or "fidelity" in roles:
        return Remedy("take them as names", "columns", [role or OTHER for role in roles])
    chosen = ["source", "target"]
    chosen.insert(numeric, "fidelity")
    return Remedy("take that column as the fidelity", "columns", chosen)


def _guess_fidelity(roles: Roles, names: list[str], headings: dict[str, str], draft: Draft) -> None:
    """The column after the ends, if it has no real heading and its numbers fit."""
    index = max(map(roles.index, ENDS)) + 1
    if index == len(names) or not is_placeholder(headings.get(names[index], "")):
        return
    values = [edge.get(names[index]) for edge in draft.edges]
    has_own = any("fidelity" in edge for edge in draft.edges)
    if not has_own and look_like_fidelities(value for value in values if not is_blank(value)):
        said = f"Column {index + 1} has no heading, and was read as the fidelity."
        draft.likely, roles[index] = Likely(names[index], False, said), "fidelity"
