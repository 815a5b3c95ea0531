"""The worker's script: it hands the core's bridge to the page."""

import json

from oneshot_archives import DownloadError

from oneshot_core import bridge


def handle(message: str) -> str:
    try:
        return bridge.handle(message)
    except DownloadError as error:
        bridge.handle(json.dumps({"cancel": [json.loads(message)["id"]]}))
        return json.dumps({"done": True, "error": {"kind": "DownloadError", "message": str(error)}})


__export__ = [handle.__name__]
