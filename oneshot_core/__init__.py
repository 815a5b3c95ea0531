"""One-shot entanglement routing.

The names in `__all__` are the public interface. Every submodule is internal and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from oneshot_core.errors import OneshotError
from oneshot_core.network import Edge, Network, Node, Request
from oneshot_core.result import Result
from oneshot_core.schedule import Pair
from oneshot_core.solving import search, solve

# These are imported on first use, so that the page's first answer does not wait for them.
_ON_DEMAND = {
    "all_pairs": "analysis.all_pairs",
    "allocate": "analysis.allocation",
    "compare": "analysis.comparison",
    "cost_of_not_knowing": "analysis.hindsight",
    "count_schedules": "analysis.counting",
    "delivered": "analysis.uncertainty",
    "distillation_orders": "analysis.order",
    "frontier": "analysis.frontier",
    "generate": "generators",
    "load": "formats.loading",
    "reproduce_paper": "reproduce.run",
    "save": "formats.saving",
}

if TYPE_CHECKING:
    from oneshot_core.analysis.all_pairs import all_pairs
    from oneshot_core.analysis.allocation import allocate
    from oneshot_core.analysis.comparison import compare
    from oneshot_core.analysis.counting import count_schedules
    from oneshot_core.analysis.frontier import frontier
    from oneshot_core.analysis.hindsight import cost_of_not_knowing
    from oneshot_core.analysis.order import distillation_orders
    from oneshot_core.analysis.uncertainty import delivered
    from oneshot_core.formats.loading import load
    from oneshot_core.formats.saving import save
    from oneshot_core.generators import generate
    from oneshot_core.reproduce.run import reproduce_paper
else:

    def __getattr__(name: str) -> object:
        if name not in _ON_DEMAND:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_ON_DEMAND[name]}"), name)

    def __dir__() -> list[str]:
        return list(__all__)


__all__ = [
    "Edge",
    "Network",
    "Node",
    "OneshotError",
    "Pair",
    "Request",
    "Result",
    "all_pairs",
    "allocate",
    "compare",
    "cost_of_not_knowing",
    "count_schedules",
    "delivered",
    "distillation_orders",
    "frontier",
    "generate",
    "load",
    "reproduce_paper",
    "save",
    "search",
    "solve",
]
