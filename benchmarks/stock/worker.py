"""The stock page's worker."""

from typing import Any


def run(code: str) -> Any:
    """Run some code and return its `answer`."""
    names: dict[str, Any] = {}
    exec(code, names)
    return names["answer"]


__export__ = ["run"]
