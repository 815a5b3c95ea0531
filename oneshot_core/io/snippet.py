"""A Python script that reproduces what the page shows."""

from dataclasses import MISSING, fields

from oneshot_core.model.program import to_program
from oneshot_core.model.schedule import Pair
from oneshot_core.routing.problem import Problem
from oneshot_core.routing.strategies import strategy_named

_PRINT = """print("fidelity", result.fidelity)
print("success probability", result.success_probability)
print("schedule", result.schedule)"""

# No strategy chose a picked schedule, so the script builds it. It is flat, as nesting has limits.
_CARRY_OUT = """stack = []
for word in schedule:
    if word.startswith("#"):
        stack.append({"edge": word[1:]})
    else:
        stack.append({"op": word, "inputs": [stack.pop(-2), stack.pop()]})
result = oneshot.evaluate(network, stack[0])"""


def snippet(problem: Problem, schedule: Pair, strategy: str | None, proven: bool) -> str:
    """`strategy` is None for a schedule that the user picked. All text goes in through `repr`."""
    document = problem.network.to_dict()
    lines = [
        f"# Oneshot gave fidelity {schedule.fidelity:.12f} for this request.",
        "import oneshot_core as oneshot",
        "",
        "network = oneshot.Network.from_dict({",
    ]
    for key in ("version", "hardware", "graph", "nodes", "edges", "requests"):
        if isinstance(value := document.get(key), list):
            lines += [f"    {key!r}: [", *(f"        {item!a}," for item in value), "    ],"]
        elif value:
            lines.append(f"    {key!r}: {value!a},")
    lines += ["})", ""]
    if strategy is None:
        lines += ["# Postfix: each operation takes the two pairs before it."]
        lines += [f"schedule = {to_program(schedule)!a}", _CARRY_OUT, _PRINT]
    else:
        lines += [*_solving(problem, schedule, strategy, proven), _PRINT]
    return "\n".join(lines) + "\n"


def _solving(problem: Problem, schedule: Pair, strategy: str, proven: bool) -> list[str]:
    arguments = ["network", ascii(problem.source), ascii(problem.target), f"{strategy=}"]
    arguments += [
        f"{option.name}={getattr(problem, option.name)!a}"
        for option in fields(problem)
        if option.default is not MISSING and getattr(problem, option.name) != option.default
    ]
    searches = strategy_named(strategy).searches
    if proven or not searches:
        limit = ["time_limit=None"] if searches else []
        return [f"result = oneshot.solve({', '.join(arguments + limit)})"]
    return [
        "# The search was stopped before it had a proof. A time limit would give another answer on",
        "# another machine, so stop where it stopped. Remove the break to search on.",
        f"for result in oneshot.search({', '.join(arguments)}):",
        f"    if result.fidelity >= {schedule.fidelity!r} - 1e-12:",
        "        break",
    ]
