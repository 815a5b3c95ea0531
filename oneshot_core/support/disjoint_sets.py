"""Which nodes are joined, as links are added: union–find."""


class DisjointSets:
    """Every node starts in a set of its own."""

    def __init__(self) -> None:
        self._above: dict[str, str] = {}

    def find(self, node: str) -> str:
        """The node that stands for this one's set."""
        above = self._above
        while (parent := above.get(node, node)) != node:
            above[node] = grandparent = above.get(parent, parent)
            node = grandparent
        return node

    def join(self, a: str, b: str) -> bool:
        """Merge the sets of two nodes, and say whether they were apart."""
        first, second = self.find(a), self.find(b)
        self._above[first] = second
        return first != second
