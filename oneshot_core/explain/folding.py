"""Runs of steps that change nothing, which a replay can show as one."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from oneshot_core.explain.steps import Fold, Step
from oneshot_core.model import wording

_REASONS = {
    "spent": "for an edge that is already spent",
    "outside": "for lying outside the purifiable region",
    "gain": "for adding nothing end to end",
    "floor": "for making success too rare",
}


def folds(steps: Sequence[Step]) -> Iterator[Fold]:
    """The candidates and refusals between two changes. A candidate that is merged stays apart."""
    for is_idle, run in groupby(
        range(len(steps)), lambda n: steps[n]["kind"] in ("candidate", "refuse")
    ):
        places = list(run)
        if is_idle and places[-1] + 1 < len(steps) and steps[places[-1] + 1]["kind"] == "merge":
            while places and steps[places.pop()]["kind"] != "candidate":
                pass
        if is_idle and len(places) > 1 and any(steps[n]["kind"] == "refuse" for n in places):
            title, caption = _summary([steps[n] for n in places])
            yield {"first": places[0], "last": places[-1], "title": title, "caption": caption}


def _summary(run: list[Step]) -> tuple[str, str]:
    candidates = sum(step["kind"] == "candidate" for step in run)
    reasons = Counter(step.get("line", "") for step in run if step["kind"] == "refuse")
    parts = [
        f"{count:,} {_REASONS[line]}" for line, count in reasons.most_common() if line in _REASONS
    ]
    if not parts:
        title = f"{wording.counted(len(run), 'step')} that change nothing"
        return title, f"Nothing changes in these {len(run):,} steps, which say what is left out."
    count = wording.counted(candidates, "candidate") if candidates else "The candidate"
    title = f"{count} {'change' if candidates > 1 else 'changes'} nothing"
    refused = wording.counted(reasons.total(), "detour")
    return title, f"{title}, with {refused} refused: {', '.join(parts)}."
