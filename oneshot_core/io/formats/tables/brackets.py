"""Python's dicts, lists and tuples as it prints them. Nothing is ever evaluated."""

import re
from collections.abc import Iterator

from oneshot_core.io.reading.draft import Attributes
from oneshot_core.io.reading.limits import check_depth, check_values
from oneshot_core.io.reading.numbers import typed

_STRING = r"""(?<![\w'"\\])(?:'(?:[^'\\\n]++|\\.)*+'|"(?:[^"\\\n]++|\\.)*+")"""
_MARK = re.compile(rf"{_STRING}|[()\[\]{{}},;]|\s++")
_ENTRY = re.compile(rf"({_STRING}|\w++)\s*+:\s*+(.*)", re.DOTALL)
_WRAPPED_STRING = re.compile(r"np\.str_\((.*)\)")
_ESCAPE = re.compile(r"\\(?:u([0-9a-fA-F]{4})|x([0-9a-fA-F]{2})|(.))")


def parts(text: str, separators: str) -> Iterator[str]:
    """Split at these marks, where they are outside quotes and brackets. A space is any space."""
    depth = start = 0
    for count, mark in enumerate(_MARK.finditer(text)):
        check_values(count // 2)
        sign = " " if mark[0].isspace() else mark[0]
        if sign in ("(", "[", "{"):
            depth += 1
            check_depth(depth)
        elif sign in (")", "]", "}"):
            depth = max(0, depth - 1)
        elif not depth and len(sign) == 1 and sign in separators:
            if part := text[start : mark.start()].strip():
                yield part
            start = mark.end()
    if part := text[start:].strip():
        yield part


def unquoted(text: str) -> str:
    """The text of a string literal. Anything else stays as it is."""
    text = found[1] if (found := _WRAPPED_STRING.fullmatch(text)) else text
    if len(text) < 2 or text[0] != text[-1] or text[0] not in "'\"":
        return text
    plain = _ESCAPE.sub(lambda found: found[3] or chr(int(found[1] or found[2], 16)), text[1:-1])
    # JSON writes a character beyond the basic plane as two escapes.
    return plain.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def is_dict(cell: str) -> bool:
    """Whether a cell holds attributes."""
    return cell.startswith("{") and cell.endswith("}") and (":" in cell or not cell[1:-1].strip())


def entries(cell: str) -> Attributes:
    """A dict's numbers as numbers, and its other values as text."""
    found = (_ENTRY.fullmatch(part) for part in parts(cell[1:-1], ","))
    return {unquoted(entry[1]): typed(unquoted(entry[2])) for entry in found if entry}
