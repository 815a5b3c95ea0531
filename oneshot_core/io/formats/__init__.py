"""The tables of the formats that are read and of those that are written.

A reader is a module with `read(text, draft)`. A file's is the first whose opening matches its
text; its name plays no part. A writer is a function from a network to text, and its module may
have `losses(network)`, which lists what the format leaves out.
"""

import re
from importlib import import_module
from types import ModuleType
from typing import NamedTuple

_COMMENTS = r"(?:\s++|(?:#|//)[^\n]*+)*+"
_GML_PREAMBLE = rf'(?:(?!graph\b)\w++\s++(?:"[^"]*+"|[\d.]++){_COMMENTS}){{0,20}}+'
_YAML_KEY = r"(?:stacks|links|nodes):[ \t]*+(?:[#&\[][^\n]*+)?\n"

_READERS = {
    # Rows in brackets, as JSON, Python, numpy, MATLAB and Mathematica write them.
    "tables.arrays": rf"{_COMMENTS}(?:\w++\s*+=\s*+)?(?:[\w.]++\(\s*+)?"
    r"(?:\[\s*+[\[(]|\{\s*+\{|\[[^\][;]*+;[^\]]*+\]\W*+$)",
    "json_data": _COMMENTS + r'(?:\{|\[\s*+(?:[\]{"]|[\d\s,]*+\]\s*+$|$))',
    "xml_data": r"\s*+<(?:[?!]|(?:\w++:)?(?:graphml|gexf|svg|html|graph)\b)",
    "gml": rf"{_COMMENTS}{_GML_PREAMBLE}graph{_COMMENTS}\[",
    "simulators.yaml_data": rf"(?:(?!{_YAML_KEY})[^\n]*+\n){{0,5000}}+{_YAML_KEY}",
    "tables.text": "",
}


class Writer(NamedTuple):
    """`module` is relative to this package."""

    title: str
    extension: str
    module: str
    function: str = "write"


WRITERS = {
    "json": Writer("JSON", "json", ".node_link"),
    "graphml": Writer("GraphML", "graphml", ".graphml"),
    "gml": Writer("GML", "gml", ".gml"),
    "csv": Writer("CSV", "csv", ".tables.writing"),
    "sequence": Writer("SeQUeNCe", "json", ".simulators.sequence"),
    "squidasm": Writer("SquidASM", "yaml", ".simulators.squidasm"),
    "netqasm": Writer("NetQASM", "yaml", ".simulators.netqasm"),
    "svg": Writer("SVG", "svg", "...drawing.picture", "network_svg"),
    "tex": Writer("TikZ", "tex", "...drawing.tikz", "network_tikz"),
}


def module_named(name: str) -> ModuleType:
    """Imported on first use, which spares the page the libraries of formats that it never meets."""
    return import_module(name, __name__)


def reader_of(text: str) -> ModuleType:
    """Whatever is nothing else is taken for a table."""
    name = next(name for name, opening in _READERS.items() if re.match(opening, text, re.I))
    return module_named(f".{name}")
