"""A plan's decision tree in Graphviz's DOT language."""

from collections.abc import Sequence

from oneshot_core.analysis.recovery.tree import Decision
from oneshot_core.drawing.figure import shortened

_STYLES = {
    "swap": 'color="#c0392b"',
    "distill": 'color="#1f63b5", style="rounded,dashed"',
    "deliver": "peripheries=2",
    "stop": 'color="#777777", fontcolor="#555555"',
}


def plan_dot(decisions: Sequence[Decision]) -> str:
    """One box for each step, under its index. A failure's arrow is dotted."""
    lines = [
        "digraph plan {",
        '  node [shape=box, style=rounded, fontname="Helvetica"];',
        '  edge [fontname="Helvetica", fontsize=11];',
    ]
    for index, step in enumerate(decisions):
        label = _escaped(shortened(step["title"], 80))
        if step["fidelity"] is not None:
            label += f"\\nF = {step['fidelity']:.4f}"
        if step["success"] is None:
            label += f"\\n{100 * step['reached']:.3g}% of runs"
        lines.append(f'  {index} [label="{label}", {_STYLES[step["op"]]}];')
        if step["failure"] is not None:
            works, fails = 100 * step["chance"], 100 * (1 - step["chance"])
            lines.append(f'  {index} -> {step["success"]} [label=" succeeds {works:.3g}%"];')
            lines.append(
                f'  {index} -> {step["failure"]} [label=" fails {fails:.3g}%", style=dotted];'
            )
        elif step["success"] is not None:
            lines.append(f"  {index} -> {step['success']};")
    return "\n".join([*lines, "}"]) + "\n"


def _escaped(text: str) -> str:
    """DOT reads escapes and HTML entities in a label."""
    text = "".join(each if each.isprintable() else "?" for each in text)
    return text.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
