"""The worker's script: it hands the core's bridge to the page."""

import json

from oneshot_archives import MissingArchive, add

from oneshot_core import bridge


def handle(message: str) -> str:
    try:
        return bridge.handle(message)
    except MissingArchive as missing:
        bridge.handle(json.dumps({"cancel": [json.loads(message)["id"]]}))
        return json.dumps({"done": False, "missing": str(missing)})


__export__ = [handle.__name__, add.__name__]
