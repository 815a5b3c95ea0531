"""Jobs that write the text of exported files."""

from dataclasses import fields
from typing import Any

from oneshot_core.analysis.compare.comparison import Row
from oneshot_core.drawing import tikz
from oneshot_core.io import reports, saving
from oneshot_core.io.snippet import snippet
from oneshot_core.model.network import Network
from oneshot_core.model.schedule import run_program
from oneshot_core.routing.problem import pose
from oneshot_core.routing.strategies import strategy_named
from oneshot_core.support.checks import one_of
from oneshot_core.support.json_text import dumps


def network(network: Network, format: str) -> dict[str, str | None]:
    """The network in a format, and what that leaves out."""
    return {"text": saving.written(network, format), "notice": saving.loss_notice(network, format)}


def result(
    network: Network,
    form: str,
    program: list[str],
    strategy: str | None,
    status: str,
    proven: bool,
    **request: Any,
) -> dict[str, str]:
    """The very schedule that the page shows: solving again could end elsewhere."""
    problem = pose(network, **request)
    (schedule,) = run_program(network, program)
    origin = f"{strategy_named(strategy).title} ({status})" if strategy else status
    facts = {
        "strategy": strategy,
        "source": problem.source,
        "target": problem.target,
        "fidelity": schedule.fidelity,
        "success_probability": schedule.success_probability,
        "proven_optimal": proven,
        "status": status,
    }
    forms = {
        "json": lambda: dumps(facts | {"schedule": schedule.to_dict()}) + "\n",
        "list": lambda: reports.operation_list(network, schedule, origin),
        "tikz": lambda: tikz.tree_tikz(network, schedule),
        "python": lambda: snippet(problem, schedule, strategy, proven),
    }
    return {"text": forms[one_of("form", form, forms)]()}


def comparison(network: Network, rows: list[dict[str, Any]]) -> dict[str, str]:
    """The rows that the Compare panel shows, as CSV."""
    problem = pose(network)
    names = [field.name for field in fields(Row) if field.compare]
    figures = ({name: row[name] for name in names} for row in rows)
    return {"text": reports.comparison_csv(network, (problem.source, problem.target), figures)}


JOBS = {"network": network, "result": result, "comparison": comparison}
