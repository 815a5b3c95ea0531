"""The table of file formats.

Each is a module with `read(text) -> Draft` and `write(network) -> str`. A file's format is the
first whose `opening` matches its text; its name plays no part.
"""

import re
from dataclasses import dataclass
from importlib import import_module
from types import ModuleType


@dataclass(frozen=True, slots=True)
class Format:
    """`name` is also the extension of the files that are written in it."""

    name: str
    module_name: str
    opening: str

    def module(self) -> ModuleType:
        """Imported on first use, which keeps the page's start short."""
        return import_module(f"{__name__}.{self.module_name}")


_COMMENTS = r"(?:\s++|(?:#|//)[^\n]*+)*+"
_GML_PREAMBLE = rf'(?:(?!graph\b)\w++\s++(?:"[^"]*+"|[\d.]++){_COMMENTS}){{0,20}}+'

FORMATS = {
    each.name: each
    for each in (
        Format("json", "node_link", _COMMENTS + r'(?:\{|\[\s*+(?:[\[\]{"]|[\d\s,]*+\]\s*+$|$))'),
        Format("graphml", "graphml", r"\s*+<(?:[?!]|(?:\w++:)?(?:graphml|gexf|svg|html)\b)"),
        Format("gml", "gml", rf"{_COMMENTS}{_GML_PREAMBLE}graph{_COMMENTS}\["),
        Format("csv", "table", ""),
    )
}


def format_of(text: str) -> Format:
    """The format that a text is in. Whatever is nothing else is taken for a table."""
    return next(each for each in FORMATS.values() if re.match(each.opening, text, re.IGNORECASE))
