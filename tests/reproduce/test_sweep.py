from concurrent.futures import Executor, Future, ThreadPoolExecutor

import pytest

from oneshot_core.reproduce import sweep as module
from oneshot_core.reproduce.sweep import Checkpoints, plan, run_batch, sweep

BATCHES = plan(["five-edges"], True, 1)[:4]


class Inline(Executor):
    """Runs the first `works` batches at once, and leaves the others waiting."""

    def __init__(self, works=99):
        self.works, self.futures = works, []

    def submit(self, function, /, *arguments):
        self.futures.append(Future())
        if len(self.futures) <= self.works:
            self.futures[-1].set_result(function(*arguments))
        return self.futures[-1]


def run(folder, executor, batches=BATCHES, progress=lambda done, name: None):
    return sweep(batches, executor, Checkpoints(folder), progress)


def test_an_interrupted_run_resumes_and_ends_as_an_unbroken_one_does(tmp_path):
    def interrupt(done, name):
        if done == 2:
            raise KeyboardInterrupt

    first, second = Inline(works=2), Inline()
    with pytest.raises(KeyboardInterrupt):
        run(tmp_path, first, progress=interrupt)
    assert [future.cancelled() for future in first.futures] == [False, False, True, True]
    with ThreadPoolExecutor(3) as threads:
        assert run(tmp_path, second) == run(tmp_path / "unbroken", threads)
    assert len(second.futures) == 2


def test_a_damaged_checkpoint_is_done_again(tmp_path):
    whole, again = run(tmp_path, Inline()), Inline()
    damaged = next(tmp_path.rglob("*.json"))
    damaged.write_bytes(damaged.read_bytes()[:40])
    assert run(tmp_path, again) == whole and len(again.futures) == 1


def test_another_seed_size_or_version_reuses_nothing(tmp_path, monkeypatch):
    first = BATCHES[0]
    Checkpoints(tmp_path).save(first, run_batch(first))
    assert Checkpoints(tmp_path).load(first) == run_batch(first)
    assert run_batch(first._replace(seed=2)) != run_batch(first)
    for other in (first._replace(seed=2), first._replace(quick=False)):
        assert Checkpoints(tmp_path).load(other) is None
    monkeypatch.setattr(module, "code_digest", lambda: "later")
    assert Checkpoints(tmp_path).load(first) is None


def test_the_batches_cover_every_trial_once():
    batches = plan(["orderings"], True, 1)
    assert [n for batch in batches for n in range(batch.start, batch.stop)] == list(range(400))
