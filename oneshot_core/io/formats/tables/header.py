"""Whether a row is a header, and what its headings mean."""

import re
from collections.abc import Sequence

from oneshot_core.io.formats.tables.brackets import is_dict
from oneshot_core.io.reading.headings import plain_heading, role_of
from oneshot_core.io.reading.numbers import is_fraction, to_number

Cells = Sequence[str]
Roles = list[str | None]

# These could as well be the names of two nodes.
_TERSE = [
    tuple(pair.split("/"))
    for pair in (  # noqa: SIM905
        "u/v a/b s/t i/j tail/head alice/bob parent/child left/right node/neighbor node/neighbour "
        "von/nach quelle/ziel de/à de/vers origen/destino desde/hasta da/a van/naar"
    ).split()
]
_NUMBERED = re.compile(r"(\D+)\d+")
# What R, Excel and pandas call a column that has no name.
_PLACEHOLDER = re.compile(r"(?:v|x|var|col|column|unnamed)?[ :_]*\d{1,3}|", re.IGNORECASE)
_GENERIC = {"node", "site", "city", "peer", "partner", "local", "remote", "knoten", "nachbar"}
_OF_A_NODE = {"id", "name", "label", "node", "nodeid", "nodename", "vertex", "latitude", "lat"}


def is_number(cell: str) -> bool:
    """Whether a cell holds one."""
    return to_number(cell) is not None


def is_placeholder(heading: str) -> bool:
    """Whether a heading says nothing of its column."""
    return _PLACEHOLDER.fullmatch(heading) is not None


def clear_roles(row: Cells, below: Sequence[Cells]) -> Roles | None:
    """Each column's role, if this row plainly names the two ends."""
    roles = [role_of(cell) for cell in row]
    if "source" not in roles or "target" not in roles:
        return None
    # "source target 0.9" is an edge between two well-named nodes, and so is "n1 n2" above "n2 n3".
    if (len(row) == 3 and is_number(row[2])) or any(is_fraction(c) or is_dict(c) for c in row):
        return None
    ends = [roles.index("source"), roles.index("target")]
    if "fidelity" in roles or _heads_numbers(row, below):
        return roles
    return None if _are_names(row, ends, below) else roles


def unusual_roles(row: Cells, below: Sequence[Cells], *, is_first: bool) -> Roles | None:
    """The same where the ends' headings are terse, in another language or mere numbers."""
    if is_first and _is_numbered(row, below):
        return first_as_ends([None] * len(row), row)
    roles = [role_of(cell) for cell in row]
    if any(map(is_number, row)) or not below or "source" in roles or "target" in roles:
        return None
    plain = [plain_heading(cell) for cell in row]
    has_fidelity = "fidelity" in roles[2:] or "fidelity" in plain
    is_evident = has_fidelity or _heads_numbers(row, below)
    ends = next(
        ([plain.index(h) for h in pair] for pair in _TERSE if set(pair) <= set(plain)), None
    )
    if ends and not is_evident and not (is_first and _stands_apart(row, ends, below)):
        return None
    if not ends and (
        has_fidelity or (is_first and len(row) == 2 and not is_node_table(row, below))
    ):
        others = [index for index, role in enumerate(roles) if role is None and row[index]]
        numeric = {
            is_number(c[i]) for c in below[: 1 if has_fidelity else None] for i in others if c[i:]
        }
        if len(others) == 2 and (len(numeric) == 1 if has_fidelity else numeric == {True}):
            ends = others
    if not ends and is_first and not is_node_table(row, below) and _are_generic(row, below):
        ends = [0, 1]
    if not ends or ("fidelity" not in roles and _are_names(row, ends, below)):
        return None
    roles[ends[0]], roles[ends[1]] = "source", "target"
    return roles


def first_as_ends(roles: Roles, row: Cells) -> Roles:
    """Give the ends that no heading names to the first free columns."""
    taken = (None,) if roles.count(None) > 1 else (None, "id")
    free = (index for index, role in enumerate(roles) if role in taken and row[index])
    for end in ("source", "target"):
        if end not in roles and (index := next(free, None)) is not None:
            roles[index] = end
    return roles


def is_node_table(row: Cells, below: Sequence[Cells]) -> bool:
    """Whether this row heads a list of nodes, each of which comes once."""
    plain = {plain_heading(cell) for cell in row}
    if not (plain & _OF_A_NODE or {"x", "y"} < plain) or any(map(is_number, row)):
        return False
    names = [cells[0] for cells in below]
    recurs = any(cell in row for cells in below for cell in cells[:2] if cell)
    return len(set(names)) == len(names) and not recurs and "fidelity" not in plain


def _heads_numbers(row: Cells, below: Sequence[Cells]) -> bool:
    """Whether a word stands above a number beyond the ends, or words above nothing but numbers."""
    first = next((cells for cells in below if cells != row), ())
    pairs = [not is_number(a) and is_number(b) for a, b in zip(row, first, strict=False)]
    return any(pairs[2:]) or (bool(pairs) and all(pairs))


def _are_names(row: Cells, ends: list[int], below: Sequence[Cells]) -> bool:
    """Whether the would-be headings recur as nodes, or are numbered as the nodes are."""
    names = {cells[i] for cells in below if cells != row for i in ends if i < len(cells)}
    stems = {found[1] for name in names if (found := _NUMBERED.fullmatch(name))}
    numbered = [_NUMBERED.fullmatch(row[index]) for index in ends]
    return any(row[i] in names for i in ends) or all(n and n[1] in stems for n in numbered)


def _stands_apart(row: Cells, ends: list[int], below: Sequence[Cells]) -> bool:
    """With no numbers to tell by, "u,v" heads "P,Q", but "A,B" does not head "C,D"."""
    heading = row[ends[0]]
    names = [cells[index] for cells in below for index in ends if index < len(cells)]
    if len(heading) > 1:
        return heading.lower() != "alice"
    return not any(len(n) == 1 and n.isalpha() and n.islower() == heading.islower() for n in names)


def _are_generic(row: Cells, below: Sequence[Cells]) -> bool:
    """Whether the first two cells are worded as headings are, above rows of names."""
    names = [cell for cells in below for cell in cells[:2]]
    if len(row) < 2 or not all(row[:2]) or any(map(is_number, (c for r in below for c in r[2:]))):
        return False
    first, second = map(plain_heading, row[:2])
    is_a_pair = len(first) > 2 and (first[:-1], first[-1:] + second[-1:]) == (second[:-1], "12")
    is_lower = all(map(str.islower, row)) and all(name[:1].isupper() for name in names)
    return is_a_pair or is_lower or {first, second} <= _GENERIC


def _is_numbered(row: Cells, below: Sequence[Cells]) -> bool:
    """pandas heads the columns 0, 1, 2, which could also be an edge of weight 2."""
    headings = row[1:] if not row[0] else row
    if len(headings) < 2 or list(headings) != [str(n) for n in range(len(headings))] or not below:
        return False
    if not row[0] or (all(len(cells) == len(row) + 1 for cells in below) and _count_up(below)):
        return True
    if not any(is_number(cell) for cells in below for cell in cells[:2]):
        return True
    lasts = [cells[-1] for cells in below]
    return len(row) > 2 and all(is_dict(c) or is_fraction(c) or c == "1.0" for c in lasts)


def _count_up(rows: Sequence[Cells]) -> bool:
    return [cells[0] for cells in rows] == [str(n) for n in range(len(rows))]
