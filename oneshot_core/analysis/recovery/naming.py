"""A search's steps as the list that users get, in which every pair has an id."""

from collections import Counter
from collections.abc import Callable, Container, Hashable, Iterator, Sequence
from dataclasses import replace
from itertools import count
from typing import Literal, TypedDict, TypeVar, final

from oneshot_core.analysis.recovery.steps import Step
from oneshot_core.support.pauses import OutOfRoomError, Work, paced

T = TypeVar("T", bound=Hashable)


@final
class OperationStep(TypedDict):
    """`success` and `failure` are later places in the list. What cannot fail has no `failure`."""

    op: Literal["swap", "distill"]
    inputs: list[str]
    output: str
    success: int
    failure: int | None


@final
class DeliveryStep(TypedDict):
    """The end: the id of the pair that is handed over, if any is."""

    deliver: str | None


PlanStep = OperationStep | DeliveryStep

# A step, with the kind and the number of each made pair that it or a later step takes.
_Visit = tuple[Step, tuple[tuple[int, int | str], ...]]


def listed_steps(plan: Step, edge_ids: Container[str], most: float) -> Work[list[PlanStep]]:
    """Two ways share a step if all that is still to be used has the same ids on both.

    An output is named after its role, or else after the step that follows it. So two tries at one
    thing give one id, and no way gives an id twice. Past `most` steps, it raises OutOfRoomError.
    """
    plan, needs = yield from _merged(plan, most)
    outputs: dict[Hashable, int] = {}
    parts: dict[_Visit, tuple[list[int | str], int, list[_Visit]]] = {}

    def arriving(step: Step, held: list[tuple[int, int | str]]) -> _Visit:
        while step.op == "rename" and step.success:
            held.append((step.output, _take(held, step.inputs[0])))
            step = step.success
        wanted, kept = dict(needs[step]), []
        for kind, name in held:
            if wanted.get(kind):
                wanted[kind] -= 1
                kept.append((kind, name))
        return step, tuple(sorted(kept, key=lambda each: each[0]))

    def onward(visit: _Visit) -> list[_Visit]:
        step, held = visit[0], list(visit[1])
        inputs, output, later = [_take(held, name) for name in step.inputs], -1, []
        if step.success:
            output = outputs.setdefault((step.role or step.success, step.output), len(outputs))
            later.append(arriving(step.success, [*held, (step.output, output)]))
        if step.failure:
            later.append(arriving(step.failure, held))
        parts[visit] = inputs, output, later
        return later

    order = (yield from _last_first(arriving(plan, []), onward, most))[::-1]
    places = {visit: place for place, visit in enumerate(order)}
    fresh = (name for number in count(1) if (name := f"p{number}") not in edge_ids)
    ids: dict[int | str, str] = {}
    steps: list[PlanStep] = []
    for batch in paced(order):
        for visit in batch:
            (inputs, output, later), op = parts[visit], visit[0].op
            names = [each if isinstance(each, str) else ids[each] for each in inputs]
            if op == "swap" or op == "distill":
                ids[output] = ids.get(output) or next(fresh)
                success, failure = places[later[0]], places[later[1]] if later[1:] else None
                steps.append(
                    {
                        "op": op,
                        "inputs": names,
                        "output": ids[output],
                        "success": success,
                        "failure": failure,
                    }
                )
            else:
                steps.append({"deliver": names[0] if names else None})
        yield None
    return steps


def _take(held: list[tuple[int, int | str]], name: int | str) -> int | str:
    if isinstance(name, str):
        return name
    return held.pop(next(place for place, (kind, _) in enumerate(held) if kind == name))[1]


def _merged(plan: Step, most: float) -> Work[tuple[Step, dict[Step, Counter[int]]]]:
    """The plan with equal parts made one, and the made pairs that each step needs to be live."""
    order = yield from _last_first(
        plan, lambda s: [e for e in (s.success, s.failure) if e], 10 * most
    )
    same: dict[Step | None, Step] = {}
    distinct: dict[Hashable, Step] = {}
    needs: dict[Step, Counter[int]] = {}
    for batch in paced(order, 100):
        for step in batch:
            success, failure = same.get(step.success), same.get(step.failure)
            key = step.op, step.inputs, step.output, step.role, success, failure
            if key not in distinct:
                distinct[key] = merged = replace(step, success=success, failure=failure)
                later = needs[success] - Counter([step.output]) if success else Counter()
                later |= needs[failure] if failure else Counter()
                later.update(name for name in step.inputs if isinstance(name, int))
                needs[merged] = later
            same[step] = distinct[key]
        yield None
    return same[plan], needs


def _last_first(start: T, onward: Callable[[T], Sequence[T]], most: float) -> Work[list[T]]:
    """All that can be reached, each after what follows it, and failures before successes."""
    order: list[T] = []
    seen = {start}
    trail: list[tuple[T, Iterator[T]]] = [(start, reversed(onward(start)))]
    while trail:
        item = next((each for each in trail[-1][1] if each not in seen), None)
        if item is None:
            order.append(trail.pop()[0])
            continue
        seen.add(item)
        trail.append((item, reversed(onward(item))))
        if len(seen) > most:
            raise OutOfRoomError
        if len(seen) % 200 == 0:
            yield None
    return order
