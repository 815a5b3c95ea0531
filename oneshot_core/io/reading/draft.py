"""What a reader finds in a file, before it is checked and completed."""

from dataclasses import dataclass, field
from typing import Any

Attributes = dict[str, Any]


@dataclass
class Draft:
    """Nodes have an `id`, and edges a `source` and a `target`. All else is as the file has it.

    `nodes` is None when the file lists only edges. `lines` holds each edge's line, where known,
    and `positions` each edge's position in the file, once some have been dropped.
    """

    nodes: list[Attributes] | None = None
    edges: list[Attributes] = field(default_factory=list)
    graph: Attributes = field(default_factory=dict)
    requests: Any = None
    directed: bool = False
    native: bool = False
    lines: list[int] = field(default_factory=list)
    positions: list[int] = field(default_factory=list)
    notices: list[str] = field(default_factory=list)

    def where(self, index: int) -> str:
        """How a message refers to the edge at this position."""
        index = self.positions[index] if self.positions else index
        return f"Line {self.lines[index]}" if self.lines else f"Edge {index + 1}"
