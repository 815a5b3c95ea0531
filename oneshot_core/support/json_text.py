"""JSON text for data of any depth. `json.dumps` recurses, and a long chain of swaps is deep."""

import json


class _Punctuation(str):
    """Text that is already JSON."""


def dumps(data: object) -> str:
    """`data` as JSON, indented where `json` can manage it."""
    try:
        return json.dumps(data, indent=2)
    except RecursionError:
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
