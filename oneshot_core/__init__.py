"""One-shot entanglement routing.

The names in `__all__` are the public interface. Every submodule is internal and may change.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from oneshot_core.errors import OneshotError
from oneshot_core.model.hardware import Hardware
from oneshot_core.model.network import Edge, Network, Node, Request
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.result import Result
from oneshot_core.routing.solving import evaluate, search, solve

# These are imported on first use, so that the page's first answer does not wait for them.
_ON_DEMAND = {
    "all_pairs": "analysis.schedules.all_pairs",
    "allocate": "analysis.requests.allocation",
    "circuit": "io.circuits.writing",
    "compare": "analysis.compare.comparison",
    "cost_of_not_knowing": "analysis.noise.hindsight",
    "count_schedules": "analysis.schedules.counting",
    "delivered": "analysis.noise.uncertainty",
    "distillation_orders": "analysis.order.orders",
    "frontier": "analysis.requests.frontier",
    "generate": "topologies.generators",
    "hardware_sweep": "analysis.hardware.sweep",
    "load": "io.loading",
    "plan": "analysis.recovery.planning",
    "reproduce_paper": "reproduce.run",
    "save": "io.saving",
    "tradeoff": "analysis.tradeoff.front",
}

if TYPE_CHECKING:
    from oneshot_core.analysis.compare.comparison import compare
    from oneshot_core.analysis.hardware.sweep import hardware_sweep
    from oneshot_core.analysis.noise.hindsight import cost_of_not_knowing
    from oneshot_core.analysis.noise.uncertainty import delivered
    from oneshot_core.analysis.order.orders import distillation_orders
    from oneshot_core.analysis.recovery.planning import plan
    from oneshot_core.analysis.requests.allocation import allocate
    from oneshot_core.analysis.requests.frontier import frontier
    from oneshot_core.analysis.schedules.all_pairs import all_pairs
    from oneshot_core.analysis.schedules.counting import count_schedules
    from oneshot_core.analysis.tradeoff.front import tradeoff
    from oneshot_core.io.circuits.writing import circuit
    from oneshot_core.io.loading import load
    from oneshot_core.io.saving import save
    from oneshot_core.reproduce.run import reproduce_paper
    from oneshot_core.topologies.generators import generate
else:

    def __getattr__(name: str) -> object:
        if name not in _ON_DEMAND:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return getattr(import_module(f"{__name__}.{_ON_DEMAND[name]}"), name)

    def __dir__() -> list[str]:
        return list(__all__)


__all__ = [
    "Edge",
    "Hardware",
    "Network",
    "Node",
    "OneshotError",
    "Pair",
    "Request",
    "Result",
    "all_pairs",
    "allocate",
    "circuit",
    "compare",
    "cost_of_not_knowing",
    "count_schedules",
    "delivered",
    "distillation_orders",
    "evaluate",
    "frontier",
    "generate",
    "hardware_sweep",
    "load",
    "plan",
    "reproduce_paper",
    "save",
    "search",
    "solve",
    "tradeoff",
]
