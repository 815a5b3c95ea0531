"""Jobs that write the text of exported files."""

import base64
import io
import zipfile
from dataclasses import fields
from typing import NotRequired, TypedDict, Unpack

from oneshot_core.analysis.compare.comparison import Row
from oneshot_core.bridge.jobs.compare import ComparedRow
from oneshot_core.bridge.shapes import ProblemOptions
from oneshot_core.drawing import tikz
from oneshot_core.io import reports, saving
from oneshot_core.io.snippet import snippet
from oneshot_core.model import wording
from oneshot_core.model.network import Network
from oneshot_core.model.program import run_program
from oneshot_core.routing.problem import pose
from oneshot_core.routing.strategies import strategy_named
from oneshot_core.support.checks import one_of
from oneshot_core.support.json_text import dumps


class Exported(TypedDict):
    """`notice` says what the format leaves out."""

    text: str
    notice: NotRequired[str | None]


def network(network: Network, format: str) -> Exported:
    """The network in a format, and what that leaves out."""
    return {"text": saving.written(network, format), "notice": saving.loss_notice(network, format)}


def result(
    network: Network,
    form: str,
    program: list[str],
    strategy: str | None,
    status: str,
    proven_optimal: bool,
    **request: Unpack[ProblemOptions],
) -> Exported:
    """The very schedule that the page shows: solving again could end elsewhere."""
    problem = pose(network, **request)
    (schedule,) = run_program(network, program)
    origin = f"{strategy_named(strategy).title} ({status})" if strategy else status
    origin += f", on {wording.hardware(network)}"
    if problem.min_success:
        origin += f", succeeding at least {wording.fine_percent(problem.min_success)} of the time"
    facts = {
        "strategy": strategy,
        "source": problem.source,
        "target": problem.target,
        "fidelity": schedule.fidelity,
        "success_probability": schedule.success_probability,
        "proven_optimal": proven_optimal,
        "status": status,
        "hardware": wording.hardware(network),
        "min_success": problem.min_success,
    }
    forms = {
        "json": lambda: dumps(facts | {"schedule": schedule.to_dict()}) + "\n",
        "list": lambda: reports.operation_list(network, schedule, origin),
        "route": lambda: tikz.route_tikz(network, schedule, origin),
        "tikz": lambda: tikz.tree_tikz(network, schedule, origin),
        "python": lambda: snippet(problem, schedule, strategy, proven_optimal),
    }
    return {"text": forms[one_of("form", form, forms)]()}


def comparison(network: Network, rows: list[ComparedRow], min_success: float = 0.0) -> Exported:
    """The rows that the Compare panel shows, as CSV."""
    problem = pose(network)
    names = [field.name for field in fields(Row) if field.compare]
    assumed = {"hardware": wording.hardware(network), "min_success": min_success}
    figures = ({key: value for key, value in row.items() if key in names} | assumed for row in rows)
    return {"text": reports.comparison_csv(network, (problem.source, problem.target), figures)}


def zipped(files: dict[str, str]) -> str:
    """A zip archive, in base64, of texts by their file names."""
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(name, text)
    return base64.b64encode(buffer.getvalue()).decode()


JOBS = {"network": network, "result": result, "comparison": comparison, "zipped": zipped}
