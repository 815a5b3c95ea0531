"""JSON: parsing it within the limits, finding things in it, and writing it legibly."""

import json
import re
from itertools import accumulate
from typing import Any

from oneshot_core.errors import NetworkError
from oneshot_core.io.reading.draft import Attributes
from oneshot_core.io.reading.limits import MAX_VALUES, check_depth, check_values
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


def objects(holder: Attributes, key: str) -> list[Attributes]:
    """Take a list of objects out of parsed data."""
    entries = holder.pop(key, None)
    if not isinstance(entries, list):
        raise NetworkError(f'The document needs a list called "{key}".')
    for position, entry in enumerate(entries, 1):
        if not isinstance(entry, dict):
            raise NetworkError(
                f'Entry {position} of "{key}" must be an object, not {shown(entry)}.'
            )
    return entries


def nested(holder: object, *keys: str) -> Any:
    """The value at a path of keys, or None."""
    for key in keys:
        holder = holder.get(key) if isinstance(holder, dict) else None
    return holder


def entries_by_line(document: Attributes) -> str:
    """JSON in which each entry of a list has one line."""

    def text(value: object) -> str:
        return json.dumps(value, ensure_ascii=False)

    def block(value: object) -> str:
        if isinstance(value, list) and value:
            return "[\n" + ",\n".join(f"    {text(item)}" for item in value) + "\n  ]"
        return text(value)

    entries = (f"  {text(key)}: {block(value)}" for key, value in document.items())
    return "{\n" + ",\n".join(entries) + "\n}\n"
