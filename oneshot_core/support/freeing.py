"""Freeing deep trees without recursion.

Freeing an object frees what it holds, by recursion in C. CPython stops that in time by watching
its stack. In WebAssembly the stack that overflows is the browser's, which it cannot see, and
Pyodide dies at about a thousand levels. So there, a tree's nodes hand their children to a queue.
"""

import sys
from typing import Any

IS_NEEDED = sys.platform == "emscripten"

_queue: list[object] = []


def defer(children: object) -> bool:
    """Hold a dying node's children. True means that the caller must let go and call `drain`."""
    is_first = not _queue
    # While the mark at the bottom is there, an outer call is going to empty the queue.
    _queue.extend((None, children) if is_first else (children,))
    return is_first


def drain() -> None:
    """Free what was deferred, one level at a time."""
    while _queue:
        _queue.pop()


class _FlatlyFreedDict(dict[str, Any]):
    def __del__(self) -> None:
        if defer(self.pop("inputs", None)):
            drain()


# For a node of nested data, whose children are under "inputs".
NestedDict: type[dict[str, Any]] = _FlatlyFreedDict if IS_NEEDED else dict
