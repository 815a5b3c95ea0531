"""What the headings of a table mean."""

import re
from collections.abc import Sequence

from oneshot_core.io.reading.numbers import to_number

# Matched against a heading's letters and digits, in lower case, less any note in brackets.
_NOUN = "(?:node|vertex|site|city|station)?(?:id|name)?"
_THING = "(?:node|vertex|site|city|station|end|endpoint|point)(?:id|name)?"
_CLEAR = {
    "source": f"{_THING}(?:1|a|u|i|from|source)|id1|n1|v1|aend"
    f"|(?:source|src|from|start|origin|sender|first){_NOUN}",
    "target": f"{_THING}(?:2|b|v|j|z|to|target)|id2|n2|v2|[bz]end"
    f"|(?:target|tgt|to|end|destination|dest|dst|sink|receiver|second){_NOUN}",
    "fidelity": "(?:edge|link|pair|bell|mean|initial|entanglement)?(?:fidelity|fidelities|fid)"
    "(?:f|pct|percent|percentage|inpercent|in)?|f|f0",
    "sigma": "sigma|σ|(?:fidelity)(?:sigma|sd|std)",
    "id": "(?:edge|link)?id",
    "source_label": "sourcelabel",
    "target_label": "targetlabel",
}
_PATTERNS = {role: re.compile(pattern) for role, pattern in _CLEAR.items()}
# These could as well be the names of two nodes.
_TERSE = [("u", "v"), ("a", "b"), ("s", "t"), ("i", "j"), ("tail", "head"), ("alice", "bob")]
_NOTE = re.compile(r"[(\[][^)\]]*[)\]]?")
_LONGEST = 60


def _plain(heading: str) -> str:
    return "".join(filter(str.isalnum, _NOTE.sub("", heading[:_LONGEST]))).lower()


def role_of(heading: str) -> str | None:
    """Which of our attributes a column holds, if its heading says."""
    plain = _plain(heading)
    return next((role for role, pattern in _PATTERNS.items() if pattern.fullmatch(plain)), None)


def roles_of(row: Sequence[str], below: Sequence[Sequence[str]]) -> list[str | None] | None:
    """Each column's role if this row is a header, given the rows below it."""
    roles = [role_of(cell) for cell in row]
    numeric = [to_number(cell) is not None for cell in row]
    if "source" in roles and "target" in roles:
        # "source target 0.9" is an edge between two well-named nodes.
        return None if len(row) == 3 and numeric[2] else roles
    if any(numeric) or not below or "source" in roles or "target" in roles:
        return None
    ends = _unusual_ends(row, roles, [to_number(cell) is not None for cell in below[0]])
    if ends is None:
        return None
    names = {cells[end] for cells in below for end in ends if end < len(cells)}
    if "fidelity" not in roles and names & {row[end] for end in ends}:
        return None
    roles[ends[0]], roles[ends[1]] = "source", "target"
    return roles


def _unusual_ends(
    row: Sequence[str], roles: list[str | None], numbers_below: list[bool]
) -> list[int] | None:
    """The columns of the two ends, where their headings are terse or in another language."""
    plain = [_plain(cell) for cell in row]
    has_fidelity = "fidelity" in roles[2:] or "fidelity" in plain
    if not (has_fidelity or any(numbers_below[2 : len(row)]) or all(numbers_below)):
        return None
    for pair in _TERSE:
        if set(pair) <= set(plain):
            return [plain.index(name) for name in pair]
    others = [index for index, role in enumerate(roles) if role is None and row[index]]
    alike = len({numbers_below[index] for index in others if index < len(numbers_below)}) == 1
    return others if has_fidelity and len(others) == 2 and alike else None
