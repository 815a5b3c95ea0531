"""Running the trials on an executor, and keeping each finished batch so that a run can resume."""

import hashlib
import json
from collections.abc import Callable, Sequence
from concurrent.futures import Executor, as_completed
from functools import cache
from pathlib import Path
from random import Random
from typing import NamedTuple

import oneshot_core
from oneshot_core.reproduce.claims import Row
from oneshot_core.reproduce.experiment import Trial, experiment_named

# Small batches lose little to an interruption, and are soon over after one.
_BATCHES_PER_EXPERIMENT = 125


class Batch(NamedTuple):
    """Consecutive trials of one experiment: the unit of work, and of what is kept."""

    name: str
    start: int
    stop: int
    quick: bool
    seed: int


def plan(names: Sequence[str], quick: bool, seed: int) -> list[Batch]:
    """All the batches of a run, in order."""
    batches = []
    for name in names:
        trials = experiment_named(name).sizes(quick)["trials"]
        size = max(1, trials // _BATCHES_PER_EXPERIMENT)
        starts = range(0, trials, size)
        batches += [Batch(name, start, min(start + size, trials), quick, seed) for start in starts]
    return batches


def run_batch(batch: Batch) -> list[Row]:
    """Every trial is seeded by itself, so its rows do not depend on who runs it or when."""
    experiment = experiment_named(batch.name)
    sizes = experiment.sizes(batch.quick)
    return [
        {"trial": number, **row}
        for number in range(batch.start, batch.stop)
        for row in experiment.measure(
            Trial(number, Random(f"{batch.seed}/{batch.name}/{number}"), sizes)
        )
    ]


class Checkpoints:
    """One file for each finished batch, under a name that no other seed, size or code shares."""

    def __init__(self, folder: Path):
        self._folder = folder / code_digest()
        self._folder.mkdir(parents=True, exist_ok=True)

    def load(self, batch: Batch) -> list[Row] | None:
        """None if the batch is still to do, or if its file is damaged."""
        try:
            rows = json.loads(self._path(batch).read_bytes())
        except (FileNotFoundError, ValueError):
            return None
        return rows if isinstance(rows, list) else None

    def save(self, batch: Batch, rows: list[Row]) -> None:
        """A write that is cut short is not JSON, so it counts as not done."""
        self._path(batch).write_text(json.dumps(rows), encoding="utf-8")

    def _path(self, batch: Batch) -> Path:
        size = "quick" if batch.quick else "full"
        return self._folder / f"{batch.name}.{size}.{batch.seed}.{batch.start}.json"


def sweep(
    batches: Sequence[Batch],
    executor: Executor,
    checkpoints: Checkpoints,
    progress: Callable[[int, str], None],
) -> dict[str, list[Row]]:
    """Each experiment's rows. `progress` hears how many batches are done, and the latest's name."""
    done = {batch: rows for batch in batches if (rows := checkpoints.load(batch)) is not None}
    progress(len(done), "")
    futures = {}
    try:
        for batch in batches:
            if batch not in done:
                futures[executor.submit(run_batch, batch)] = batch
        for future in as_completed(futures):
            batch = futures[future]
            done[batch] = future.result()
            checkpoints.save(batch, done[batch])
            progress(len(done), batch.name)
    finally:
        for future in futures:
            future.cancel()
    gathered: dict[str, list[Row]] = {}
    for batch in batches:
        gathered.setdefault(batch.name, []).extend(done[batch])
    return gathered


@cache
def code_digest() -> str:
    """A short hash of the package's source, which tells one version's results from another's."""
    digest = hashlib.sha256()
    for path in sorted(Path(oneshot_core.__file__).parent.rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.hexdigest()[:12]
