"""What a reader finds in a file, before it is checked and completed."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from oneshot_core.io.reading.notices import Notice, Remedy
from oneshot_core.io.reading.options import Options

Attributes = dict[str, Any]

ENDS = ("source", "target")


class Likely(NamedTuple):
    """The attribute that seems to hold the fidelity. One that is not `sure` yields to an option."""

    key: str
    sure: bool
    notice: str | None = None


@dataclass
class Preview:
    """How a table was taken apart, in the terms of `Options`. It outlasts a refusal."""

    delimiter: str | None = None
    table: str = "edges"
    header_line: int = 0
    columns: list[str] = field(default_factory=list)
    rows: list[tuple[int, list[str]]] = field(default_factory=list)
    sheets: list[str] = field(default_factory=list)
    sheet: str | None = None


@dataclass
class Draft:
    """Nodes have an `id`, and edges a `source` and a `target`. All else is as the file has it."""

    options: Options = field(default_factory=Options)
    # None when the file lists only edges.
    nodes: list[Attributes] | None = None
    edges: list[Attributes] = field(default_factory=list)
    graph: Attributes = field(default_factory=dict)
    requests: Any = None
    # Set when the file has hardware as version 2 has it, even if only on its nodes.
    hardware: Any = None
    # None when the file does not say.
    directed: bool | None = None
    # A native document, and any file that Oneshot wrote: nothing is inferred of these.
    native: bool = False
    own: bool = False
    # Whether the ids are the user's names, and not numbers that a program gave out.
    ids_are_names: bool = False
    likely: Likely | None = None
    # Other names under which the user may ask for an attribute of the edges.
    aliases: dict[str, str] = field(default_factory=dict)
    # Each edge's line, where known, and its position in the file, once some have been dropped.
    lines: list[int] = field(default_factory=list)
    positions: list[int] = field(default_factory=list)
    encoding: str | None = None
    preview: Preview | None = None
    notices: list[Notice] = field(default_factory=list)

    def note(self, text: str, *remedies: Remedy) -> None:
        """Add a notice."""
        self.notices.append(Notice(text, remedies))

    def where(self, index: int) -> str:
        """How a message refers to the edge at this position."""
        index = self.positions[index] if self.positions else index
        return f"Line {self.lines[index]}" if self.lines else f"Edge {index + 1}"

    def keep_edges(self, indices: list[int]) -> None:
        """Drop the other edges."""
        self.positions = [self.positions[i] for i in indices] if self.positions else indices
        self.edges = [self.edges[index] for index in indices]

    def rename_ends(self, names: Attributes) -> None:
        """Point the edges and requests at nodes whose ids have changed."""
        requests = self.requests if isinstance(self.requests, list) else []
        for item in (*self.edges, *requests):
            for end in ENDS:
                if isinstance(item, dict) and end in item:
                    item[end] = names.get(str(item[end]), item[end])
