"""A trace as plain data. Pairs are referred to by their position in `Replay.pairs`."""

from collections.abc import Sequence
from typing import Literal, Required, TypedDict


class PairData(TypedDict, total=False):
    """An edge, which has `edge`, or what an operation makes of its two `inputs`."""

    op: Required[Literal["edge", "swap", "distill"]]
    ends: Required[tuple[str, str]]
    fidelity: Required[float]
    inputs: Required[list[int]]
    edge: str
    # The chances of no error, and of an X, a Z and a Y error.
    bell: Required[tuple[float, float, float, float]]
    # The chance that this one operation succeeds.
    success_probability: float
    # Of a distillation: the position in `inputs` of the pair that is not measured.
    kept: int
    # Where operations take time: the second at which this one starts, and at which it is done.
    start: float
    ready: float


class RegionPoint(TypedDict):
    """Two fidelities, what distilling them would give, and whether that beats both."""

    f1: float
    f2: float
    fidelity: float
    success_probability: float
    inside: bool


class Facts(TypedDict, total=False):
    """What a step may say besides its words."""

    formula: str
    # End to end, so far.
    fidelity: float
    # Edges that join the solution at this step.
    claims: Sequence[str]
    # The path under consideration, and the stretch of it that is weighed against `segment`.
    candidate: Sequence[str]
    detour: Sequence[str]
    segment: Sequence[int]
    # The detour's edges that are spent already.
    blocked: Sequence[str]
    # Nodes at which the step happens.
    anchors: Sequence[str]
    made: int
    # In a run with dice: the chance that this step succeeds, and the pairs that its failure loses.
    chance: float
    lost: Sequence[int]
    result: int
    point: RegionPoint
    # The line of FOLD's pseudo-code.
    line: str
    # Whose step it is, and in which turn, when there are several requests.
    request: int
    turn: int


class Step(Facts):
    """`kind` is start, path, candidate, merge, refuse, swap, distill, fail, done or a note's."""

    kind: str
    title: str
    caption: str


class Fold(TypedDict):
    """The steps from `first` to `last`, which change nothing, summed up as one."""

    first: int
    last: int
    title: str
    caption: str


class Replay(TypedDict):
    """The steps, and the pairs that they mention."""

    pairs: list[PairData]
    steps: list[Step]
    folds: list[Fold]


class ListEntry(TypedDict):
    """A tree of Algorithm 2. `place` is None for one that spends every edge, and is set aside."""

    place: int | None
    op: Literal["edge", "swap", "distill"]
    parents: list[int]
    ends: list[str]
    fidelity: float
    edges: list[str]
    record: bool
    caption: str


class ListOpening(TypedDict):
    """The start of Algorithm 2's list, and whether that is all of it."""

    entries: list[ListEntry]
    complete: bool
