"""What an experiment consists of, and the table of them."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from importlib import import_module
from random import Random
from typing import TYPE_CHECKING, Any, NamedTuple

from oneshot_core.reproduce.claims import Claim, Row

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# In the paper's order. Each is the module of its name in `experiments`.
NAMES = (
    "three-routes",
    "triangle",
    "bipartite",
    "region",
    "five-edges",
    "threshold",
    "orderings",
    "weights",
    "zoo",
    "optimal-gain",
    "running-time",
    "budget-time",
    "uncertainty",
    "search-depth",
    "two-requests",
    "distillation-order",
)


class Trial(NamedTuple):
    """One independent piece of an experiment, with its own random numbers."""

    number: int
    random: Random
    sizes: Mapping[str, Any]


class Table(NamedTuple):
    """Figures of ours that the paper has no counterpart to."""

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True, kw_only=True)
class Experiment:
    """`full` and `quick` hold the number of `trials` and any other sizes, which `setup` may quote.

    `sampled` says that the trials are random, so that a figure taken from them has an error.
    """

    title: str
    setup: str
    full: Mapping[str, Any]
    quick: Mapping[str, Any]
    sampled: bool
    measure: Callable[[Trial], Iterable[Row]]
    claims: Sequence[Claim]
    draw: Callable[["Figure", Sequence[Row]], None]
    tabulate: Callable[[Sequence[Row]], Table] | None = None

    def sizes(self, quick: bool) -> Mapping[str, Any]:
        """The sizes of a quick or a full run."""
        return {**self.full, **self.quick} if quick else self.full


def experiment_named(name: str) -> Experiment:
    """Workers look experiments up by name, so that only plain data travels to them."""
    module = import_module(f"{__package__}.experiments.{name.replace('-', '_')}")
    found: Experiment = module.EXPERIMENT
    return found
