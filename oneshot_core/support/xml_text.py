"""Any text as XML."""

import re

NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ESCAPES = str.maketrans(
    {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"} | {c: f"&#{ord(c)};" for c in "\t\n\r"}
)


def escaped(text: str) -> str:
    """Text that is safe in an element or between double quotes."""
    return NOT_XML.sub("\ufffd", text).translate(_ESCAPES)
