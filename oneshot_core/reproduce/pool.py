"""The default executor."""

import os
import signal
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context, parent_process
from threading import Thread

from oneshot_core.support.checks import whole_number


def process_pool(workers: int | None = None) -> ProcessPoolExecutor:
    """Workers that start the same way on every system, one for each core by default."""
    if workers is not None:
        whole_number("The number of workers", workers, 1, 61 if os.name == "nt" else 1024)
    return ProcessPoolExecutor(workers, get_context("spawn"), _follow_parent)


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and do not wait for work for ever if it is killed."""

    def exit_with_parent() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=exit_with_parent, daemon=True).start()
