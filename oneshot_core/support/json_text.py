"""JSON text for data of any depth. `json.dumps` recurses, and a long chain of swaps is deep."""

import json

# Waiting for a RecursionError would not do: in WebAssembly the overflow comes first, and is fatal.
_DEEPEST_INDENTED = 200


class _Punctuation(str):
    """Text that is already JSON."""


def dumps(data: object) -> str:
    """`data` as JSON, indented unless it is deep."""
    level = [data]
    for _ in range(_DEEPEST_INDENTED):
        nested = [each for each in level if isinstance(each, dict | list | tuple)]
        level = [
            part for each in nested for part in (each.values() if isinstance(each, dict) else each)
        ]
        if not level:
            return json.dumps(data, indent=2)
    return _dumps_flat(data)


def _dumps_flat(data: object) -> str:
    text: list[str] = []
    pending = [data]
    while pending:
        item = pending.pop()
        if isinstance(item, _Punctuation):
            text.append(item)
        elif isinstance(item, dict | list | tuple):
            keyed = isinstance(item, dict)
            text.append("{" if keyed else "[")
            pending.append(_Punctuation("}" if keyed else "]"))
            entries = item.items() if isinstance(item, dict) else enumerate(item)
            for position, (key, value) in reversed(list(enumerate(entries))):
                prefix = ("," if position else "") + (f"{json.dumps(key)}:" if keyed else "")
                pending += [value, _Punctuation(prefix)]
        else:
            text.append(json.dumps(item))
    return "".join(text)
