"""What the page's worker calls: JSON in, JSON out, and long work in slices.

The job "solve.result" is `JOBS["result"]` in `jobs/solve.py`. It takes the page's arguments by
keyword, with `network` already a `Network`. It returns JSON data, or is a generator that yields
every few milliseconds: its answer so far, None for "nothing new", or a function that builds the
answer, which is called only when the slice ends.

A job's annotations are the page's types (see scripts/job_types.py), so its answer is a TypedDict.
"""

import json
import time
import traceback
from collections.abc import Generator, Iterator
from importlib import import_module
from typing import Any

from oneshot_core.errors import OneshotError
from oneshot_core.model.network import Network

_running: dict[int, Iterator[Any]] = {}


def handle(message: str) -> str:
    """Drop the jobs in `cancel`, start `job` if one is given, and run job `id` for `seconds`."""
    request = json.loads(message)
    for job_id in request.get("cancel", ()):
        _running.pop(job_id, None)
    if "id" not in request:
        return "{}"
    started = time.perf_counter()
    try:
        if "job" in request:
            _running[request["id"]] = _start(request["job"], request["args"])
        reply = _advance(request["id"], started + request["seconds"])
        return json.dumps(reply | {"seconds": time.perf_counter() - started}, allow_nan=False)
    except Exception as error:
        _running.pop(request["id"], None)
        return json.dumps({"done": True, "error": _describe(error)})


def _start(name: str, arguments: dict[str, Any]) -> Iterator[Any]:
    module, _, function = name.partition(".")
    job = import_module(f"{__name__}.jobs.{module}").JOBS[function]
    if "network" in arguments:
        arguments["network"] = Network.from_dict(arguments["network"])
    answer = job(**arguments)
    return answer if isinstance(answer, Generator) else iter([answer])


def _advance(job_id: int, deadline: float) -> dict[str, Any]:
    latest, done = None, True
    for answer in _running[job_id]:
        latest = latest if answer is None else answer
        if time.perf_counter() >= deadline:
            done = False
            break
    if done:
        del _running[job_id]
    return {"done": done, "value": latest() if callable(latest) else latest}


def _describe(error: Exception) -> dict[str, str]:
    if isinstance(error, OneshotError):
        return {"kind": type(error).__name__, "message": str(error)}
    traceback.print_exception(error)
    return {"kind": "Internal", "message": f"Oneshot ran into a fault of its own: {error!r}"}
