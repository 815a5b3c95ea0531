"""From the choice of experiments to the finished report."""

import errno
import sys
from collections.abc import Iterable, Iterator
from concurrent.futures import Executor
from contextlib import contextmanager, nullcontext
from importlib.util import find_spec
from os import PathLike
from pathlib import Path

from oneshot_core.errors import OneshotError, OptionError
from oneshot_core.reproduce.experiment import NAMES
from oneshot_core.reproduce.pool import process_pool
from oneshot_core.reproduce.sweep import Checkpoints, plan, sweep
from oneshot_core.support.checks import one_of, whole_number

_EXTRA = ("numpy", "matplotlib", "topohub", "tqdm")


def reproduce_paper(
    out: str | PathLike[str] = "reproduction",
    *,
    quick: bool = False,
    seed: int = 1,
    only: Iterable[str] | None = None,
    executor: Executor | None = None,
) -> Path:
    """Run the experiments of arXiv:2609.29752, and return the path of the report on its claims.

    Parameters
    ----------
    out : path
        The folder gets a CSV table and an SVG figure for each experiment, with `claims.csv` and
        `report.html`. Finished work is kept there, so the same call resumes after an interruption.
    quick : bool
        Use smaller samples.
    seed : int
    only : list of str, optional
        The experiments to run.
    executor : concurrent.futures.Executor, optional
        It is left open. The default is a pool with a process for each core, for which a script
        needs the usual `__main__` guard.

    Returns
    -------
    pathlib.Path

    Examples
    --------
    >>> from concurrent.futures import ThreadPoolExecutor
    >>> from tempfile import TemporaryDirectory
    >>> with TemporaryDirectory() as folder, ThreadPoolExecutor(1) as threads:
    ...     reproduce_paper(folder, only=["region"], executor=threads).name
    'report.html'

    All experiments take about 8 minutes of processor time, or a tenth of that with `quick`.
    """
    _require_extra()
    from tqdm import tqdm

    from oneshot_core.reproduce.report import write_report

    seed = whole_number("The seed", seed, 0, 2**64 - 1)
    batches = plan(_chosen(only), quick, seed)
    folder = Path(out)
    with _writing_to(folder):
        checkpoints = Checkpoints(folder / "checkpoints")
        # No estimate of the time left, as batches differ a thousandfold. A log gets few lines.
        with tqdm(
            total=len(batches),
            bar_format="{percentage:3.0f}%|{bar}| {n}/{total} batches, {elapsed} {desc:<18}",
            mininterval=0.1 if sys.stderr.isatty() else 30,
            maxinterval=60,
            miniters=1,
        ) as bar:

            def progress(done: int, name: str) -> None:
                bar.set_description_str(name, refresh=False)
                bar.update(done - bar.n)

            with nullcontext(executor) if executor else process_pool() as workers:
                data = sweep(batches, workers, checkpoints, progress)
            bar.set_description_str("writing the report")
            return write_report(folder, data, quick=quick, seed=seed)


def _require_extra() -> None:
    if missing := [name for name in _EXTRA if find_spec(name) is None]:
        raise OneshotError(
            f"Reproducing the paper needs {', '.join(missing)}. "
            'In a clone of Oneshot, run: pip install ".[reproduce]"'
        )


def _chosen(only: Iterable[str] | None) -> list[str]:
    asked = NAMES if only is None else [only] if isinstance(only, str) else only
    wanted = {one_of("experiment", name, NAMES) for name in asked}
    if not wanted:
        raise OptionError(f"Choose at least one experiment from: {', '.join(NAMES)}.")
    return [name for name in NAMES if name in wanted]


@contextmanager
def _writing_to(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if error.filename is None and error.errno != errno.ENOSPC:
            raise
        raise OptionError(
            f"Cannot write to {error.filename or folder}: {error.strerror}."
        ) from None
